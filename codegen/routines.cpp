#include "codegen/routines.h"

#include "codegen/checks.h"
#include "codegen/files.h"
#include "codegen/frames.h"
#include "codegen/jumps.h"
#include "codegen/lifetime.h"
#include "codegen/places.h"
#include "codegen/statements.h"

namespace pasc {
namespace {

// The run-time library leaves room below the limit for any frame, so the test can come after it is made.
void checkStack(Emitter& emitter) {
  const Routine* routine = emitter.routine;
  if (!emitter.state.checks.stack || !routine->mayRecurse) return;
  // Recursion that the optimiser turned into a loop would never end.
  emitter.function->addFnAttr("disable-tail-calls", "true");
  llvm::Value* limit = emitter.CreateLoad(
      emitter.getPtrTy(), emitter.state.module.getOrInsertGlobal("pas_stack_limit", emitter.getPtrTy()));
  check(emitter, emitter.CreateICmpUGT(emitter.CreateStackSave(), limit),
        {Fault::Stack, routine->declaration.begin, routine->spelling.str()});
}

void receive(Emitter& emitter, const Variable* variable, llvm::Value* argument) {
  argument->setName(variable->spelling + ".argument");
  if (isIndirect(variable))
    emitter.CreateStore(argument, slotOf(emitter, variable));
  else
    emitter.store(argument, slotOf(emitter, variable), variable->type);
}

// Its size is known only once the bounds have been received.
void copyConformantArray(Emitter& emitter, const Variable* parameter) {
  llvm::Value* size = emitSize(emitter, parameter->type);
  llvm::AllocaInst* copy = emitter.CreateAlloca(emitter.getInt8Ty(), size, parameter->spelling + ".copy");
  copy->setAlignment(llvm::Align(parameter->type->alignment));
  emitter.CreateMemCpy(copy, copy->getAlign(), addressOf(emitter, parameter), llvm::Align(1), size);
  emitter.CreateStore(copy, slotOf(emitter, parameter));
}

void receiveArguments(Emitter& emitter) {
  const RoutineType& signature = emitter.routine->signature();
  llvm::Argument* argument = emitter.function->arg_begin();
  if (returnsAggregate(signature)) receive(emitter, emitter.routine->result, argument++);
  for (const Variable* parameter : llvm::concat<Variable* const>(signature.parameters, signature.bounds))
    receive(emitter, parameter, argument++);
  for (const Variable* parameter : signature.parameters)
    if (parameter->role == Role::ValueParameter && isIndirect(parameter))
      copyConformantArray(emitter, parameter);
}

void emitPrologue(Emitter& emitter) {
  if (emitter.routine->isOutermost()) return bindExternalFiles(emitter);
  allocateVariables(emitter);
  checkStack(emitter);
  receiveArguments(emitter);
  for (const Variable* variable : emitter.routine->block->variables)
    initialize(emitter, addressOf(emitter, variable), variable->type);
}

void emitEpilogue(Emitter& emitter) {
  const Routine* routine = emitter.routine;
  emitter.enter(emitter.exit);
  for (const Variable* variable : routine->block->variables)
    if (variable->type->holdsFile && !routine->isOutermost())
      finalize(emitter, addressOf(emitter, variable), variable->type);
  if (emitter.function->getReturnType()->isVoidTy())
    emitter.CreateRetVoid();
  else
    emitter.CreateRet(valueOf(emitter, routine->result));
}

}  // namespace

void emitRoutine(ModuleState& state, const Routine* routine) {
  Emitter emitter(state, routine);
  createJumpTargets(emitter);
  emitPrologue(emitter);
  emitStatement(emitter, routine->block->body);
  emitLandingPlace(emitter);
  emitEpilogue(emitter);
}

}  // namespace pasc
