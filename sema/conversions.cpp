#include "sema/conversions.h"

#include "sema/calls.h"
#include "sema/fold.h"
#include "sema/type_rules.h"

namespace pasc {
namespace {

Expr* rejectMismatch(Context& context, const Expr* value, const Type* wanted) {
  Diagnostic& error = context.report(Diag::TypeMismatch, value->span, wanted, value->type);
  if (toText(wanted) == toText(value->type)) error.help(Diag::DistinctTypes);
  if (wanted->is(TypeKind::Integer) && value->type->is(TypeKind::Real)) error.help(Diag::RoundOrTruncate);
  return context.invalid(value->span);
}

// Yields null if the conversion has to wait for run time.
Expr* convertConstant(Context& context, ConstantExpr* constant, const Type* type) {
  if (type->is(TypeKind::Real))
    constant->value =
        roundedTo(type, constant->type->is(TypeKind::Real) ? constant->real() : constant->ordinal());
  else if (isa<OrdinalType>(type) && !checkConstantFits(context, constant, cast<OrdinalType>(type)))
    return nullptr;
  constant->type = type;
  return constant;
}

}  // namespace

Expr* valueOf(Context& context, Expr* operand) {
  if (const auto* name = dyn_cast<NameExpr>(operand)) {
    if (isa<TypeName>(name->symbol))
      return context.reject(Diag::WrongKindOfName, name->span, name->symbol, describeKind(name->symbol),
                            "a value");
    operand = checkCall(context, operand, {}, operand->span);
  }
  return isa<StatementExpr>(operand) ? context.reject(Diag::NoValue, operand->span, context.text(operand))
                                     : operand;
}

Expr* ordinalValueOf(Context& context, Expr* operand, llvm::StringRef purpose) {
  Expr* value = valueOf(context, operand);
  return requireOrdinal(context, value->type, value->span, purpose) ? value : context.invalid(value->span);
}

Expr* constantOf(Context& context, Expr* operand) {
  Expr* value = valueOf(context, operand);
  if (isInvalid(value) || isa<ConstantExpr>(value)) return value;
  return context.reject(Diag::NotConstant, value->span, context.text(value));
}

Expr* compatibleValueOf(Context& context, Expr* operand, const Type* type) {
  Expr* value = valueOf(context, operand);
  return areCompatible(type, value->type) ? value : rejectMismatch(context, value, type);
}

Expr* coerce(Context& context, Expr* operand, const Type* type) {
  Expr* value = valueOf(context, operand);
  return isAssignable(type, value->type) ? convert(context, value, type)
                                         : rejectMismatch(context, value, type);
}

Expr* convert(Context& context, Expr* value, const Type* type) {
  if (isInvalid(value) || type->isInvalid()) return context.invalid(value->span);
  const bool changesForm = isa<OrdinalType>(type) || type->is(TypeKind::Real) || type->is(TypeKind::Set);
  if (value->type == type || !changesForm) return value;
  if (auto* constant = dyn_cast<ConstantExpr>(value))
    if (Expr* converted = convertConstant(context, constant, type)) return converted;
  return context.expr<ConvertExpr>(value->span, type, value);
}

const Type* arithmeticType(const Context& context, const Type* type) {
  if (!type->is(TypeKind::Integer)) return type;
  return context.has(Feature::WideArithmetic) ? context.types.int64 : context.types.integer;
}

bool checkConstantFits(Context& context, const Expr* value, const OrdinalType* type) {
  const auto* constant = dyn_cast<ConstantExpr>(value);
  if (!constant || type->range.contains(constant->ordinal())) return true;
  context.report(Diag::ConstantOutOfRange, value->span,
                 describeOrdinal(constant->ordinal(), cast<OrdinalType>(value->type)),
                 describeRange(type->range, type));
  return false;
}

const OrdinalType* requireOrdinal(Context& context, const Type* type, Span span, llvm::StringRef purpose) {
  if (!isa<OrdinalType>(type) && !type->isInvalid()) context.report(Diag::NotOrdinal, span, purpose, type);
  return dyn_cast<OrdinalType>(type);
}

}  // namespace pasc
