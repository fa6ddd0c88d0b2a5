#include "sema/types/variants.h"

#include "sema/classes/user_operators.h"
#include "sema/library_names.h"
#include "sema/text/wide_types.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

// The types of parameter that a variant argument prefers come first. The order is that of Free Pascal.
enum class Preference {
  Byte,
  ShortInt,
  Word,
  SmallInt,
  Cardinal,
  LongInt,
  Single,
  Double,
  Extended,
  BooleanOrUntyped,
  WideString,
  AnsiString,
  ShortString,
  CharOrInt64,
  Enumeration
};

Preference integerPreference(const OrdinalType* type) {
  switch (type->size) {
    case 1: return type->isSigned() ? Preference::ShortInt : Preference::Byte;
    case 2: return type->isSigned() ? Preference::SmallInt : Preference::Word;
    case 4: return type->isSigned() ? Preference::LongInt : Preference::Cardinal;
    default: return Preference::CharOrInt64;
  }
}

// Nothing if a variant cannot become a value of this type.
std::optional<Preference> preferenceFor(const Type* type) {
  if (isWideString(type)) return Preference::WideString;
  switch (type->kind) {
    case TypeKind::Integer: return integerPreference(cast<OrdinalType>(type));
    case TypeKind::Real:
      return type->size == 4   ? Preference::Single
             : type->size == 8 ? Preference::Double
                               : Preference::Extended;
    case TypeKind::Boolean:
    case TypeKind::Untyped: return Preference::BooleanOrUntyped;
    case TypeKind::AnsiString: return Preference::AnsiString;
    case TypeKind::ShortString: return Preference::ShortString;
    case TypeKind::Enumeration: return Preference::Enumeration;
    default: return isa<OrdinalType>(type) ? std::optional(Preference::CharOrInt64) : std::nullopt;
  }
}

// The type through which a value of this type passes on its way into or out of a variant.
const Type* carrierOf(const TypeFactory& types, const Type* type) {
  if (type->is(TypeKind::Integer)) return types.integerOf(type->size, cast<OrdinalType>(type)->isSigned());
  if (type->is(TypeKind::Enumeration)) return types.int64;
  if (type->is(TypeKind::Boolean)) return types.boolean;
  if (type->is(TypeKind::Real)) return isCurrency(type) ? types.currency : types.real;
  return types.ansiString;
}

// A number that is too large loses its high bits, as in Free Pascal.
Expr* convertPlainly(Context& context, Expr* value, const Type* to) {
  return to->isAnyOf(TypeKind::Integer, TypeKind::Enumeration) ? convertUnchecked(context, value, to)
                                                               : convert(context, value, to);
}

Expr* applyOperator(Context& context, Expr* value, const Type* to) {
  return applyConversion(context, findConversion(context, value, to).routine, value, to);
}

const Type* carrierOutOf(const TypeFactory& types, const Type* to) {
  if (to->is(TypeKind::Integer)) return types.int64;
  return to->is(TypeKind::Char) ? types.character : carrierOf(types, to);
}

}  // namespace

bool isVariant(const Context& context, const Type* type) {
  return type->hasOperators && type->name == library::variant &&
         context.sources.isInLibrary(cast<OwnerType>(type)->declaration.begin);
}

Cost variantCost(const Context& context, const Type* from, const Type* to) {
  constexpr int outOfVariant = 100;
  constexpr int intoVariant = 1001;  // Even an untyped parameter is nearer.
  if (isVariant(context, to))
    return isa<OrdinalType, RealType>(from) || isTextual(from) || isWideText(from) ? Cost(intoVariant)
                                                                                   : std::nullopt;
  if (to == context.types.textSpan) to = context.types.ansiString;
  const std::optional<Preference> preference = isVariant(context, from) ? preferenceFor(to) : std::nullopt;
  return preference ? Cost(outOfVariant + static_cast<int>(*preference)) : std::nullopt;
}

Expr* convertVariant(Context& context, Expr* value, const Type* to) {
  if (isVariant(context, to))
    return applyOperator(context, convertPlainly(context, value, carrierOf(context.types, value->type)), to);
  return convertPlainly(context, applyOperator(context, value, carrierOutOf(context.types, to)), to);
}

bool suitVariantEqually(const Type* one, const Type* other) {
  const std::optional<Preference> first = preferenceFor(one), second = preferenceFor(other);
  if (!first || !second || one == other) return false;
  if (*first > *second) return suitVariantEqually(other, one);
  if (*first == *second || *second == Preference::BooleanOrUntyped) return true;
  // Two integer types are in order only if one holds all the values of the other.
  return *second <= Preference::LongInt &&
         !cast<OrdinalType>(other)->storageRange().contains(cast<OrdinalType>(one)->storageRange());
}

}  // namespace pasc
