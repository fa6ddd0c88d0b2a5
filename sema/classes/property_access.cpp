#include "sema/classes/property_access.h"

#include "sema/advice/wording.h"
#include "sema/classes/selection.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/sets.h"
#include "sema/expressions/variables.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

bool wantsIndex(const Expr* operand) {
  const auto* use = dyn_cast<PropertyExpr>(operand);
  return use && use->indices.size() < use->property->parameters.size();
}

// The helper's default property hides that of the type.
const Property* defaultPropertyOf(const Context& context, const Type* type) {
  if (const OwnerType* owner = ownerOf(type)) type = owner;
  for (const Type* each = type; each; each = isa<OwnerType>(each) ? cast<OwnerType>(each)->parent : nullptr)
    if (const HelperType* helper = context.scope->helperFor(each); helper && helper->defaultProperty)
      return helper->defaultProperty;
  return isa<OwnerType>(type) ? cast<OwnerType>(type)->defaultProperty : nullptr;
}

Expr* placeOf(Context& context, const PropertyExpr* use, const Accessor& path) {
  Expr* place = selectMember(context, use->receiver, path.symbol, use->span);
  for (const auto& [field, index] :
       isInvalid(place) ? llvm::ArrayRef<Accessor::Selector>() : path.selectors) {
    if (field)
      place = selectMember(context, {place, place->type}, const_cast<Field*>(field), use->span);
    else
      place = context.expr<IndexExpr>(use->span, cast<ArrayType>(place->type)->element, place, index);
  }
  return place;
}

// `value` is null for a read.
Expr* callAccessor(Context& context, const PropertyExpr* use, Routine* routine, Expr* value) {
  llvm::SmallVector<Argument> arguments;
  for (Expr* index : use->indices) arguments.push_back({index});
  if (use->property->index) arguments.push_back({constantOperand(context, use->property->index, use->span)});
  if (value) arguments.push_back({value});
  const Receiver receiver{use->receiver.value, use->receiver.type, use->receiver.isImplicit};
  return callRoutine(context, useRoutine(context, routine, &receiver, use->span), arguments, use->span);
}

// Reports what keeps the property from being used in this direction. Returns true if nothing does.
bool isUsable(Context& context, const PropertyExpr* use, const Accessor& path, Diag ifMissing) {
  const Property* property = use->property;
  if (wantsIndex(use)) {
    const size_t count = property->parameters.size();
    context.report(Diag::PropertyNeedsIndex, use->span, property,
                   count == 1 ? "an index" : std::to_string(count) + " indices");
    return false;
  }
  if (path.symbol) return true;
  Diagnostic& error = context.report(ifMissing, use->span, property);
  noteDeclaration(context, error, property);
  if (ifMissing == Diag::ReadOnlyProperty && !isPredeclared(context, property)) error.help(Diag::AddWriter);
  return false;
}

}  // namespace

Expr* readProperty(Context& context, Expr* operand) {
  const auto* use = dyn_cast<PropertyExpr>(operand);
  if (!use) return operand;
  const Accessor& reader = use->property->reader;
  if (!isUsable(context, use, reader, Diag::WriteOnlyProperty)) return context.invalid(use->span);
  auto* routine = dyn_cast<Routine>(reader.symbol);
  Expr* value = routine ? callAccessor(context, use, routine, nullptr) : placeOf(context, use, reader);
  if (isa<ClassType>(value->type)) value->type = use->property->type;  // The field may be of a descendant.
  return value;
}

Stmt* writeProperty(Context& context, const PropertyExpr* target, Expr* value) {
  const Accessor& writer = target->property->writer;
  if (!isUsable(context, target, writer, Diag::ReadOnlyProperty)) return context.sequence(target->span);
  auto* routine = dyn_cast<Routine>(writer.symbol);
  if (!routine) return assign(context, placeOf(context, target, writer), value);
  Expr* call = callAccessor(context, target, routine, value);
  return isa<StatementExpr>(call) ? cast<StatementExpr>(call)->statement : context.sequence(target->span);
}

Expr* indexProperty(Context& context, Expr*& operand, Expr* index, Span span) {
  if (!wantsIndex(operand)) {
    operand = readProperty(context, operand);
    const TypeName* typeName = named<TypeName>(operand);
    const Type* type = typeName ? typeName->type : operand->type;
    const Property* property = defaultPropertyOf(context, type);
    if (!property) return isa<OwnerType>(type) && hasUnknownMembers(type) ? context.invalid(span) : nullptr;
    operand =
        selectMember(context, {typeName ? nullptr : operand, type}, const_cast<Property*>(property), span);
    if (isInvalid(operand)) return operand;
  }
  const auto* use = cast<PropertyExpr>(operand);
  llvm::SmallVector<Expr*> indices(use->indices);
  indices.push_back(index);
  return context.expr<PropertyExpr>(span, use->type, use->property, use->receiver,
                                    context.arena.copy(indices));
}

// Even a property that reads a field is no variable.
Expr* Sema::propertyValue(Expr* property) {
  Expr* value = asValue(readProperty(context, property), property->span);
  context.propertyValues.insert(value);
  return value;
}

}  // namespace pasc
