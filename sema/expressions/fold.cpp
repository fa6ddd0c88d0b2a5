#include "sema/expressions/fold.h"

#include <cmath>
#include <optional>
#include "runtime/numbers/x87_math.h"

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

Result product(Ordinal left, Ordinal right) {
  Ordinal result = 0;
  return __builtin_mul_overflow(left, right, &result) ? std::nullopt : Result(result);
}

Result computeOrdinal(BinaryOp op, Ordinal left, Ordinal right, const OrdinalType* type) {
  const auto bits = static_cast<uint64_t>(left);
  switch (op) {
    case BinaryOp::Add: return left + right;
    case BinaryOp::Subtract: return left - right;
    case BinaryOp::Multiply: return product(left, right);
    case BinaryOp::Quotient: return right != 0 ? Result(left / right) : std::nullopt;
    case BinaryOp::Remainder: return right != 0 ? Result(left % right) : std::nullopt;
    case BinaryOp::Modulo: return right > 0 ? Result((left % right + right) % right) : std::nullopt;
    case BinaryOp::ShiftLeft: return type->range.wrap(bits << (right & 63));
    case BinaryOp::ShiftRight: return type->range.wrap(bits >> (right & 63));
    case BinaryOp::And:
    case BinaryOp::AndThen: return left & right;
    case BinaryOp::Or:
    case BinaryOp::OrElse: return left | right;
    case BinaryOp::Xor: return left ^ right;
    default: return compare(op, left, right);
  }
}

Result computeReal(BinaryOp op, RealValue left, RealValue right) {
  switch (op) {
    case BinaryOp::Add: return left + right;
    case BinaryOp::Subtract: return left - right;
    case BinaryOp::Multiply: return left * right;
    case BinaryOp::Divide: return left / right;
    default: return compare(op, left, right);
  }
}

Result compute(BinaryOp op, const ConstantExpr* left, const ConstantExpr* right) {
  if (const auto* type = dyn_cast<OrdinalType>(left->type))
    return computeOrdinal(op, left->ordinal(), right->ordinal(), type);
  if (!left->type->is(TypeKind::Real)) return std::nullopt;

  // Operations on `currency` and `comp` constants are folded in double precision.
  const RealFormat format =
      isFixedPoint(left->type) ? RealFormat::IeeeDouble : cast<RealType>(left->type)->format;
  return computeReal(op, left->real().convertedTo(format), right->real().convertedTo(format));
}

Result computeOrdinal(Intrinsic intrinsic, Ordinal value) {
  switch (intrinsic) {
    case Intrinsic::Abs: return value < 0 ? -value : value;
    case Intrinsic::Sqr: return product(value, value);
    case Intrinsic::Succ: return value + 1;
    case Intrinsic::Pred: return value - 1;
    case Intrinsic::Odd: return value & 1;
    default: return std::nullopt;
  }
}

// llvm::APFloat lacks these functions, so this is the one place where folding computes with the host's reals.
// For the x87 format it uses the run-time library's own code, so that a folded call agrees with any other.
Result computeOnHost(Intrinsic intrinsic, RealValue argument, RealFormat format) {
  const long double value = argument.toHost();
  const bool isX87 = format == RealFormat::X87Extended;
  const auto result = [&](long double onHost) { return RealValue::fromHost(onHost, format); };
  switch (intrinsic) {
    case Intrinsic::Sin: return result(isX87 ? runtime::sine(value) : std::sin(value));
    case Intrinsic::Cos: return result(isX87 ? runtime::cosine(value) : std::cos(value));
    case Intrinsic::Exp: return result(isX87 ? runtime::exponential(value) : std::exp(value));
    case Intrinsic::Ln: return result(std::log(value));
    case Intrinsic::Sqrt: return result(std::sqrt(value));
    case Intrinsic::Arctan: return result(std::atan(value));
    default: return std::nullopt;
  }
}

Result computeReal(Intrinsic intrinsic, RealValue value, RealFormat format) {
  using Rounding = llvm::RoundingMode;
  switch (intrinsic) {
    case Intrinsic::Abs: return value.abs();
    case Intrinsic::Sqr: return value * value;
    case Intrinsic::Int: return value.roundedToWhole(Rounding::TowardZero);
    case Intrinsic::Frac: return value - value.roundedToWhole(Rounding::TowardZero);
    case Intrinsic::Trunc: return value.toInteger(Rounding::TowardZero);
    case Intrinsic::RoundHalfAway: return value.toInteger(Rounding::NearestTiesToAway);
    case Intrinsic::RoundHalfToEven: return value.toInteger(Rounding::NearestTiesToEven);
    default: return computeOnHost(intrinsic, value, format);
  }
}

// In Free Pascal an integer constant has whichever type its value needs.
Expr* replaceInteger(Context& context, Expr* operation, Ordinal value) {
  const TypeFactory& types = context.types;
  const Interval allowed =
      context.has(Feature::SizedNumbers) ? types.int64->range.hull(types.qword->range) : types.integer->range;
  return allowed.contains(value) ? context.integer(operation->span, value) : operation;
}

Expr* replace(Context& context, Expr* operation, Result result) {
  if (!result) return operation;
  if (operation->type->is(TypeKind::Integer))
    return replaceInteger(context, operation, std::get<Ordinal>(*result));
  if (const auto* ordinal = dyn_cast<OrdinalType>(operation->type))
    return ordinal->range.contains(std::get<Ordinal>(*result))
               ? context.constant(operation->span, ordinal, *result)
               : operation;
  const RealValue value = roundedTo(cast<RealType>(operation->type), std::get<RealValue>(*result));
  if (!value.isFinite()) context.noteOfUser(&Program::namesInfinity, operation->span);
  return value.isFinite() || context.has(Feature::SizedNumbers)
             ? context.constant(operation->span, operation->type, value)
             : operation;
}

}  // namespace

Expr* fold(Context& context, UnaryExpr* operation) {
  const auto* operand = dyn_cast<ConstantExpr>(operation->operand);
  if (!operand) return operation;
  if (operand->type->is(TypeKind::Real)) return replace(context, operation, -operand->real());
  if (operation->op == UnaryOp::Negate) return replace(context, operation, -operand->ordinal());
  const Interval range = cast<OrdinalType>(operation->type)->range;
  return replace(context, operation, range.low + range.high - operand->ordinal());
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
                 argument->type->is(TypeKind::Real)
                     ? computeReal(id, argument->real(), cast<RealType>(argument->type)->format)
                     : computeOrdinal(id, argument->ordinal()));
}

RealValue roundedTo(const RealType* type, RealValue value) {
  value = value.convertedTo(type->format);
  if (!type->isFixedPoint()) return value;
  return value.times(type->scale).roundedToWhole() / RealValue::ofInteger(type->scale, type->format);
}

Expr* foldCast(Context& context, Expr* value) {
  const auto* conversion = dyn_cast<ConvertExpr>(value);
  if (!conversion || !conversion->isCast || !isa<OrdinalType, PointerType, ClassType>(value->type))
    return value;
  const auto* operand = dyn_cast<ConstantExpr>(foldCast(context, conversion->operand));
  if (!operand || !std::holds_alternative<Ordinal>(operand->value)) return value;
  const auto* ordinal = dyn_cast<OrdinalType>(value->type);
  const Ordinal bits = ordinal ? ordinal->storageRange().wrap(operand->ordinal()) : operand->ordinal();
  return context.constant(value->span, value->type,
                          value->type->is(TypeKind::Boolean) ? Ordinal{bits != 0} : bits);
}

}  // namespace pasc
