// The declarations of properties.
#include "sema/classes/selection.h"
#include "sema/context/declare.h"
#include "sema/context/lookup.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

const Type* typeAtEndOf(const Accessor& path) {
  const Type* type = path.symbol->type;
  for (const Accessor::Selector& selector : path.selectors)
    type = selector.field ? selector.field->type : cast<ArrayType>(type)->element;
  return type;
}

void append(Context& context, Accessor& path, Accessor::Selector selector) {
  llvm::SmallVector<Accessor::Selector> all(path.selectors);
  all.push_back(selector);
  path.selectors = context.arena.copy(all);
}

// A routine takes the property's own parameters, then its index, and then any value to write.
bool suits(const Context& context, const RoutineType& routine, const Property* property, bool writes) {
  llvm::SmallVector<const Type*> wanted(llvm::map_range(property->parameters, std::mem_fn(&Variable::type)));
  if (property->index) wanted.push_back(property->index->type);
  if (writes) wanted.push_back(property->type);
  const auto takes = [&](const Variable* parameter, const Type* type) {
    const bool isIndex = property->index && type == property->index->type;
    return isIndex ? areCompatible(context.dialect, parameter->type, type)
                   : areSame(context.dialect, parameter->type, type);
  };
  const bool yields =
      writes ? !routine.result : routine.result && areSame(context.dialect, routine.result, property->type);
  return yields && std::ranges::equal(routine.parameters, wanted, takes);
}

std::string describeWanted(const Property* property, bool writes) {
  const std::string type = "`" + toText(property->type) + "`";
  const bool hasIndices = !property->parameters.empty() || property->index;
  const std::string routine =
      writes ? std::string("a procedure that takes ") + (hasIndices ? "its indices and then " : "one ") + type
             : "a function that " + std::string(hasIndices ? "takes its indices" : "takes nothing") +
                   " and yields " + type;
  return hasIndices ? routine : "a field of type " + type + ", or " + routine;
}

Accessor checked(Context& context, const Property* property, Accessor path, bool writes, Span span) {
  if (!path.symbol || property->type->isInvalid()) return path;
  for (auto* routine = dyn_cast<Routine>(path.symbol); routine; routine = routine->nextOverload)
    if (suits(context, routine->signature(), property, writes)) return {routine};
  const Type* type = typeAtEndOf(path);
  const bool fits = areSame(context.dialect, type, property->type) ||
                    (!writes && type->refersToObject() && descendsFrom(type, property->type));
  if (!isa<Field, Variable>(path.symbol) || !property->parameters.empty() || !fits)
    context.report(Diag::BadAccessor, span, path.symbol, writes ? "write" : "read", property,
                   describeWanted(property, writes));
  return path;
}

}  // namespace

Property* Sema::beginProperty(const OpenType* owner, const Token& name, const ParameterList& parameters,
                              TypeUse type) {
  auto* property = context.symbols.make<Property>(name, type.type ? type.type : invalidType());
  property->parameters = context.arena.copy(parameters);
  if (type.type) return property;
  const auto* inherited =
      owner ? llvm::dyn_cast_if_present<Property>(findInherited(owner->type, name.name, *context.scope))
            : nullptr;
  if (inherited) *property = *inherited;
  property->declaration = name.span;
  if (!inherited && !(owner && owner->type->hasUnknownMembers))
    context.report(Diag::BadProperty, name.span, name,
                   "needs a type, since no ancestor has a property of this name");
  return property;
}

// The invalid type stands for an accessor that is in error.
Accessor Sema::accessor(const Token& name) {
  Symbol* symbol = lookUp(context, name, *context.scope).symbol;
  return {symbol ? symbol : context.symbols.make<Variable>(name, invalidType())};
}

void Sema::selectField(Accessor& path, const Token& name) {
  const Type* type = typeAtEndOf(path);
  if (const auto* field =
          llvm::dyn_cast_if_present<Field>(memberNamed(context, type, path.symbol->spelling, name)))
    append(context, path, {field, nullptr});
  else
    path = {context.symbols.make<Variable>(name, invalidType())};
}

void Sema::selectElement(Accessor& path, Expr* index) {
  const Type* type = typeAtEndOf(path);
  if (const auto* array = dyn_cast<ArrayType>(type))
    return append(context, path,
                  {nullptr, compatibleValueOf(context, constantOf(context, index), array->index)});
  if (!type->isInvalid())
    context.report(Diag::BadSelector, index->span, path.symbol, "`" + toText(type) + "`",
                   "an array with fixed bounds");
  path = {context.symbols.make<Variable>({}, invalidType())};
}

void Sema::setReader(Property* property, Accessor path, Span span) {
  property->reader = checked(context, property, path, false, span);
}

void Sema::setWriter(Property* property, Accessor path, Span span) {
  property->writer = checked(context, property, path, true, span);
}

void Sema::endProperty(Scope& scope, OpenType* owner, Property* property, bool isDefault,
                       const Modifiers& modifiers) {
  const Token name{.kind = Tok::Identifier,
                   .span = property->declaration,
                   .text = property->spelling,
                   .name = property->name};
  const bool isChecked = !property->type->isInvalid();
  if (isChecked && !property->reader.symbol && !property->writer.symbol &&
      !(owner && isa<InterfaceType>(owner->type)))
    context.report(Diag::BadProperty, name.span, name, "needs a `read` or a `write` part");
  if (isChecked && isDefault && property->parameters.empty())
    context.report(Diag::BadProperty, name.span, name, "cannot be the default, since it has no index");
  if (property->index) requireOrdinal(context, property->index->type, name.span, "the index of a property");
  if (mayDeclare(context, scope, name)) enter(context, scope, property);
  if (owner && isDefault) owner->type->defaultProperty = property;
  if (const Name role = modifiers.enumeratorRole.name; role && owner)
    context.registry.enumeratorRoles[{owner->type, role}] = property;
}

}  // namespace pasc
