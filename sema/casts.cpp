#include "sema/casts.h"

#include "sema/assignability.h"
#include "sema/conversions.h"
#include "sema/type_advice.h"
#include "sema/type_rules.h"
#include "sema/variables.h"

namespace pasc {
namespace {

bool isAddress(const Type* type) {
  return isa<PointerType, RoutineType>(type) && type->size == sizeof(void*);
}

bool isWord(const Type* type) { return isa<OrdinalType>(type) || isAddress(type); }

// Whether the cast means what an assignment would. In Free Pascal's own modes Double(int64) keeps the bits.
bool isConversion(Context& context, const Type* type, const Expr* value) {
  const Type* from = value->type;
  if (isa<RealType>(type))
    return from->isNumber() && !(isa<OrdinalType>(from) && from->size == type->size &&
                                 !isa<ConstantExpr>(value) && context.has(Feature::NameIsResult));
  if (isCharPointer(type)) return !isa<PointerType>(from) && conversionCost(context, value, type);
  return isa<SequenceType, SetType>(type) && !areSame(context.dialect, from, type) &&
         conversionCost(context, value, type) && (isCharPointer(from) || !isAddress(from));
}

// Null if there is no such cast. One that keeps the size of a variable is itself a variable.
Expr* castValue(Context& context, const Type* type, Expr* value) {
  const Type* from = value->type;
  if (isConversion(context, type, value)) return convert(context, value, type);
  const bool keepsSize = from->size == type->size || from->is(TypeKind::Untyped);
  const bool isString = from->is(TypeKind::AnsiString) && isCharPointer(type);  // PChar('') is not nil.
  if (isString || (isWord(from) && isWord(type) && !(keepsSize && isVariable(value))))
    return convertUnchecked(context, value, type);
  return keepsSize && !from->is(TypeKind::OpenArray) ? context.expr<ReinterpretExpr>(value->span, type, value)
                                                     : nullptr;
}

}  // namespace

Expr* castTo(Context& context, const Type* type, Expr* operand, Span span) {
  context.require(Feature::Casts, span);
  if (isa<BracketsExpr>(operand)) return coerce(context, operand, type);
  Expr* value = valueFor(context, operand, type);
  if (isInvalid(value) || type->isInvalid()) return context.invalid(span);
  Expr* cast = castValue(context, type, value);
  if (!cast) {
    suggestConversion(context, context.report(Diag::BadCast, span, value->type, type), value, type);
    return context.invalid(span);
  }
  cast->span = span;
  return cast;
}

}  // namespace pasc
