// The arithmetic, transfer and ordinal functions.                            (ISO 7185, 6.6.6)
#include "sema/builtins.h"
#include "sema/conversions.h"
#include "sema/fold.h"

namespace pasc {
namespace {

Expr* apply(Context& context, const BuiltinCall& call, Intrinsic id, Expr* argument, const Type* result) {
  return fold(context, cast<IntrinsicExpr>(context.intrinsic(call.span, result, id, argument)));
}

// The call is never a variable, even where the conversion has nothing to do.
Expr* converted(Context& context, const BuiltinCall& call, Expr* argument, const Type* type) {
  Expr* value = convert(context, argument, type);
  value->span = call.span;
  value->isParenthesized = true;
  return value;
}

Intrinsic realFunction(BuiltinId id) {
  switch (id) {
    case BuiltinId::Sin: return Intrinsic::Sin;
    case BuiltinId::Cos: return Intrinsic::Cos;
    case BuiltinId::Exp: return Intrinsic::Exp;
    case BuiltinId::Ln: return Intrinsic::Ln;
    case BuiltinId::Sqrt: return Intrinsic::Sqrt;
    default: return Intrinsic::Arctan;
  }
}

}  // namespace

Expr* checkAbsOrSqr(Context& context, const BuiltinCall& call) {
  Expr* number = valueOf(context, call[0]);
  if (!number->type->isNumber()) return rejectArgument(context, call, number, "a number");
  const Type* type = arithmeticType(context, number->type);
  return apply(context, call, call.is(BuiltinId::Abs) ? Intrinsic::Abs : Intrinsic::Sqr,
               convert(context, number, type), type);
}

Expr* checkRealFunction(Context& context, const BuiltinCall& call) {
  Expr* number = valueOf(context, call[0]);
  if (!number->type->isNumber()) return rejectArgument(context, call, number, "a number");
  const Type* real = context.types.real;
  return apply(context, call, realFunction(call.builtin->id), convert(context, number, real), real);
}

Expr* checkTruncOrRound(Context& context, const BuiltinCall& call) {
  Expr* number = valueOf(context, call[0]);
  if (!number->type->is(TypeKind::Real)) return rejectArgument(context, call, number, "a real number");
  const Intrinsic round =
      context.has(Feature::RoundHalfToEven) ? Intrinsic::RoundHalfToEven : Intrinsic::RoundHalfAway;
  return apply(context, call, call.is(BuiltinId::Trunc) ? Intrinsic::Trunc : round, number,
               arithmeticType(context, context.types.integer));
}

Expr* checkOrd(Context& context, const BuiltinCall& call) {
  Expr* value = valueOf(context, call[0]);
  if (!isa<OrdinalType>(value->type)) return rejectArgument(context, call, value, "an ordinal value");
  return converted(context, call, value,
                   value->type->is(TypeKind::Integer) ? value->type : context.types.integer);
}

Expr* checkChr(Context& context, const BuiltinCall& call) {
  Expr* code = valueOf(context, call[0]);
  if (!code->type->is(TypeKind::Integer)) return rejectArgument(context, call, code, "an integer");
  return converted(context, call, code, context.types.character);
}

Expr* checkSuccOrPred(Context& context, const BuiltinCall& call) {
  Expr* value = valueOf(context, call[0]);
  if (!isa<OrdinalType>(value->type)) return rejectArgument(context, call, value, "an ordinal value");
  const Type* host = cast<OrdinalType>(value->type)->host;
  return apply(context, call, call.is(BuiltinId::Succ) ? Intrinsic::Succ : Intrinsic::Pred,
               convert(context, value, host), host);
}

Expr* checkOdd(Context& context, const BuiltinCall& call) {
  Expr* number = valueOf(context, call[0]);
  if (!number->type->is(TypeKind::Integer)) return rejectArgument(context, call, number, "an integer");
  return apply(context, call, Intrinsic::Odd, number, context.types.boolean);
}

}  // namespace pasc
