// The operators, and the types that each accepts.                            (ISO 7185, 6.7.2)
#include <llvm/Support/ErrorHandling.h>

#include "sema/conversions.h"
#include "sema/fold.h"
#include "sema/sema.h"
#include "sema/sets.h"
#include "sema/type_rules.h"

namespace pasc {
namespace {

BinaryOp operatorFor(const Context& context, Tok token) {
  switch (token) {
    case Tok::Plus: return BinaryOp::Add;
    case Tok::Minus: return BinaryOp::Subtract;
    case Tok::Star: return BinaryOp::Multiply;
    case Tok::Slash: return BinaryOp::Divide;
    case Tok::Div: return BinaryOp::Quotient;
    case Tok::Mod: return context.has(Feature::SignedMod) ? BinaryOp::Remainder : BinaryOp::Modulo;
    case Tok::And: return BinaryOp::AndThen;
    case Tok::Or: return BinaryOp::OrElse;
    case Tok::Equal: return BinaryOp::Equal;
    case Tok::NotEqual: return BinaryOp::NotEqual;
    case Tok::Less: return BinaryOp::Less;
    case Tok::LessEqual: return BinaryOp::LessEqual;
    case Tok::Greater: return BinaryOp::Greater;
    case Tok::GreaterEqual: return BinaryOp::GreaterEqual;
    case Tok::In: return BinaryOp::In;
    default: llvm_unreachable("not a binary operator");
  }
}

// The types of an operation: what its operands are converted to, if anything, and what it yields.
struct Typing {
  const Type* operands = nullptr;
  const Type* result = nullptr;  // None if the operator does not apply.
};

Typing within(const Type* type) { return {type, type}; }

Typing typeNumbers(const Context& context, BinaryOp op, const Type* left, const Type* right) {
  const TypeFactory& types = context.types;
  const bool areIntegers = left->is(TypeKind::Integer) && right->is(TypeKind::Integer);
  const Type* common = areIntegers ? arithmeticType(context, left) : types.real;
  switch (op) {
    case BinaryOp::Add:
    case BinaryOp::Subtract:
    case BinaryOp::Multiply: return within(common);
    case BinaryOp::Divide: return within(types.real);
    case BinaryOp::Quotient:
    case BinaryOp::Modulo:
    case BinaryOp::Remainder: return areIntegers ? within(common) : Typing{};
    default: return isComparison(op) ? Typing{common, types.boolean} : Typing{};
  }
}

Typing typeOperation(Context& context, BinaryOp op, const Type* left, const Type* right) {
  const Type* boolean = context.types.boolean;
  if (right->is(TypeKind::Set)) return {nullptr, setOperationType(context, op, left, cast<SetType>(right))};
  if (left->isNumber() && right->isNumber()) return typeNumbers(context, op, left, right);
  if (!areCompatible(left, right)) return {};
  if (op == BinaryOp::AndThen || op == BinaryOp::OrElse)
    return left->is(TypeKind::Boolean) ? within(boolean) : Typing{};
  if (!isComparison(op)) return {};
  if (const auto* ordinal = dyn_cast<OrdinalType>(left)) return {ordinal->host, boolean};
  const bool isEquality = op == BinaryOp::Equal || op == BinaryOp::NotEqual;
  return isStringType(left) || (left->is(TypeKind::Pointer) && isEquality) ? Typing{nullptr, boolean}
                                                                           : Typing{};
}

void checkDivisor(Context& context, const BinaryExpr* operation) {
  const auto* divisor = dyn_cast<ConstantExpr>(operation->right);
  if (!divisor || operation->op < BinaryOp::Divide || operation->op > BinaryOp::Remainder) return;
  if (divisor->value == Value(Ordinal{0}) || divisor->value == Value(0.0L))
    context.report(Diag::DivisionByZero, operation->span);
}

}  // namespace

Expr* Sema::parenthesized(Expr* inner, Span span) {
  Expr* value = valueOf(context, inner);
  value->isParenthesized = true;
  value->span = span;
  return value;
}

Expr* Sema::unary(const Token& op, Expr* operand) {
  const Span span = op.span.to(operand->span);
  operand = valueOf(context, operand);
  if (isInvalid(operand)) return invalid(span);
  const bool isNot = op.kind == Tok::Not;
  if (isNot ? !operand->type->is(TypeKind::Boolean) : !operand->type->isNumber())
    return context.reject(Diag::BadOperand, span, op, operand->type);
  const Type* type = isNot ? context.types.boolean : arithmeticType(context, operand->type);
  operand = convert(context, operand, type);
  if (op.kind == Tok::Plus) return parenthesized(operand, span);
  return fold(context, context.expr<UnaryExpr>(span, type, isNot ? UnaryOp::Not : UnaryOp::Negate, operand));
}

Expr* Sema::binary(const Token& op, Expr* left, Expr* right) {
  const Span span = left->span.to(right->span);
  left = valueOf(context, left);
  right = valueOf(context, right);
  if (isInvalid(left) || isInvalid(right)) return invalid(span);
  const BinaryOp meaning = operatorFor(context, op.kind);
  const auto [operands, result] = typeOperation(context, meaning, left->type, right->type);
  if (!result) {
    context.report(Diag::BadOperands, op.span, op, left->type, right->type);
    return invalid(span);
  }
  if (operands) {
    left = convert(context, left, operands);
    right = convert(context, right, operands);
  }
  auto* operation = context.expr<BinaryExpr>(span, result, meaning, op.span.begin, left, right);
  checkDivisor(context, operation);
  return fold(context, operation);
}

}  // namespace pasc
