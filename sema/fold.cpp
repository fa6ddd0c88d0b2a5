#include "sema/fold.h"

#include <cmath>
#include <optional>

namespace pasc {
namespace {

using Result = std::optional<Value>;

template <class T>
Result compare(BinaryOp op, T left, T right) {
  switch (op) {
    case BinaryOp::Equal: return Ordinal{left == right};
    case BinaryOp::NotEqual: return Ordinal{left != right};
    case BinaryOp::Less: return Ordinal{left < right};
    case BinaryOp::LessEqual: return Ordinal{left <= right};
    case BinaryOp::Greater: return Ordinal{left > right};
    case BinaryOp::GreaterEqual: return Ordinal{left >= right};
    default: return std::nullopt;
  }
}

Result computeOrdinal(BinaryOp op, Ordinal left, Ordinal right) {
  switch (op) {
    case BinaryOp::Add: return left + right;
    case BinaryOp::Subtract: return left - right;
    case BinaryOp::Multiply: return left * right;
    case BinaryOp::Quotient: return right != 0 ? Result(left / right) : std::nullopt;
    case BinaryOp::Remainder: return right != 0 ? Result(left % right) : std::nullopt;
    case BinaryOp::Modulo: return right > 0 ? Result((left % right + right) % right) : std::nullopt;
    case BinaryOp::AndThen: return left & right;
    case BinaryOp::OrElse: return left | right;
    default: return compare(op, left, right);
  }
}

// In the precision that the program would use, so that folding changes no result.
template <class Real>
Result computeReal(BinaryOp op, Real left, Real right) {
  using Wide = long double;
  switch (op) {
    case BinaryOp::Add: return Wide{left + right};
    case BinaryOp::Subtract: return Wide{left - right};
    case BinaryOp::Multiply: return Wide{left * right};
    case BinaryOp::Divide: return right != 0 ? Result(Wide{left / right}) : std::nullopt;
    default: return compare(op, left, right);
  }
}

Result compute(BinaryOp op, const ConstantExpr* left, const ConstantExpr* right) {
  if (isa<OrdinalType>(left->type)) return computeOrdinal(op, left->ordinal(), right->ordinal());
  if (left->type->is(TypeKind::Real))
    return computeReal(op, static_cast<double>(left->real()), static_cast<double>(right->real()));
  return std::nullopt;
}

Result computeOrdinal(Intrinsic intrinsic, Ordinal value) {
  switch (intrinsic) {
    case Intrinsic::Abs: return value < 0 ? -value : value;
    case Intrinsic::Sqr: return value * value;
    case Intrinsic::Succ: return value + 1;
    case Intrinsic::Pred: return value - 1;
    case Intrinsic::Odd: return value & 1;
    default: return std::nullopt;
  }
}

Result whole(long double value) {
  return std::fabs(value) < 0x1p64L ? Result(static_cast<Ordinal>(value)) : std::nullopt;
}

Result computeReal(Intrinsic intrinsic, long double value) {
  switch (intrinsic) {
    case Intrinsic::Abs: return std::fabs(value);
    case Intrinsic::Sqr: return value * value;
    case Intrinsic::Sin: return std::sin(value);
    case Intrinsic::Cos: return std::cos(value);
    case Intrinsic::Exp: return std::exp(value);
    case Intrinsic::Ln: return std::log(value);
    case Intrinsic::Sqrt: return std::sqrt(value);
    case Intrinsic::Arctan: return std::atan(value);
    case Intrinsic::Trunc: return whole(std::trunc(value));
    case Intrinsic::RoundHalfAway: return whole(std::round(value));
    case Intrinsic::RoundHalfToEven: return whole(std::rint(value));
    default: return std::nullopt;
  }
}

Expr* replace(Context& context, Expr* operation, Result result) {
  if (!result) return operation;
  if (const auto* ordinal = dyn_cast<OrdinalType>(operation->type)) {
    if (!ordinal->range.contains(std::get<Ordinal>(*result))) return operation;
  } else {
    result = roundedTo(operation->type, std::get<long double>(*result));
    if (!std::isfinite(std::get<long double>(*result))) return operation;
  }
  return context.constant(operation->span, operation->type, *result);
}

}  // namespace

Expr* fold(Context& context, UnaryExpr* operation) {
  const auto* operand = dyn_cast<ConstantExpr>(operation->operand);
  if (!operand) return operation;
  if (operand->type->is(TypeKind::Real)) return replace(context, operation, -operand->real());
  return replace(context, operation,
                 operation->op == UnaryOp::Not ? 1 - operand->ordinal() : -operand->ordinal());
}

Expr* fold(Context& context, BinaryExpr* operation) {
  const auto* left = dyn_cast<ConstantExpr>(operation->left);
  const auto* right = dyn_cast<ConstantExpr>(operation->right);
  return left && right ? replace(context, operation, compute(operation->op, left, right)) : operation;
}

Expr* fold(Context& context, IntrinsicExpr* operation) {
  const auto* argument = dyn_cast<ConstantExpr>(operation->arguments.front());
  if (!argument) return operation;
  const Intrinsic id = operation->intrinsic;
  return replace(context, operation,
                 argument->type->is(TypeKind::Real) ? computeReal(id, argument->real())
                                                    : computeOrdinal(id, argument->ordinal()));
}

long double roundedTo(const Type* realType, long double value) {
  return realType->size == sizeof(double) ? static_cast<double>(value) : value;
}

}  // namespace pasc
