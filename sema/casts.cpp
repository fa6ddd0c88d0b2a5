#include "sema/casts.h"

#include "sema/assignability.h"
#include "sema/conversions.h"
#include "sema/type_rules.h"
#include "sema/variables.h"

namespace pasc {
namespace {

bool isAddress(const Type* type) { return isa<PointerType, RoutineType>(type) && type->size == sizeof(void*); }

// PChar(s) is never nil: an empty string gives an empty text.
Expr* toCharPointer(Context& context, Expr* string, const Type* type) { return context.expr<ConvertExpr>(string->span, type, string, true); }

// Null if there is no such cast.
Expr* castValue(Context& context, const Type* type, Expr* value) {
  const Type* from = value->type;
  const bool keepsBytes = from->is(TypeKind::Untyped) || (from->size == type->size && !isa<ConstantExpr, RoutineExpr>(value));
  if (from->is(TypeKind::AnsiString) && isCharPointer(type)) return toCharPointer(context, value, type);
  if ((isa<OrdinalType>(from) || isAddress(from)) && (isa<OrdinalType>(type) || isAddress(type)) && !(keepsBytes && isVariable(value)) && !(isCharPointer(type) && from->is(TypeKind::Char)))
    return convertUnchecked(context, value, type);
  const bool isBitsOfReal = isa<RealType>(type) && from->is(TypeKind::Integer) && keepsBytes && context.has(Feature::NameIsResult);
  if (!areSame(context.dialect, from, type) && !isBitsOfReal && !isa<OrdinalType, ClassType>(type) && !isAddress(from) && conversionCost(context, value, type)) return convert(context, value, type);
  if (isCharPointer(from) && type->isString()) return convert(context, value, type);
  if (isCharPointer(type) && conversionCost(context, value, type)) return convert(context, value, type);
  if (areSame(context.dialect, from, type) && isa<ConstantExpr>(value)) return value;
  return keepsBytes || (from->size == type->size && !isa<OrdinalType>(type)) ? context.expr<ReinterpretExpr>(value->span, type, value) : nullptr;
}

}  // namespace

Expr* castTo(Context& context, const Type* type, Expr* operand, Span span) {
  context.require(Feature::Casts, span);
  if (isa<BracketsExpr>(operand)) return coerce(context, operand, type);
  Expr* value = valueFor(context, operand, type);
  if (isInvalid(value) || type->isInvalid()) return context.invalid(span);
  Expr* cast = castValue(context, type, value);
  if (!cast) return context.reject(Diag::BadCast, span, value->type, type);
  cast->span = span;
  return cast;
}

}  // namespace pasc
