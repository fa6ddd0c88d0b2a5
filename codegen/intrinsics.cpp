#include "codegen/intrinsics.h"

#include "codegen/arithmetic.h"
#include "codegen/checks.h"
#include "codegen/expressions.h"
#include "codegen/files.h"
#include "codegen/lifetime.h"
#include "codegen/places.h"
#include "symtab/describe.h"

namespace pasc {
namespace {

llvm::Value* emitAbs(Emitter& emitter, const IntrinsicExpr* call, llvm::Value* number) {
  if (call->type->is(TypeKind::Real)) return emitter.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, number);
  llvm::Value* negated = emitNegation(emitter, number, call->type, call->span.begin);
  return emitter.CreateSelect(emitter.CreateIsNeg(number), negated, number);
}

// The function has no value unless its argument stands in `relation` to zero.
llvm::Value* checkedArgument(Emitter& emitter, const IntrinsicExpr* call, llvm::Value* number,
                             llvm::CmpInst::Predicate relation, Fault fault) {
  if (emitter.state.checks.realOperations)
    check(emitter, emitter.CreateFCmp(relation, number, llvm::Constant::getNullValue(number->getType())),
          {fault, call->span.begin, "", "", {number}});
  return number;
}

llvm::Value* emitRealToInteger(Emitter& emitter, const IntrinsicExpr* call, llvm::Value* number) {
  if (call->intrinsic == Intrinsic::RoundHalfAway)
    number = emitter.CreateUnaryIntrinsic(llvm::Intrinsic::round, number);
  if (emitter.state.checks.realOperations) {
    const Interval range = cast<OrdinalType>(call->type)->range;
    const auto real = [&](Ordinal value) {
      return llvm::ConstantFP::get(number->getType(), static_cast<double>(value));
    };
    llvm::Value* isHighEnough = emitter.CreateFCmpOGT(number, real(range.low - 1));
    check(emitter, emitter.CreateAnd(isHighEnough, emitter.CreateFCmpOLT(number, real(range.high + 1))),
          {Fault::RealToInteger, call->span.begin, toText(call->type), "", {number}});
  }
  llvm::Type* type = emitter.typeOf(call->type);
  if (call->intrinsic == Intrinsic::RoundHalfToEven)
    return emitter.CreateIntrinsic(type, llvm::Intrinsic::lrint, number);
  return emitter.CreateFreeze(emitter.CreateFPToSI(number, type));
}

llvm::Value* emitStep(Emitter& emitter, const IntrinsicExpr* call, llvm::Value* value, int step) {
  const auto* type = cast<OrdinalType>(call->type);
  llvm::Value* next = emitter.CreateAdd(emitter.widen(value, type), emitter.wide(step));
  if (emitter.state.checks.range) checkRange(emitter, next, type, type, call->span.begin);
  return emitter.CreateTrunc(next, value->getType());
}

llvm::Value* emitFunction(Emitter& emitter, const IntrinsicExpr* call) {
  namespace id = llvm::Intrinsic;
  llvm::Value* x = emitValue(emitter, call->arguments[0]);
  const auto apply = [&](id::ID function, llvm::Value* argument) {
    return emitter.CreateUnaryIntrinsic(function, argument);
  };
  switch (call->intrinsic) {
    case Intrinsic::Abs: return emitAbs(emitter, call, x);
    case Intrinsic::Sqr:
      return emitArithmetic(emitter, {BinaryOp::Multiply, x, x, call->type, call->span.begin});
    case Intrinsic::Sin: return apply(id::sin, x);
    case Intrinsic::Cos: return apply(id::cos, x);
    case Intrinsic::Arctan: return apply(id::atan, x);
    case Intrinsic::Exp: return checkedReal(emitter, apply(id::exp, x), call->span.begin);
    case Intrinsic::Ln:
      return apply(id::log, checkedArgument(emitter, call, x, llvm::CmpInst::FCMP_OGT, Fault::Logarithm));
    case Intrinsic::Sqrt:
      return apply(id::sqrt, checkedArgument(emitter, call, x, llvm::CmpInst::FCMP_OGE, Fault::NegativeRoot));
    case Intrinsic::Succ: return emitStep(emitter, call, x, 1);
    case Intrinsic::Pred: return emitStep(emitter, call, x, -1);
    case Intrinsic::Odd: return emitter.CreateTrunc(x, emitter.getInt1Ty());
    default: return emitRealToInteger(emitter, call, x);
  }
}

llvm::Value* emitNew(Emitter& emitter, const IntrinsicExpr* call) {
  llvm::Value* pointer = emitter.callExternal("pas_new", emitter.getPtrTy(),
                                              emitter.wide(cast<PointerType>(call->type)->domain->size));
  emitter.emitIf(emitter.CreateIsNull(pointer), "new.failed",
                 [&] { checkPendingFault(emitter, call->span.begin); });
  return pointer;
}

llvm::Value* emitDispose(Emitter& emitter, const Expr* argument) {
  llvm::Value* pointer = emitValue(emitter, argument);
  checkNotNil(emitter, pointer, argument, Fault::NilDispose);
  finalize(emitter, pointer, cast<PointerType>(argument->type)->domain);
  return emitter.callExternal("pas_dispose", emitter.getVoidTy(), pointer);
}

// A packed array is laid out like any other, so this is a plain copy.
llvm::Value* emitPackOrUnpack(Emitter& emitter, const IntrinsicExpr* call) {
  const Expr* unpacked = call->arguments[0];
  const Expr* start = call->arguments[1];
  const Expr* packed = call->arguments[2];
  llvm::Value* first = emitWide(emitter, start);
  llvm::Value* last = emitter.CreateAdd(
      first, emitter.CreateSub(emitLength(emitter, cast<ArrayType>(packed->type)), emitter.wide(1)));
  checkIndex(emitter, unpacked, first, start->span.begin);
  checkIndex(emitter, unpacked, last, start->span.begin);
  llvm::Value* from =
      elementAddress(emitter, emitAddress(emitter, unpacked), cast<ArrayType>(unpacked->type), first);
  llvm::Value* to = emitAddress(emitter, packed);
  if (call->intrinsic == Intrinsic::Unpack) std::swap(from, to);
  return emitter.CreateMemMove(to, llvm::Align(1), from, llvm::Align(1), emitSize(emitter, packed->type));
}

}  // namespace

llvm::Value* emitIntrinsic(Emitter& emitter, const IntrinsicExpr* call) {
  switch (call->intrinsic) {
    case Intrinsic::New: return emitNew(emitter, call);
    case Intrinsic::Dispose: return emitDispose(emitter, call->arguments[0]);
    case Intrinsic::Pack:
    case Intrinsic::Unpack: return emitPackOrUnpack(emitter, call);
    default:
      return isa<FileType>(call->arguments[0]->type) ? emitFileIntrinsic(emitter, call)
                                                     : emitFunction(emitter, call);
  }
}

}  // namespace pasc
