#include "sema/types/casts.h"

#include "sema/advice/types.h"
#include "sema/classes/conversions.h"
#include "sema/classes/user_operators.h"
#include "sema/expressions/variables.h"
#include "sema/text/wide_conversions.h"
#include "sema/types/assignability.h"
#include "sema/types/conversions.h"
#include "sema/types/file_records.h"
#include "sema/types/rules.h"
#include "sema/types/variants.h"

namespace pasc {
namespace {

bool isAddress(const Type* type) {
  return isa<PointerType>(type) || type->refersToObject() ||
         (isa<RoutineType>(type) && !cast<RoutineType>(type)->isClosure && !isMethod(type));
}

bool isWord(const Type* type) { return isa<OrdinalType>(type) || isAddress(type); }

// Whether the cast means what an assignment would. For Turbo Pascal and Delphi, Double(int64) keeps the bits.
bool isConversion(Context& context, const Type* type, const Expr* value) {
  const Type* from = value->type;
  if (isa<RealType>(type)) {
    const bool reinterprets = isa<OrdinalType>(from) && from->size == type->size &&
                              !isa<ConstantExpr>(value) && context.has(Feature::ImplicitCalls);
    return from == context.types.real48 || (from->isNumber() && !reinterprets);
  }
  if (isWideConversion(context, from, type))
    return !(isa<OrdinalType>(from) && isa<OrdinalType>(type)) && conversionCost(context, value, type);
  if (isCharPointer(type))
    return !isa<PointerType>(from) && !from->is(TypeKind::Integer) && conversionCost(context, value, type);
  return isa<SequenceType, SetType>(type) && !areSame(context.dialect, from, type) &&
         conversionCost(context, value, type) && (isCharPointer(from) || !isAddress(from));
}

// Whether a cast may view a variable's own bytes. One between two kinds of Boolean may not, since they
// represent `true` differently.
bool keepsBits(const Type* type, const Expr* value) {
  return isVariable(value) && bitFieldWidth(value) == 0 &&
         !(type->is(TypeKind::Boolean) && value->type->is(TypeKind::Boolean));
}

bool holdsAddress(const Type* type) { return !isa<OrdinalType, RealType, SetType>(type); }

// Whether the type may have another size when nothing is packed tighter than bytes.
bool isPackedTightly(const Context& context, const Type* type) {
  return isBitPackedArray(type) || (isa<RecordType>(type) && cast<RecordType>(type)->isBitPacked) ||
         (isa<SetType, RecordType, ArrayType>(type) && context.dialect.setPacking != 0);
}

// The casts that every type has. One of a variable that keeps its size is itself a variable.
Expr* castBits(Context& context, const Type* type, Expr* value) {
  const Type* from = value->type;
  if (isa<ConstantExpr>(value) && from->isString() && areSame(context.dialect, from, type))
    return context.constant(value->span, type, cast<ConstantExpr>(value)->value);
  if (isConversion(context, type, value)) {
    Expr* converted = convert(context, value, type);
    if (auto* conversion = dyn_cast<ConvertExpr>(converted);
        conversion && isa<RealType>(type) && isa<OrdinalType>(from))
      conversion->isCast = true;
    return converted;
  }
  if (!isa<ConstantExpr>(value) && !areSame(context.dialect, from, type) &&
      (holdsAddress(from) || holdsAddress(type) || isa<RealType>(type)))
    context.noteOfUser(&Program::reinterpretsMemory, value->span);
  const bool keepsSize = from->size == type->size || from->is(TypeKind::Untyped);
  // PChar('') is not nil.
  const bool isString =
      from->is(TypeKind::AnsiString) && domainOf(type) && domainOf(type)->is(TypeKind::Char);
  if (isString || (isWord(from) && isWord(type) && !(keepsSize && keepsBits(type, value))))
    return convertUnchecked(context, value, type);
  return keepsSize && !from->is(TypeKind::OpenArray) ? context.expr<ReinterpretExpr>(value->span, type, value)
                                                     : nullptr;
}

// Returns null if there is no such cast.
Expr* castValue(Context& context, const Type* type, Expr* value) {
  const Type* from = value->type;
  if (variantCost(context, from, type)) return convertVariant(context, value, type);
  if (Routine* conversion = from != type && (isa<RecordType>(from) || isa<RecordType>(type) ||
                                             !builtInConversionCost(context, value, type))
                                ? findConversion(context, value, type, true).routine
                                : nullptr)
    return applyConversion(context, conversion, value, type);
  if (Expr* object = castObject(context, value, type)) return object;
  if (isMethod(from) && isa<RoutineExpr>(value) && isWord(type))
    value = convertUnchecked(context, value, context.types.untypedPointer);
  if (isMethod(type) && from == context.types.nil) return convert(context, value, type);
  return castBits(context, type, value);
}

}  // namespace

Expr* castTo(Context& context, const Type* type, Expr* operand, Span span) {
  context.require(Feature::Casts, span);
  if (isa<BracketsExpr>(operand) && !isa<OrdinalType>(type)) return coerce(context, operand, type);
  Expr* value = isMethod(operand->type) ? operand : valueFor(context, operand, type);
  if (isInvalid(value) || type->isInvalid()) return context.invalid(span);
  if (Expr* viewed = castFileOrRecord(context, type, value, span)) return viewed;
  Expr* cast = castValue(context, type, value);
  if (!cast && context.isOutlining) return context.invalid(span);  // A size may depend on a type parameter.
  if (!cast) {
    if (isPackedTightly(context, type) || isPackedTightly(context, value->type))
      context.requireByteLayout(span);
    suggestConversion(context, context.report(Diag::BadCast, span, value->type, type), value, type);
    return context.invalid(span);
  }
  cast->span = span;
  return cast;
}

}  // namespace pasc
