#include "codegen/expressions/intrinsics.h"

#include "codegen/checks/active_variants.h"
#include "codegen/checks/checks.h"
#include "codegen/checks/origins.h"
#include "codegen/checks/pinned_variables.h"
#include "codegen/checks/reals.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/control/c_calls.h"
#include "codegen/control/jumps.h"
#include "codegen/expressions/arithmetic.h"
#include "codegen/expressions/calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/files.h"
#include "codegen/expressions/places.h"
#include "codegen/expressions/real48.h"
#include "codegen/expressions/sequences.h"
#include "codegen/memory/counted_references.h"
#include "codegen/memory/lifetime.h"
#include "codegen/memory/temporaries.h"
#include "codegen/objects/methods.h"
#include "codegen/objects/type_information.h"
#include "symtab/describe.h"

namespace pasc {
namespace {

llvm::Value* emitAbs(Emitter& emitter, const IntrinsicExpr* call, llvm::Value* number) {
  if (call->type->is(TypeKind::Real)) return emitter.CreateUnaryIntrinsic(llvm::Intrinsic::fabs, number);
  llvm::Value* negated = emitNegation(emitter, number, call->type, call->span.begin);
  return emitter.CreateSelect(emitter.CreateIsNeg(number), negated, number);
}

// Free Pascal takes the logarithm of zero for a division by it.
llvm::Value* checkedArgument(Emitter& emitter, const IntrinsicExpr* call, llvm::Value* number,
                             Fault ifNegative) {
  const Position position = call->span.begin;
  if (!emitter.checksAt(position).realOperations) return number;
  llvm::Value* zero = llvm::Constant::getNullValue(number->getType());
  const bool isLogarithm = call->intrinsic == Intrinsic::Ln;
  if (isLogarithm && !emitter.state.program.isStandard)
    checkReal(emitter, emitter.CreateFCmpUNE(number, zero), RealFault::ZeroDivide,
              {Fault::LogarithmOfZero, position});
  const bool refusesZero = isLogarithm && emitter.state.program.isStandard;
  checkReal(emitter, refusesZero ? emitter.CreateFCmpUGT(number, zero) : emitter.CreateFCmpUGE(number, zero),
            RealFault::Invalid, {ifNegative, position, "", "", {number}});
  return number;
}

// Without its check, what does not fit becomes the lowest integer, as the processor has it.
llvm::Value* emitRealToInteger(Emitter& emitter, const IntrinsicExpr* call, llvm::Value* number) {
  if (call->intrinsic == Intrinsic::RoundHalfAway)
    number = emitter.CreateUnaryIntrinsic(llvm::Intrinsic::round, number);
  const Interval range = cast<OrdinalType>(call->type)->range;
  const auto real = [&](Ordinal value) {
    return llvm::ConstantFP::get(number->getType(), static_cast<double>(value));
  };
  llvm::Value* isHighEnough = call->type->size == 8 ? emitter.CreateFCmpOGE(number, real(range.low))
                                                    : emitter.CreateFCmpOGT(number, real(range.low - 1));
  llvm::Value* fits = emitter.CreateAnd(isHighEnough, emitter.CreateFCmpOLT(number, real(range.high + 1)));
  if (emitter.checksAt(call->span.begin).realOperations)
    checkReal(emitter, fits, RealFault::Invalid,
              {Fault::RealToInteger, call->span.begin, toText(call->type), "", {number}});
  llvm::Value* whole = call->intrinsic == Intrinsic::RoundHalfToEven
                           ? emitter.roundToInteger(number)
                           : emitter.CreateFPToSI(number, emitter.typeOf(call->type));
  return emitter.CreateSelect(fits, whole, emitter.ordinal(range.low, call->type));
}

llvm::Value* emitStep(Emitter& emitter, const IntrinsicExpr* call, llvm::Value* value, int step) {
  const auto* type = cast<OrdinalType>(call->type);
  llvm::Value* next = emitter.CreateAdd(emitter.widen(value, type), emitter.wide(step));
  if (emitter.checksAt(call->span.begin).range) checkRange(emitter, next, type, type, call->span.begin);
  return emitter.CreateTrunc(next, type->is(TypeKind::Boolean) ? emitter.getInt1Ty() : value->getType());
}

llvm::Value* emitFunction(Emitter& emitter, const IntrinsicExpr* call) {
  namespace id = llvm::Intrinsic;
  llvm::Value* x = emitValue(emitter, call->arguments[0]);
  const auto apply = [&](id::ID function, llvm::Value* argument) {
    return emitter.CreateUnaryIntrinsic(function, argument);
  };
  // See runtime/numbers/x87_math.h.
  const auto applyOrCall = [&](id::ID function, Runtime ofExtended) -> llvm::Value* {
    return x->getType()->isX86_FP80Ty() ? emitter.callRuntime(ofExtended, x) : apply(function, x);
  };
  switch (call->intrinsic) {
    case Intrinsic::Abs: return emitAbs(emitter, call, x);
    case Intrinsic::Sqr:
      return emitArithmetic(emitter, {BinaryOp::Multiply, x, x, call->type, call->span.begin});
    case Intrinsic::Sin: return applyOrCall(id::sin, Runtime::pas_sin);
    case Intrinsic::Cos: return applyOrCall(id::cos, Runtime::pas_cos);
    case Intrinsic::Arctan: return apply(id::atan, x);
    case Intrinsic::Exp:
      return checkedResult(emitter, applyOrCall(id::exp, Runtime::pas_exp), x, call->span.begin);
    case Intrinsic::Ln: return apply(id::log, checkedArgument(emitter, call, x, Fault::Logarithm));
    case Intrinsic::Sqrt: return apply(id::sqrt, checkedArgument(emitter, call, x, Fault::NegativeRoot));
    case Intrinsic::Int: return apply(id::trunc, x);
    case Intrinsic::Frac: return emitter.CreateFSub(x, apply(id::trunc, x));
    case Intrinsic::FromReal48: return fromReal48(emitter, x);
    case Intrinsic::ToReal48: return toReal48(emitter, x, call);
    case Intrinsic::Succ: return emitStep(emitter, call, x, 1);
    case Intrinsic::Pred: return emitStep(emitter, call, x, -1);
    case Intrinsic::Odd: return emitter.CreateTrunc(x, emitter.getInt1Ty());
    default: return emitRealToInteger(emitter, call, x);
  }
}

llvm::Value* emitNew(Emitter& emitter, const IntrinsicExpr* call) {
  const Type* domain = cast<PointerType>(call->type)->domain;
  llvm::Value* pointer = emitter.callRuntime(Runtime::pas_new, emitter.wide(domain->size));
  emitter.emitIf(emitter.CreateIsNull(pointer), "new.failed",
                 [&] { checkPendingFault(emitter, call->span.begin); });
  noteOrigin(emitter, pointer, domain, call->span.begin);
  markUndefined(emitter, pointer, domain);
  initializeZeroed(emitter, pointer, domain);
  noteChosenVariants(emitter, pointer, domain, call->arguments);
  return pointer;
}

llvm::Value* emitDispose(Emitter& emitter, const IntrinsicExpr* call) {
  const Expr* argument = call->arguments[0];
  const Type* domain = cast<PointerType>(argument->type)->domain;
  const uint64_t size = domain ? domain->size : 0;
  llvm::Value* address = emitAddress(emitter, argument);
  checkDefined(emitter, address, argument);
  llvm::Value* pointer = emitter.load(address, argument->type);
  checkNotNil(emitter, pointer, argument, Fault::NilDispose);
  checkNotDisposed(emitter, pointer, argument);
  checkChosenVariants(emitter, pointer, argument, call->arguments.drop_front());
  checkNotPinned(emitter, pointer, size, argument->span.begin, "the variable that this disposes of");
  if (domain) release(emitter, pointer, domain);
  if (!usesShadowMemory(emitter)) return emitter.callRuntime(Runtime::pas_dispose, pointer);
  return emitter.callRuntime(Runtime::pas_retire, {pointer, emitter.wide(size)});
}

// A packed array is laid out like any other, so this is a plain copy.
llvm::Value* emitPackOrUnpack(Emitter& emitter, const IntrinsicExpr* call) {
  const Expr* unpacked = call->arguments[0];
  const Expr* start = call->arguments[1];
  const Expr* packed = call->arguments[2];
  llvm::Value* first = emitWide(emitter, start);
  llvm::Value* last = emitter.CreateAdd(
      first, emitter.CreateSub(emitLength(emitter, cast<ArrayType>(packed->type)), emitter.wide(1)));
  const Indexed indexed = emitIndexed(emitter, unpacked, false);
  checkIndex(emitter, indexed, first, start->span.begin);
  checkIndex(emitter, indexed, last, start->span.begin);
  llvm::Value* from = elementAddress(emitter, indexed, first);
  llvm::Value* to = emitAddress(emitter, packed);
  if (call->intrinsic == Intrinsic::Unpack) std::swap(from, to);
  llvm::Value* size = emitSize(emitter, packed->type);
  checkElementsDefined(emitter, from, size, call->intrinsic == Intrinsic::Pack ? unpacked : packed);
  mark(emitter, to, size, Mark::Defined);
  return emitter.CreateMemMove(to, llvm::Align(1), from, llvm::Align(1), size);
}

llvm::Value* emitUnique(Emitter& emitter, const IntrinsicExpr* call) {
  llvm::Value* variable = emitAddress(emitter, call->arguments[0]);
  unshareString(emitter, call->type, variable);
  return variable;
}

llvm::Value* emitZero(Emitter& emitter, const IntrinsicExpr* call) {
  if (!yieldsTemporary(call)) return llvm::Constant::getNullValue(emitter.typeOf(call->type));
  llvm::Value* temporary = emitter.temporary(call->type);
  emitter.clear(temporary, call->type);
  return temporary;
}

llvm::Value* emitAssert(Emitter& emitter, const IntrinsicExpr* call) {
  if (!emitter.checksAt(call->span.begin).assertions) return nullptr;
  const auto* message = dyn_cast<ConstantExpr>(call->arguments[1]);
  const Failure failure{Fault::Assertion, call->span.begin,
                        message ? quoteText(message->string()) : quote(emitter, call->arguments[1])};
  llvm::Value* holds = emitTruth(emitter, call->arguments[0]);
  if (!emitter.state.program.hooksRuntime) {
    check(emitter, holds, failure);
    return nullptr;
  }
  emitter.emitIf(emitter.CreateNot(holds), "assertion.failed", [&] {
    const auto [text, length] = emitElements(emitter, call->arguments[1]);
    llvm::Value* isHandled = emitter.callRuntime(Runtime::pas_assertion_is_handled,
                                                 {siteAt(emitter, call->span.begin), text, length});
    emitUnwindTest(emitter);
    check(emitter, emitter.CreateIsNotNull(isHandled), failure);
  });
  return nullptr;
}

llvm::Value* emitAbstractCall(Emitter& emitter) {
  const Routine* method = emitter.routine;
  check(emitter, emitter.getFalse(),
        {Fault::AbstractCall, method->declaration.begin,
         quoteText(toText(method->memberOf) + "." + toText(method))});
  return nullptr;
}

llvm::Value* passToRuntime(Emitter& emitter, const IntrinsicExpr* call, Runtime routine) {
  llvm::SmallVector<llvm::Value*, 8> arguments;
  for (const Expr* argument : call->arguments) emitArgument(emitter, argument, arguments);
  llvm::Value* result = emitter.callRuntime(routine, arguments);
  if (!call->type->isCounted()) return result;
  llvm::Value* kept = ownedTemporary(emitter, call->type);
  storeOwned(emitter, result, kept);
  return kept;
}

}  // namespace

llvm::Value* emitIntrinsic(Emitter& emitter, const IntrinsicExpr* call) {
  switch (call->intrinsic) {
    case Intrinsic::New: return emitNew(emitter, call);
    case Intrinsic::Dispose: return emitDispose(emitter, call);
    case Intrinsic::Pack:
    case Intrinsic::Unpack: return emitPackOrUnpack(emitter, call);
    case Intrinsic::Length:
      return emitter.CreateTrunc(emitElements(emitter, call->arguments[0]).length,
                                 emitter.typeOf(call->type));
    case Intrinsic::Unique: return emitUnique(emitter, call);
    case Intrinsic::Resize: return emitResize(emitter, call);
    case Intrinsic::Splice: return emitSplice(emitter, call);
    case Intrinsic::Zero: return emitZero(emitter, call);
    case Intrinsic::SetJump: return emitSetJump(emitter, emitAddress(emitter, call->arguments[0]));
    case Intrinsic::Assert: return emitAssert(emitter, call);
    case Intrinsic::ScratchMark: return passToRuntime(emitter, call, Runtime::pas_scratch_mark);
    case Intrinsic::ScratchTake: return passToRuntime(emitter, call, Runtime::pas_scratch_take);
    case Intrinsic::ValInteger: return passToRuntime(emitter, call, Runtime::pas_val_integer);
    case Intrinsic::ValReal: return passToRuntime(emitter, call, Runtime::pas_val_real);
    case Intrinsic::ValEnumeration: return passToRuntime(emitter, call, Runtime::pas_val_enumeration);
    case Intrinsic::TableOf: return emitTableOf(emitter, call->arguments[0]);
    case Intrinsic::TypeInfo:
      return informationOn(emitter.state, cast<PointerType>(call->arguments[0]->type)->domain);
    case Intrinsic::AbstractCall: return emitAbstractCall(emitter);
    default:
      return isa<FileType>(call->arguments[0]->type) ? emitFileIntrinsic(emitter, call)
                                                     : emitFunction(emitter, call);
  }
}

}  // namespace pasc
