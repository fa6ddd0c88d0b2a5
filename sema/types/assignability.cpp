#include "sema/types/assignability.h"

#include <llvm/Support/MathExtras.h>

#include "sema/classes/conversions.h"
#include "sema/classes/user_operators.h"
#include "sema/context/lookup.h"
#include "sema/library_names.h"
#include "sema/text/wide_conversions.h"
#include "sema/types/rules.h"
#include "sema/types/variants.h"

namespace pasc {
namespace {

// The base cost of each class of conversion. A small number is added to it, so that the nearer type wins.
constexpr int same = 0;
constexpr int widening = 1;
constexpr int droppingSign = 16;  // Of a constant, which has the smallest type that holds it.
constexpr int narrowing = 20;
constexpr int changeOfKind = 40;
constexpr int byOperator = 200;

Cost when(bool isAllowed, int cost) { return isAllowed ? Cost(cost) : std::nullopt; }

int integerCost(const Expr* value, const OrdinalType* to) {
  const auto* from = cast<OrdinalType>(value->type);
  const auto* constant = dyn_cast<ConstantExpr>(value);
  const bool fits = constant ? to->range.contains(constant->ordinal()) : to->range.contains(from->range);
  const int steps =
      std::abs(static_cast<int>(llvm::Log2_64(to->size)) - static_cast<int>(llvm::Log2_64(from->size)));
  const bool losesSign = constant && !to->isSigned() && from->isSigned();
  return (!fits       ? narrowing
          : losesSign ? droppingSign
                      : widening) +
         2 * steps + (to->isSigned() == from->isSigned() ? 0 : 1);
}

int realCost(const Type* from, const RealType* to) {
  const int rank = static_cast<int>(to->computedSize()) / 2 + (to->isFixedPoint() ? 1 : 0);
  if (from->is(TypeKind::Integer)) return changeOfKind + rank;
  if (to->isFixedPoint() && !cast<RealType>(from)->isFixedPoint()) return narrowing;
  return to->computedSize() >= cast<RealType>(from)->computedSize() ? widening + rank : narrowing - rank;
}

Cost stringCost(const Context& context, const Type* from, const Type* to) {
  const bool prefersLong = context.has(Feature::LongStrings) && !from->is(TypeKind::Char);
  const bool isUsual = to->is(prefersLong ? TypeKind::AnsiString : TypeKind::ShortString);
  return when(isTextual(from), from->kind == to->kind ? widening : widening + (isUsual ? 1 : 2));
}

Cost pointerCost(const Context& context, const Expr* value, const Type* to) {
  const Type* from = value->type;
  if (from->is(TypeKind::Integer))
    return when(isa<ConstantExpr>(value) && context.has(Feature::DelphiLiberties), changeOfKind);
  if (!domainOf(to)) return when(isa<RoutineExpr>(value) || from->is(TypeKind::DynamicArray), changeOfKind);
  const bool endsWithZero = isa<ConstantExpr>(value) ? isTextual(from) : isZeroBasedCharArray(from);
  return when(isCharPointer(to) && endsWithZero, narrowing);
}

Cost routineCost(const Context& context, const Expr* value, const RoutineType* to) {
  if (const auto* routine = dyn_cast<RoutineExpr>(value))
    return when(findCongruent(context, routine->routine, *to) != nullptr, same);
  const auto* from = dyn_cast<RoutineType>(value->type);
  if (!from)
    return when(
        isa<PointerType>(value->type) && !domainOf(value->type) && (!to->self || isa<ConstantExpr>(value)),
        widening);
  return when(to->isClosure && areCongruent(context.dialect, *from, *to), widening);
}

bool isArrayOf(const Context& context, const Type* type, const Type* element) {
  return isa<SequenceType>(type) && !type->isString() &&
         areSame(context.dialect, cast<SequenceType>(type)->element, element);
}

// One array of characters fits another only if it is a literal.
bool fitsCharArray(const Expr* value, const Type* to) {
  if (!isCharArray(to) || !isTextual(value->type)) return false;
  return !isa<ArrayType>(value->type) || (isa<ConstantExpr>(value) && value->type->size <= to->size);
}

Cost openArrayCost(const Context& context, const Type* from, const SequenceType* to) {
  if (to == context.types.textSpan) return when(isTextual(from), widening);
  if (isArrayOf(context, from, to->element)) return widening;
  if (from->isString() && to->element->is(TypeKind::Char)) return narrowing;
  return when(areSame(context.dialect, from, to->element), changeOfKind);
}

Cost bracketsCost(Context& context, const BracketsExpr* brackets, const Type* to) {
  if (isArrayOfConst(context, to)) return narrowing;
  const bool isArray = to->is(TypeKind::OpenArray) || to->is(TypeKind::DynamicArray);
  if (!isArray && !isa<SetType>(to)) return std::nullopt;
  int worst = same;
  for (const SetMember& member : brackets->members) {
    const Cost cost = conversionCost(context, member.first,
                                     isArray ? cast<SequenceType>(to)->element : cast<SetType>(to)->base);
    if (!cost || (isArray && member.last)) return std::nullopt;
    worst = std::max(worst, *cost);
  }
  return to->is(TypeKind::DynamicArray) ? worst + widening : worst;
}

// What Free Pascal allows beyond ISO 7185.
Cost extendedCost(const Context& context, const Expr* value, const Type* to) {
  const Type* from = value->type;
  const bool isNil = from == context.types.nil;
  switch (to->kind) {
    case TypeKind::ShortString:
    case TypeKind::AnsiString: return stringCost(context, from, to);
    case TypeKind::Array:
      return when(fitsCharArray(value, to) || (to == context.types.real48 && from->isNumber()), narrowing);
    case TypeKind::Real:
      return when(from == context.types.real48, changeOfKind + (to == context.types.real ? 0 : 1));
    case TypeKind::OpenArray: return openArrayCost(context, from, cast<SequenceType>(to));
    case TypeKind::Pointer: return pointerCost(context, value, to);
    case TypeKind::DynamicArray:
      return isNil ? widening : when(isArrayOf(context, from, cast<SequenceType>(to)->element), changeOfKind);

    default: return std::nullopt;
  }
}

}  // namespace

Cost conversionCost(Context& context, const Expr* value, const Type* to) {
  if (const Cost cost = builtInConversionCost(context, value, to)) return cost;
  if (const Cost cost = variantCost(context, value->type, to)) return cost;
  const UserConversion conversion = findConversion(context, value, to);
  return when(conversion.routine != nullptr, byOperator + conversion.cost);
}

Cost builtInConversionCost(Context& context, const Expr* value, const Type* to) {
  const Type* from = value->type;
  if (const auto* brackets = dyn_cast<BracketsExpr>(value)) return bracketsCost(context, brackets, to);
  if (areSame(context.dialect, to, from))
    return to != from && (to->isDistinct || from->isDistinct) ? widening : same;
  // Under {$T+} an address is typed for the sake of arithmetic, but may still be assigned to any pointer.
  if (isa<AddressExpr>(value) && domainOf(from) && isa<PointerType, RoutineType>(to)) return narrowing;
  if (isWideConversion(context, from, to)) return wideConversionCost(context, value, to);
  if (involvesObjects(from, to) && !isa<SequenceType>(to)) {
    const Cost distance = objectDistance(context, value, to);
    return when(distance.has_value(), widening + distance.value_or(0));
  }
  if (isa<RoutineType>(to)) return routineCost(context, value, cast<RoutineType>(to));
  if (to->is(TypeKind::Integer) && from->is(TypeKind::Integer))
    return integerCost(value, cast<OrdinalType>(to));
  if (to->is(TypeKind::Real) && from->isNumber()) return realCost(from, cast<RealType>(to));
  if (areCompatible(context.dialect, to, from)) return widening;
  // In ISO 7185 the extended conversions must not apply to arrays and pointers. Their other target types are
  // extensions, whose use has been reported already.
  return context.has(Feature::Strings) || !isa<ArrayType, PointerType>(to) ? extendedCost(context, value, to)
                                                                           : std::nullopt;
}

bool isArrayOfConst(Context& context, const Type* type) {
  return type->is(TypeKind::OpenArray) && cast<SequenceType>(type)->element->name == library::varRec &&
         findInUnits(context, library::makeVarRec);
}

const Routine* findCongruent(const Context& context, const Routine* first, const RoutineType& signature) {
  for (const Routine* routine = first; routine; routine = routine->nextOverload)
    if (areCongruent(context.dialect, routine->signature(), signature)) return routine;
  return nullptr;
}

}  // namespace pasc
