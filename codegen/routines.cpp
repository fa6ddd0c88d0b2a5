#include "codegen/routines.h"

#include "codegen/checks.h"
#include "codegen/debug_info.h"
#include "codegen/debug_locals.h"
#include "codegen/frames.h"
#include "codegen/jumps.h"
#include "codegen/lifetime.h"
#include "codegen/places.h"
#include "codegen/sequences.h"
#include "codegen/statements.h"
#include "codegen/tracking.h"
#include "codegen/tracking_references.h"
#include "source/crash_note.h"

namespace pasc {
namespace {

// The run-time library leaves room below the limit for any frame. Both sides of the test are the same
// throughout an activation, so that routines inlined in one another share it.
void checkStack(Emitter& emitter) {
  const Routine* routine = emitter.routine;
  if (!emitter.checksAt(routine->declaration.begin).stack || !routine->mayRecurse) return;
  // Recursion that the optimiser turned into a loop would never end.
  emitter.function->addFnAttr("disable-tail-calls", "true");
  llvm::LoadInst* limit =
      emitter.CreateLoad(emitter.getPtrTy(), emitter.runtimeVariable("pas_stack_limit", emitter.getPtrTy()));
  limit->setMetadata(llvm::LLVMContext::MD_invariant_load, llvm::MDNode::get(emitter.getContext(), {}));
  llvm::Value* frame =
      emitter.CreateIntrinsic(emitter.getPtrTy(), llvm::Intrinsic::addressofreturnaddress, {});
  check(emitter, emitter.CreateICmpUGT(frame, limit),
        {Fault::Stack, routine->declaration.begin, routine->spelling.str()});
}

void receive(Emitter& emitter, const Variable* variable, llvm::Argument*& argument) {
  llvm::Value* slot = slotOf(emitter, variable);
  argument->setName(variable->spelling + ".argument");
  if (isIndirect(variable) || variable->type->is(TypeKind::OpenArray))
    emitter.CreateStore(argument++, slot);
  else
    emitter.store(argument++, slot, variable->type);
  if (variable->type->is(TypeKind::OpenArray))
    emitter.CreateStore(argument++, emitter.CreateInBoundsPtrAdd(slot, emitter.wide(sizeof(void*))));
}

bool hasRunTimeLength(const Variable* parameter) {
  return parameter->type->is(TypeKind::OpenArray) || isIndirect(parameter);
}

Elements elementsOf(Emitter& emitter, const Variable* parameter) {
  VariableExpr use{{{ExprKind::Variable, false, parameter->declaration, parameter->type}},
                   const_cast<Variable*>(parameter)};
  return emitElements(emitter, &use);
}

void forElements(Emitter& emitter, llvm::StringRef action, const Variable* parameter) {
  const Type* element = cast<SequenceType>(parameter->type)->element;
  if (!element->isManaged) return;
  const auto [data, length] = elementsOf(emitter, parameter);
  emitter.callExternal(action, emitter.getVoidTy(),
                       {data, length, emitter.state.constants.layoutOf(element)});
}

// A value parameter has a value of its own. The size of a conformant array is known only once its bounds are.
void copyParameter(Emitter& emitter, const Variable* parameter) {
  if (!hasRunTimeLength(parameter)) {
    if (parameter->type->isManaged) retain(emitter, slotOf(emitter, parameter), parameter->type);
    return;
  }
  const Type* element = cast<SequenceType>(parameter->type)->element;
  const auto [data, length] = elementsOf(emitter, parameter);
  llvm::Value* size = emitter.CreateMul(length, emitSize(emitter, element));
  llvm::AllocaInst* copy = emitter.CreateAlloca(emitter.getInt8Ty(), size, parameter->spelling + ".copy");
  copy->setAlignment(llvm::Align(element->alignment));
  emitter.CreateMemCpy(copy, copy->getAlign(), data, llvm::Align(1), size);
  emitter.CreateStore(copy, slotOf(emitter, parameter));
  mark(emitter, copy, size, Mark::Defined);
  forElements(emitter, "pas_retain_parts", parameter);
}

void receiveArguments(Emitter& emitter) {
  const RoutineType& signature = emitter.routine->signature();
  llvm::Argument* argument = emitter.function->arg_begin();
  if (returnsAggregate(signature)) receive(emitter, emitter.routine->result, argument);
  for (const Variable* parameter : llvm::concat<Variable* const>(signature.parameters, signature.bounds))
    receive(emitter, parameter, argument);
}

void prepareParameters(Emitter& emitter) {
  const RoutineType& signature = emitter.routine->signature();
  for (const Variable* parameter : signature.parameters)
    if (parameter->role == Role::ValueParameter) copyParameter(emitter, parameter);
  for (const Variable* parameter : signature.parameters)
    if (parameter->role == Role::OutParameter && parameter->type->isManaged && !parameter->type->holdsFile)
      release(emitter, addressOf(emitter, parameter), parameter->type);
}

// The stack is checked last, when all that the exit releases is in order.
void emitPrologue(Emitter& emitter) {
  const llvm::ArrayRef<const Variable*> variables = emitter.routine->block->variables;
  allocateVariables(emitter);
  describeVariables(emitter);
  receiveArguments(emitter);
  for (const Variable* variable : variables) {
    llvm::Value* address = addressOf(emitter, variable);
    initialize(emitter, address, variable->type);
    if (!isIndirect(variable) && !variable->initializer)
      markUndefined(emitter, address, variable->type);
    else
      markDefined(emitter, address, variable->type);
  }
  // A debugger stops at the first code that has a line. By now, every variable can be shown.
  setSourcePosition(emitter, emitter.routine->block->body->span.begin);
  prepareParameters(emitter);
  checkStack(emitter);
  for (const Variable* variable : variables)
    if (variable->initializer) emitStatement(emitter, variable->initializer);
}

void releaseVariables(Emitter& emitter) {
  for (const Variable* variable : variablesOf(*emitter.routine)) {
    if (variable->role == Role::ValueParameter && hasRunTimeLength(variable))
      forElements(emitter, "pas_release_parts", variable);
    else if ((variable->role == Role::ValueParameter || variable->role == Role::Declared) &&
             variable->type->isManaged)
      release(emitter, addressOf(emitter, variable), variable->type);
  }
}

void emitEpilogue(Emitter& emitter) {
  const Routine* routine = emitter.routine;
  emitter.enter(emitter.exit);
  dropStaleReferences(emitter);
  releaseOwned(emitter);
  if (!routine->isOutermost()) releaseVariables(emitter);
  if (emitter.function->getReturnType()->isVoidTy())
    emitter.CreateRetVoid();
  else
    emitter.CreateRet(valueOf(emitter, routine->result));
}

}  // namespace

void emitRoutine(ModuleState& state, const Routine* routine) {
  const CrashNote note("Generating code for", state.sources, routine->block->body->span);
  Emitter emitter(state, routine, state.functionOf(routine));
  if (state.debugInfo) state.debugInfo->describe(routine, *emitter.function, routine == state.program.main);
  createJumpTargets(emitter);
  if (!routine->isOutermost()) emitPrologue(emitter);
  emitStatement(emitter, routine->block->body);
  setSourcePosition(emitter, routine->block->end.begin);
  checkResultDefined(emitter);
  emitLandingPlace(emitter);
  emitEpilogue(emitter);
}

}  // namespace pasc
