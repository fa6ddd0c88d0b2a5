#include "sema/expressions/operators.h"

#include <llvm/Support/ErrorHandling.h>

#include "sema/advice/types.h"
#include "sema/classes/conversions.h"
#include "sema/classes/user_operators.h"
#include "sema/context/lookup.h"
#include "sema/expressions/addresses.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/fold.h"
#include "sema/expressions/numbers.h"
#include "sema/expressions/sequences.h"
#include "sema/expressions/sets.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "sema/text/wide_operations.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

BinaryOp operatorFor(const Context& context, Tok token, const Type* left) {
  const bool skips = left->is(TypeKind::Boolean) && !context.has(Feature::CompleteEvaluation);
  switch (token) {
    case Tok::Plus: return BinaryOp::Add;
    case Tok::Minus: return BinaryOp::Subtract;
    case Tok::Star: return BinaryOp::Multiply;
    case Tok::Slash: return BinaryOp::Divide;
    case Tok::Div: return BinaryOp::Quotient;
    case Tok::Mod: return context.has(Feature::SignedMod) ? BinaryOp::Remainder : BinaryOp::Modulo;
    case Tok::Shl: return BinaryOp::ShiftLeft;
    case Tok::Shr: return BinaryOp::ShiftRight;
    case Tok::And: return skips ? BinaryOp::AndThen : BinaryOp::And;
    case Tok::Or: return skips ? BinaryOp::OrElse : BinaryOp::Or;
    case Tok::Xor:
    case Tok::GreaterLess: return BinaryOp::Xor;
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

bool isZero(const Expr* number) {
  const auto* constant = dyn_cast<ConstantExpr>(number);
  return constant && (isa<RealType>(number->type) ? constant->real().isZero() : constant->ordinal() == 0);
}

// Whether rounding to `type` changes the value by more than the error of writing a decimal in binary.
bool losesDigits(RealValue value, const RealType* type) {
  const RealValue negligible = RealValue::parse("1e-9", type->format);
  const RealValue magnitude = std::max(RealValue::ofInteger(1, type->format), value.abs());
  return (roundedTo(type, value) - value).abs() > negligible * magnitude;
}

// Checks one binary operation. Each `on` function tries one kind of operands, and returns null if its rule
// does not apply.
class Operation {
public:
  Operation(Context& context, const Token& token, Expr* left, Expr* right)
      : context(context),
        types(context.types),
        token(token),
        op(operatorFor(context, token.kind, left->type)),
        left(left),
        right(right) {}

  Expr* check() {
    if (isa<SetType>(right->type)) return onSets();
    if (op == BinaryOp::In || token.kind == Tok::GreaterLess) return nullptr;
    if (left->type->isNumber() && right->type->isNumber()) return onNumbers();
    if (Expr* result = operateOnWideText(context, token, left, right)) return result;
    if (isa<OrdinalType>(left->type) && areCompatible(context.dialect, left->type, right->type))
      if (Expr* result = onOrdinals()) return result;
    if (isComparison(op) && isStringType(left->type) &&
        areCompatible(context.dialect, left->type, right->type))
      return make(types.boolean);
    if (Expr* result = onReferences()) return result;
    return context.has(Feature::Strings) ? onSequences() : nullptr;
  }

private:
  Expr* onSets() {
    const Type* result = setOperationType(context, op, left->type, cast<SetType>(right->type));
    if (result && op == BinaryOp::Xor) context.require(Feature::ExtraOperators, token.span);
    return result ? make(result) : nullptr;
  }

  Expr* onNumbers() {
    const Type* type = commonNumberType(context, op, left, right);
    if (!type) return nullptr;
    if (groupOf(op) == OperatorGroup::Shift || groupOf(op) == OperatorGroup::Bitwise)
      context.require(Feature::ExtraOperators, token.span);
    const bool needsDivisor = groupOf(op) == OperatorGroup::IntegerDivision ||
                              (op == BinaryOp::Divide && !foldsToInfinity(context, left));
    if (needsDivisor && isZero(right)) context.report(Diag::DivisionByZero, span());
    if (isCurrency(type))
      convertBesideCurrency();
    else
      convertBoth(type);
    return make(isComparison(op) ? types.boolean : type);
  }

  // Converts both operands to `currency`, except that an integer factor is not scaled.
  void convertBesideCurrency() {
    const auto converted = [&](Expr* operand, bool isFactor) {
      if (isFactor && operand->type->is(TypeKind::Integer)) return convert(context, operand, types.extended);
      const auto* constant = isa<RealType>(operand->type) ? dyn_cast<ConstantExpr>(operand) : nullptr;
      if (constant && losesDigits(constant->real(), types.currency))
        context.report(Diag::CurrencyConstant, operand->span);
      return convert(context, operand, types.currency);
    };
    left = converted(left, op == BinaryOp::Multiply);
    right = converted(right, op == BinaryOp::Multiply);
  }

  Expr* onOrdinals() {
    const bool joinsConditions = left->type->is(TypeKind::Boolean) && isLogical(op);
    if (!joinsConditions && !isComparison(op)) return nullptr;
    if (op == BinaryOp::Xor) context.require(Feature::ExtraOperators, token.span);
    const Type* host = cast<OrdinalType>(left->type)->host;
    const bool areMixedBooleans =
        host->is(TypeKind::Boolean) && (joinsConditions || host != cast<OrdinalType>(right->type)->host);
    convertBoth(areMixedBooleans ? types.boolean : host);
    return make(types.boolean);
  }

  Expr* onReferences() {
    if (context.has(Feature::Addresses)) decayCharArrays();
    if (isComparison(op)) compareCodeOfMethods();
    const bool arePointers = isa<PointerType>(left->type) && isa<PointerType>(right->type);
    if (op == BinaryOp::Equal || op == BinaryOp::NotEqual)
      return areComparableReferences() ? make(types.boolean) : nullptr;
    if (!context.has(Feature::Addresses)) return nullptr;
    if (isComparison(op)) return arePointers ? make(types.boolean) : nullptr;
    if (op == BinaryOp::Subtract && arePointers) return distance();
    if (op == BinaryOp::Add && left->type->is(TypeKind::Integer)) std::swap(left, right);
    const bool moves = isa<PointerType>(left->type) && right->type->is(TypeKind::Integer) &&
                       (op == BinaryOp::Add || op == BinaryOp::Subtract);
    if (!moves) return nullptr;
    if (left->type == types.nil) context.report(Diag::NilArithmetic, span());
    return offsetPointer(context, left,
                         op == BinaryOp::Add
                             ? right
                             : applyBinary(context, Tok::Minus, context.integer(right->span, 0), right));
  }

  // An array of characters stands for its address when it is compared with `nil` or used in pointer
  // arithmetic.
  void decayCharArrays() {
    const auto decay = [&](Expr*& array, const Type* other) {
      const bool isMoved = (op == BinaryOp::Add || op == BinaryOp::Subtract) && other->is(TypeKind::Integer);
      const bool isDistance =
          op == BinaryOp::Subtract && (isCharPointer(other) || isZeroBasedCharArray(other));
      if (isZeroBasedCharArray(array->type) && (other == types.nil || isMoved || isDistance))
        array = convert(context, array, types.pchar);
    };
    decay(left, right->type);
    decay(right, left->type);
  }

  // Two methods count as equal if their code is, whatever their instances.
  void compareCodeOfMethods() {
    for (Expr** operand : {&left, &right})
      if (isMethod((*operand)->type)) *operand = convertUnchecked(context, *operand, types.untypedPointer);
  }

  bool areComparableReferences() const {
    const auto isAddress = [](const Type* type) {
      return isa<PointerType>(type) || type->refersToObject() || type->is(TypeKind::DynamicArray) ||
             (isa<RoutineType>(type) && !cast<RoutineType>(type)->isClosure);
    };
    if (!isAddress(left->type) || !isAddress(right->type)) return false;
    const bool isEitherUntyped = (isa<PointerType>(left->type) && !domainOf(left->type)) ||
                                 (isa<PointerType>(right->type) && !domainOf(right->type));
    return isEitherUntyped || isa<AddressExpr>(left) || isa<AddressExpr>(right) ||
           areCompatible(context.dialect, left->type, right->type) ||
           (left->type->refersToObject() && left->type->kind == right->type->kind);
  }

  Expr* distance() {
    Expr* stride = context.integer(token.span, domainOf(right->type) ? strideOf(left->type) : 1);
    Expr* bytes = applyBinary(context, Tok::Minus, convertUnchecked(context, left, types.int64),
                              convertUnchecked(context, right, types.int64));
    return applyBinary(context, Tok::Div, bytes, stride);
  }

  Expr* onSequences() {
    const bool areArrays =
        left->type->is(TypeKind::DynamicArray) && areSame(context.dialect, left->type, right->type);
    const bool areTexts = isTextual(left->type) && isTextual(right->type);
    if (op == BinaryOp::Add && (areTexts || areArrays)) return concatenate(context, left, right);
    if (!isComparison(op) || !areTexts) return nullptr;
    convertBoth(types.textSpan);
    return make(types.boolean);
  }

  void convertBoth(const Type* type) {
    const bool wraps = type->is(TypeKind::Integer);
    left = wraps ? convertUnchecked(context, left, type) : convert(context, left, type);
    right = wraps ? convertUnchecked(context, right, type) : convert(context, right, type);
  }

  Span span() const {
    return left->span.begin <= right->span.begin ? left->span.to(right->span) : right->span.to(left->span);
  }
  Expr* make(const Type* result) {
    return fold(context, context.expr<BinaryExpr>(span(), result, op, token.span.begin, left, right));
  }

  Context& context;
  const TypeFactory& types;
  const Token& token;
  BinaryOp op;
  Expr* left;
  Expr* right;
};

// Without an operator of its own, `a <> b` is `not (a = b)`.
Expr* overloaded(Context& context, const Token& op, Expr* left, Expr* right, Span span) {
  if (Expr* result = applyUserOperator(context, spellingOf(op.kind), {left, right}, span)) return result;
  Expr* equal = op.kind == Tok::NotEqual ? applyUserOperator(context, "=", {left, right}, span) : nullptr;
  return equal && equal->type->is(TypeKind::Boolean)
             ? context.expr<UnaryExpr>(span, context.types.boolean, UnaryOp::Not, equal)
             : equal;
}

// An operator for these types would lose against what the language makes of them, so it is tried first.
bool prefersOverload(const Token& op, const Expr* left, const Expr* right) {
  return op.kind == Tok::StarStar || left->type->is(TypeKind::DynamicArray) ||
         right->type->is(TypeKind::DynamicArray) ||
         (op.kind == Tok::Mod && (isa<RealType>(left->type) || isa<RealType>(right->type)));
}

// The unit Math defines `**`.
Expr* power(Context& context, Expr* base, Expr* exponent, Span span) {
  if (!context.has(Feature::ExtraOperators)) return context.invalid(span);  // The parser has refused it.
  const bool isWhole = base->type->is(TypeKind::Integer) && exponent->type->is(TypeKind::Integer);
  Expr* result = callFromUnit(context, library::power, {base, exponent}, span);
  return isWhole && !isInvalid(result)
             ? context.intrinsic(span, context.types.int64, Intrinsic::RoundHalfToEven, result)
             : result;
}

}  // namespace

Expr* applyBinary(Context& context, const Token& op, Expr* left, Expr* right) {
  const Span span = left->span.to(right->span);
  left = isa<BracketsExpr>(left) && right->type->is(TypeKind::DynamicArray) && op.kind == Tok::Plus
             ? coerce(context, left, right->type)
             : decodeReal48(context, valueOf(context, left));
  if (op.kind == Tok::Is) return testType(context, left, right);
  if (op.kind == Tok::Identifier) return castChecked(context, left, right);  // The word is `as`.
  right = left->type->is(TypeKind::DynamicArray) && isa<BracketsExpr>(right)
              ? coerce(context, right, left->type)
              : decodeReal48(context, valueOf(context, right));
  if (isInvalid(left) || isInvalid(right)) return context.invalid(span);
  if (Expr* result = prefersOverload(op, left, right) ? overloaded(context, op, left, right, span) : nullptr)
    return result;
  if (op.kind == Tok::StarStar) return power(context, left, right, span);
  if (op.kind == Tok::Mod && (isa<RealType>(left->type) || isa<RealType>(right->type)) &&
      findInUnits(context, library::realRemainder))
    return callFromUnit(context, library::realRemainder, {left, right}, span);
  if (Expr* result = Operation(context, op, left, right).check()) return result;
  if (Expr* result = overloaded(context, op, left, right, span)) return result;
  reportOperands(context, op, left, right);
  return context.invalid(span);
}

bool hasBuiltInOperator(Context& context, Tok op, Expr* left, Expr* right) {
  return Operation(context, Token{.kind = op, .span = left->span}, left, right).check() != nullptr;
}

Expr* Sema::binary(const Token& op, Expr* left, Expr* right) { return applyBinary(context, op, left, right); }

bool Sema::continuesComparison(const Token& op, Expr*& right) {
  if (!context.has(Feature::ExtraOperators) || (op.kind != Tok::Equal && op.kind != Tok::NotEqual))
    return false;
  right = valueOf(context, right);
  return right->type->is(TypeKind::Boolean);
}

}  // namespace pasc
