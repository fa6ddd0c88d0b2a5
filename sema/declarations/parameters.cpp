// Formal parameters, and the signatures that they make.                      (ISO 7185, 6.6.3)
#include <llvm/ADT/STLExtras.h>

#include "sema/advice/wording.h"
#include "sema/classes/owners.h"
#include "sema/context/declare.h"
#include "sema/context/lookup.h"
#include "sema/expressions/sets.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"

namespace pasc {
namespace {

const Type* resultType(Context& context, const Heading& heading) {
  const Type* type = heading.result.type;
  if (!heading.isFunction) return nullptr;
  if (!type) {
    context.report(Diag::MissingResultType, heading.name.span, heading.name);
    return context.types.invalid;
  }
  if (type->holdsFile || isa<HelperType>(type)) {
    context.report(Diag::BadResultType, heading.result.span, type);
    return context.types.invalid;
  }
  if (isa<ArrayType, RecordType, SetType>(type))
    context.require(Feature::StructuredResults, heading.result.span);
  return type;
}

bool takesAnyShortString(const Context& context, const Type* type, Role role) {
  if (role != Role::VarParameter && role != Role::OutParameter) return false;
  return type == context.symbols.openString->type ||
         (type == context.types.shortString && context.has(Feature::OpenStrings) &&
          context.has(Feature::StrictVarStrings));
}

}  // namespace

void Sema::addParameters(Scope& scope, ParameterList& list, const NameList& names, TypeUse type, Role role) {
  if (isa<HelperType>(type.type)) type.type = completeType(context, type);
  if (role == Role::ValueParameter && type.type->holdsFile)
    context.report(Diag::FileByValue, type.span, type.type);
  if (role == Role::ConstParameter && type.type->is(TypeKind::Untyped)) role = Role::ConstReference;
  for (const Token& name : names) {
    const bool isOpen = takesAnyShortString(context, type.type, role);
    Variable* capacity =
        isOpen ? context.hiddenVariable("capacity", context.types.integer, Role::Bound) : nullptr;
    auto* parameter =
        declare<Variable>(context, scope, name, isOpen ? context.types.openString(capacity) : type.type);
    parameter->role = role;
    parameter->startsSection = &name == names.begin();
    list.push_back(parameter);
  }
}

Constant* Sema::unnamedConstant(Expr* value) {
  value = constantOf(context, value);
  auto* constant = context.symbols.make<Constant>({}, value->type);
  if (const auto* known = dyn_cast<ConstantExpr>(value)) constant->value = known->value;
  return constant;
}

void Sema::defaultValue(Variable* parameter, Expr* value) {
  context.require(Feature::ParameterModes, value->span);
  Constant* constant = unnamedConstant(value);
  if (isInvalid(coerce(context, constantOperand(context, constant, value->span), parameter->type)))
    constant->type = invalidType();
  parameter->defaultValue = constant;
}

BoundPair Sema::addBounds(Scope& scope, const Token& low, const Token& high, TypeUse type) {
  const bool isOrdinal = requireOrdinal(context, type.type, type.span, "the index of an array") != nullptr;
  const auto add = [&](const Token& name) {
    auto* bound = declare<Variable>(context, scope, name, isOrdinal ? type.type : invalidType());
    bound->role = Role::Bound;
    return bound;
  };
  return {add(low), add(high)};
}

const Type* Sema::conformantArrayType(llvm::ArrayRef<BoundPair> dimensions, const Type* element,
                                      bool isPacked) {
  const Type* type = element;
  for (const auto [low, high] : llvm::reverse(dimensions))
    type = low->type->isInvalid() || type->isInvalid()
               ? invalidType()
               : context.types.conformantArray(low, high, type, isPacked);
  return type;
}

const Type* Sema::openArrayType(const Type* element) {
  if (const Symbol* item = element ? nullptr : findInUnits(context, library::varRec)) element = item->type;
  return element && !element->isInvalid() ? context.types.openArray(element) : invalidType();
}

const Type* Sema::signature(const Heading& heading, bool isClosure) {
  RoutineType* type = context.types.routine(heading.parameters, resultType(context, heading));
  type->isCdecl = heading.modifiers.isCdecl;
  type->isVariadic = heading.modifiers.isVariadic;
  return isClosure ? context.types.closure(*type) : type;
}

void Sema::applyConvention(const Type* type, const Modifiers& modifiers) {
  const auto* plain = dyn_cast<RoutineType>(type);
  if (!plain || (!modifiers.isCdecl && !modifiers.isVariadic)) return;
  auto* changed = const_cast<RoutineType*>(plain);  // It has just been made, and nothing has used it yet.
  changed->isCdecl = true;
  changed->isVariadic = modifiers.isVariadic;
}

bool Sema::startsDeclaration(const Token& word) const {
  const llvm::StringRef rest = textAfter(context, word.span);
  return rest.starts_with(":") || rest.starts_with(",") || (rest.starts_with("=") && typeBeingDefined);
}

bool Sema::isFollowedByString(const Token& token) const {
  return textAfter(context, token.span).starts_with("'");
}

}  // namespace pasc
