#include "codegen/calls.h"

#include "codegen/expressions.h"
#include "codegen/frames.h"
#include "codegen/jumps.h"
#include "codegen/places.h"

namespace pasc {
namespace {

using Arguments = llvm::SmallVector<llvm::Value*, 8>;

Arguments emitArguments(Emitter& emitter, const RoutineType& signature, const CallExpr* call) {
  Arguments arguments;
  if (returnsAggregate(signature)) arguments.push_back(emitter.temporary(signature.result));
  for (const auto [index, argument] : llvm::enumerate(call->arguments)) {
    const bool byReference =
        index < signature.parameters.size() && signature.parameters[index]->isReference();
    arguments.push_back(byReference ? emitAddress(emitter, argument) : emitValue(emitter, argument));
  }
  return arguments;
}

llvm::Value* callDirectly(Emitter& emitter, const Routine* routine, Arguments arguments) {
  if (routine->isNested()) arguments.push_back(frameOf(emitter, routine->parent));
  return emitter.CreateCall(emitter.state.functionOf(routine), arguments);
}

// Only a nested routine takes a link, so that all others have the signature that C would give them.
llvm::Value* callClosure(Emitter& emitter, llvm::Value* closure, const RoutineType& signature,
                         Arguments arguments) {
  llvm::Value* code = emitter.CreateExtractValue(closure, 0, "code");
  llvm::Value* link = emitter.CreateExtractValue(closure, 1, "link");
  llvm::BasicBlock* outer = emitter.newBlock("call.outer");
  llvm::BasicBlock* nested = emitter.newBlock("call.nested");
  llvm::BasicBlock* done = emitter.newBlock("call.end");
  emitter.CreateCondBr(emitter.CreateIsNull(link), outer, nested);
  emitter.enter(outer);
  llvm::Value* outerResult =
      emitter.CreateCall(functionType(emitter.getContext(), signature, false), code, arguments);
  emitter.CreateBr(done);
  emitter.enter(nested);
  arguments.push_back(link);
  llvm::Value* nestedResult =
      emitter.CreateCall(functionType(emitter.getContext(), signature, true), code, arguments);
  emitter.enter(done);
  if (outerResult->getType()->isVoidTy()) return outerResult;
  llvm::PHINode* result = emitter.CreatePHI(outerResult->getType(), 2);
  result->addIncoming(outerResult, outer);
  result->addIncoming(nestedResult, nested);
  return result;
}

}  // namespace

llvm::Value* emitCall(Emitter& emitter, const CallExpr* call) {
  const auto& signature = *cast<RoutineType>(call->callee->type);
  const Arguments arguments = emitArguments(emitter, signature, call);
  const auto* direct = dyn_cast<RoutineExpr>(call->callee);
  llvm::Value* result = direct ? callDirectly(emitter, direct->routine, arguments)
                               : callClosure(emitter, emitValue(emitter, call->callee), signature, arguments);
  emitUnwindTest(emitter);
  return returnsAggregate(signature) ? arguments.front() : result;
}

llvm::Value* emitClosure(Emitter& emitter, const RoutineExpr* expr) {
  const Routine* routine = expr->routine;
  llvm::Value* closure = emitter.CreateInsertValue(llvm::Constant::getNullValue(emitter.typeOf(expr->type)),
                                                   emitter.state.functionOf(routine), 0);
  return routine->isNested() ? emitter.CreateInsertValue(closure, frameOf(emitter, routine->parent), 1)
                             : closure;
}

}  // namespace pasc
