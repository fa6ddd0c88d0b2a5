// The arithmetic, transfer and ordinal functions.                            (ISO 7185, 6.6.6)

#include "sema/expressions/numbers.h"
#include "sema/builtins/builtins.h"
#include "sema/classes/user_operators.h"
#include "sema/expressions/fold.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/variables.h"
#include "sema/types/conversions.h"

namespace pasc {
namespace {

Expr* apply(Context& context, const BuiltinCall& call, Intrinsic id, Expr* argument, const Type* result) {
  return fold(context, cast<IntrinsicExpr>(context.intrinsic(call.span, result, id, argument)));
}

const Type* sqrType(const Context& context, const Type* type) {
  const bool isLargeUnsigned =
      type->is(TypeKind::Integer) && type->size >= 4 && !cast<OrdinalType>(type)->isSigned();
  return isLargeUnsigned && context.has(Feature::SizedNumbers) ? context.types.qword
                                                               : signedNumberType(context, type, 4);
}

// What inc(x, step) or dec(x, step) assigns to x.
Expr* stepped(Context& context, Tok op, Expr* variable, Expr* step) {
  const Type* type = variable->type;
  if (isa<PointerType>(type)) return applyBinary(context, op, variable, step);
  const Type* wide = type->size == 8 ? type : context.types.int64;
  return convert(context,
                 applyBinary(context, op, convertUnchecked(context, variable, wide),
                             convertUnchecked(context, step, wide)),
                 type);
}

// Only `sqrt` of a floating-point variable computes in the type of its argument. The others use the widest.
Expr* realFunction(Context& context, const BuiltinCall& call, Intrinsic id) {
  Expr* number = decodeReal48(context, valueOf(context, call[0]));
  if (!number->type->isNumber()) return rejectArgument(context, call, number, "a number");
  const auto* own = dyn_cast<RealType>(number->type);
  const bool keepsType = id == Intrinsic::Sqrt && own && !own->isFixedPoint() && !isa<ConstantExpr>(number);
  const Type* real = keepsType ? own : widestReal(context);
  return apply(context, call, id, convert(context, number, real), real);
}

}  // namespace

Expr* checkAbsOrSqr(Context& context, const BuiltinCall& call) {
  Expr* number = decodeReal48(context, valueOf(context, call[0]));
  if (!number->type->isNumber()) return rejectArgument(context, call, number, "a number");
  const Type* type =
      call.is(BuiltinId::Abs) ? signedNumberType(context, number->type, 4) : sqrType(context, number->type);
  if (isa<RealType>(type) && (isa<ConstantExpr>(number) || cast<RealType>(type)->isFixedPoint()))
    type = widestReal(context);
  return apply(context, call, call.is(BuiltinId::Abs) ? Intrinsic::Abs : Intrinsic::Sqr,
               convert(context, number, type), type);
}

Expr* checkSin(Context& context, const BuiltinCall& call) {
  return realFunction(context, call, Intrinsic::Sin);
}

Expr* checkCos(Context& context, const BuiltinCall& call) {
  return realFunction(context, call, Intrinsic::Cos);
}

Expr* checkExp(Context& context, const BuiltinCall& call) {
  return realFunction(context, call, Intrinsic::Exp);
}

Expr* checkLn(Context& context, const BuiltinCall& call) {
  return realFunction(context, call, Intrinsic::Ln);
}

Expr* checkSqrt(Context& context, const BuiltinCall& call) {
  return realFunction(context, call, Intrinsic::Sqrt);
}

Expr* checkArctan(Context& context, const BuiltinCall& call) {
  return realFunction(context, call, Intrinsic::Arctan);
}

Expr* checkInt(Context& context, const BuiltinCall& call) {
  return realFunction(context, call, Intrinsic::Int);
}

Expr* checkFrac(Context& context, const BuiltinCall& call) {
  return realFunction(context, call, Intrinsic::Frac);
}

Expr* checkPi(Context& context, const BuiltinCall& call) {
  const RealType* type = context.types.literalExtended;
  return context.constant(call.span, type,
                          RealValue::parse("3.14159265358979323846264338327950288", type->format));
}

Expr* checkTruncOrRound(Context& context, const BuiltinCall& call) {
  Expr* number = decodeReal48(context, valueOf(context, call[0]));
  if (isCurrency(number->type) ||
      (number->type->is(TypeKind::Integer) && context.has(Feature::ExtendedNames)))
    number = convert(context, number, context.types.extended);
  if (!number->type->is(TypeKind::Real)) return rejectArgument(context, call, number, "a real number");
  const Intrinsic round =
      context.has(Feature::RoundHalfToEven) ? Intrinsic::RoundHalfToEven : Intrinsic::RoundHalfAway;
  return apply(context, call, call.is(BuiltinId::Trunc) ? Intrinsic::Trunc : round, number,
               signedNumberType(context, context.types.integer, 8));
}

Expr* checkOrd(Context& context, const BuiltinCall& call) {
  Expr* value = valueOf(context, call[0]);
  if (!isa<OrdinalType>(value->type)) return rejectArgument(context, call, value, "an ordinal value");
  const bool isByte =
      value->type->size == 1 && !value->type->is(TypeKind::Enumeration) && context.has(Feature::SizedNumbers);
  const bool isSigned = cast<OrdinalType>(value->type)->isTrueAllOnes;
  const Type* type = isByte || value->type->size == 8 ? context.types.integerOf(value->type->size, isSigned)
                                                      : context.types.integer;
  return asValue(value->type->is(TypeKind::Integer) ? value : convertUnchecked(context, value, type),
                 call.span);
}

Expr* checkChr(Context& context, const BuiltinCall& call) {
  Expr* code = valueOf(context, call[0]);
  if (!code->type->is(TypeKind::Integer)) return rejectArgument(context, call, code, "an integer");
  const Type* type = context.types.character;
  return asValue(
      context.has(Feature::Casts) ? convertUnchecked(context, code, type) : convert(context, code, type),
      call.span);
}

Expr* checkSuccOrPred(Context& context, const BuiltinCall& call) {
  Expr* value = valueOf(context, call[0]);
  if (!isa<OrdinalType>(value->type)) return rejectArgument(context, call, value, "an ordinal value");
  const OrdinalType* host = cast<OrdinalType>(value->type)->host;
  if (host->is(TypeKind::Integer) && isa<ConstantExpr>(value)) host = context.types.int64;
  if (const auto* constant = dyn_cast<ConstantExpr>(value);
      constant && host->is(TypeKind::Enumeration) &&
      constant->ordinal() == (call.is(BuiltinId::Succ) ? host->range.high : host->range.low))
    context.report(Diag::ConstantOutOfRange, call.span, context.sources.text(call.span),
                   describeRange(host->range, host));
  return apply(context, call, call.is(BuiltinId::Succ) ? Intrinsic::Succ : Intrinsic::Pred,
               convert(context, value, host), host);
}

Expr* checkOdd(Context& context, const BuiltinCall& call) {
  Expr* number = decodeReal48(context, valueOf(context, call[0]));
  if (!number->type->is(TypeKind::Integer)) return rejectArgument(context, call, number, "an integer");
  return apply(context, call, Intrinsic::Odd, number, context.types.boolean);
}

Expr* checkIncOrDec(Context& context, const BuiltinCall& call) {
  Expr* variable = changedVariable(context, call[0]);
  if (!isa<OrdinalType, PointerType>(variable->type)) {
    Expr* next = call.size() == 1 && !isInvalid(variable)
                     ? applyUserOperator(context, call.builtin->spelling, variable, call.span)
                     : nullptr;
    return next ? context.asExpr(assign(context, variable, next))
                : rejectArgument(context, call, variable, "an ordinal variable or a pointer");
  }
  Expr* step = call.size() > 1 ? valueOf(context, call[1]) : context.integer(call.span, 1);
  if (!isa<OrdinalType>(step->type)) return rejectArgument(context, call, step, "an integer");
  const auto stepBy = [&](Expr* amount) {
    return withFoundOnce(context, variable, [&](Expr* place) {
      return context.stmt<AssignStmt>(
          call.span, place,
          stepped(context, call.is(BuiltinId::Inc) ? Tok::Plus : Tok::Minus, place, amount));
    });
  };
  // As in Free Pascal, the step is evaluated before the variable. The order matters only if one of them
  // contains a call.
  const bool isReadInPlace = isVariable(step) && step->type->size >= variable->type->size;
  if (!containsCall(step) && !containsCall(variable)) return context.asExpr(stepBy(step));
  return context.asExpr(isReadInPlace ? withFoundOnce(context, step, stepBy)
                                      : withComputedOnce(context, step, stepBy));
}

Expr* checkIncludeOrExclude(Context& context, const BuiltinCall& call) {
  Expr* variable = changedVariable(context, call[0]);
  if (!isa<SetType>(variable->type)) return rejectArgument(context, call, variable, "a set");
  const SetMember member{compatibleValueOf(context, call[1], cast<SetType>(variable->type)->base)};
  Expr* one =
      context.expr<BracketsExpr>(call.span, context.types.none, context.arena.copy(llvm::ArrayRef(member)));
  return context.asExpr(withFoundOnce(context, variable, [&](Expr* place) {
    return assign(context, place,
                  applyBinary(context, call.is(BuiltinId::Include) ? Tok::Plus : Tok::Minus, place, one));
  }));
}

Expr* checkReal2Double(Context& context, const BuiltinCall& call) {
  Expr* bytes = coerce(context, call[0], context.types.real48);
  return isInvalid(bytes) ? bytes
                          : context.intrinsic(call.span, context.types.real, Intrinsic::FromReal48, bytes);
}

}  // namespace pasc
