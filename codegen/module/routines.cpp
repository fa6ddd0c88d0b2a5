#include "codegen/module/routines.h"

#include "codegen/abi.h"
#include "codegen/checks/checks.h"
#include "codegen/checks/pinned_variables.h"
#include "codegen/checks/reals.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/control/c_calls.h"
#include "codegen/control/jumps.h"
#include "codegen/control/statements.h"
#include "codegen/debug/info.h"
#include "codegen/debug/locals.h"
#include "codegen/expressions/calls.h"
#include "codegen/expressions/places.h"
#include "codegen/expressions/sequences.h"
#include "codegen/memory/frames.h"
#include "codegen/memory/lifetime.h"
#include "codegen/memory/temporaries.h"
#include "source/crash_note.h"
#include "symtab/management.h"

namespace pasc {
namespace {

// The run-time library leaves room for any frame below the limit. Neither side of the test changes during a
// call, so routines that are inlined into one another share one test.
void checkStack(Emitter& emitter) {
  const Routine* routine = emitter.routine;
  if (!emitter.checksAt(routine->declaration.begin).stack || !routine->mayRecurse) return;
  // Recursion that the optimiser turned into a loop would never end.
  emitter.function->addFnAttr("disable-tail-calls", "true");
  llvm::LoadInst* limit = emitter.loadRuntime(Runtime::pas_stack_limit);
  limit->setMetadata(llvm::LLVMContext::MD_invariant_load, llvm::MDNode::get(emitter.getContext(), {}));
  llvm::Value* frame =
      emitter.CreateIntrinsic(emitter.getPtrTy(), llvm::Intrinsic::addressofreturnaddress, {});
  llvm::Value* hasRoom = emitter.CreateICmpUGT(frame, limit);
  if (emitter.state.program.isCalledBackFromC()) {  // A thread of C's has a stack elsewhere.
    llvm::Value* base = emitter.loadRuntime(Runtime::pas_stack_base);
    hasRoom = emitter.CreateOr(hasRoom, emitter.CreateICmpULT(frame, base));
  }
  check(emitter, hasRoom, {Fault::Stack, routine->declaration.begin, routine->spelling.str()});
}

void receiveLength(Emitter& emitter, const Variable* openArray, llvm::Value* length) {
  emitter.CreateStore(length,
                      emitter.CreateInBoundsPtrAdd(slotOf(emitter, openArray),
                                                   emitter.wide(emitter.state.program.target.pointerSize)));
}

void receivePieces(Emitter& emitter, const Variable* record, const Passing& passing,
                   llvm::Argument*& argument) {
  llvm::SmallVector<llvm::Value*, 2> pieces;
  while (pieces.size() < passing.pieces.size()) {
    argument->setName(record->spelling + ".piece");
    pieces.push_back(argument++);
  }
  storePieces(emitter, pieces, slotOf(emitter, record));
  markDefined(emitter, slotOf(emitter, record), record->type);
}

void receive(Emitter& emitter, const Variable* variable, const Passing& passing, llvm::Argument*& argument) {
  if (passing.way == Passing::Way::Pieces) return receivePieces(emitter, variable, passing, argument);
  const Type* type = variable->type;
  llvm::Value* slot = slotOf(emitter, variable);
  argument->setName(variable->spelling + ".argument");
  if (passing.way == Passing::Way::Copy) markDefined(emitter, argument, type);
  if (isIndirect(variable) || type->is(TypeKind::OpenArray))
    emitter.CreateStore(argument++, slot);
  else
    emitter.store(argument++, slot, type);
  if (type->is(TypeKind::OpenArray) && !hasTrailingLength(type)) receiveLength(emitter, variable, argument++);
}

// Whether the routine works on its own copy of the argument. C passes an open array without a length, so that
// cannot be copied.
bool isCopy(const Variable* parameter) {
  if (parameter->type->is(TypeKind::OpenArray) && parameter->owner->signature().isCdecl) return false;
  return parameter->role == Role::ValueParameter ||
         (parameter->role == Role::ConstParameter && fitsRegisters(parameter->type) &&
          !hasManagementOperators(parameter->type));
}

bool hasRunTimeLength(const Variable* parameter) {
  return parameter->type->is(TypeKind::OpenArray) ||
         (isa<ArrayType>(parameter->type) && isIndirect(parameter));
}

Elements elementsOf(Emitter& emitter, const Variable* parameter) {
  VariableExpr use{{{ExprKind::Variable, false, parameter->declaration, parameter->type}},
                   const_cast<Variable*>(parameter)};
  return emitElements(emitter, &use);
}

void forElements(Emitter& emitter, Runtime action, const Variable* parameter) {
  const Type* element = cast<SequenceType>(parameter->type)->element;
  if (!element->isManaged) return;
  const auto [data, length] = elementsOf(emitter, parameter);
  emitter.callRuntime(action, {data, length, emitter.state.constants.layoutOf(element)});
}

// A value parameter has a value of its own. The size of a conformant array is known only once its bounds are.
void copyParameter(Emitter& emitter, const Variable* parameter) {
  if (!hasRunTimeLength(parameter)) {
    if (parameter->type->isManaged) retain(emitter, addressOf(emitter, parameter), parameter->type);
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
  forElements(emitter, Runtime::pas_retain_parts, parameter);
}

void receiveArguments(Emitter& emitter) {
  const RoutineType& signature = emitter.routine->signature();
  llvm::Argument* argument = emitter.function->arg_begin();
  if (isReturnedInMemory(signature.result)) receive(emitter, emitter.routine->result, {}, argument);
  if (signature.self) receive(emitter, signature.self, {}, argument);
  const Passing* passing = emitter.state.lower(emitter.routine).parameters.begin();
  for (const Variable* parameter : llvm::concat<Variable* const>(signature.parameters, signature.bounds))
    receive(emitter, parameter, *passing++, argument);
  for (const Variable* parameter : signature.parameters)
    if (hasTrailingLength(parameter->type))
      receiveLength(emitter, parameter,
                    signature.isVariadic ? static_cast<llvm::Value*>(emitter.wide(0)) : argument++);
}

void emptyOutParameter(Emitter& emitter, const Variable* parameter) {
  const Type* type = parameter->type;
  if (!type->isManaged || type->holdsFile) return;
  release(emitter, addressOf(emitter, parameter), type);
  if (runsOperators(emitter, type)) initialize(emitter, addressOf(emitter, parameter), type);
}

void prepareParameters(Emitter& emitter) {
  const RoutineType& signature = emitter.routine->signature();
  if (signature.self && isCopy(signature.self)) copyParameter(emitter, signature.self);
  for (const Variable* parameter : signature.parameters)
    if (isCopy(parameter)) copyParameter(emitter, parameter);
  for (const Variable* parameter : signature.parameters)
    if (parameter->role == Role::OutParameter) emptyOutParameter(emitter, parameter);
}

// The stack is checked last: a failure goes to the exit, which releases variables that must be initialised by
// then.
void emitPrologue(Emitter& emitter) {
  const llvm::ArrayRef<const Variable*> variables = emitter.routine->block->variables;
  allocateVariables(emitter);
  describeVariables(emitter);
  receiveArguments(emitter);
  for (const Variable* variable : variables) {
    llvm::Value* address = addressOf(emitter, variable);
    // The caller has run the operators on the place for the result.
    if (variable->role != Role::Result || !runsOperators(emitter, variable->type))
      initialize(emitter, address, variable->type);
    if (!isIndirect(variable) && !variable->initializer &&
        !(variable->role == Role::Result && isAggregate(variable->type)))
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
    if (isCopy(variable) && hasRunTimeLength(variable))
      forElements(emitter, Runtime::pas_release_parts, variable);
    else if ((isCopy(variable) || variable->role == Role::Declared) && variable->type->isManaged)
      release(emitter, addressOf(emitter, variable), variable->type);
  }
}

llvm::Value* emitResult(Emitter& emitter) {
  const Variable* result = emitter.routine->result;
  if (!isa<RecordType>(result->type)) return valueOf(emitter, result);
  llvm::SmallVector<llvm::Value*, 2> pieces;
  loadPieces(emitter, addressOf(emitter, result), emitter.state.lower(emitter.routine).result, pieces);
  llvm::Value* whole = llvm::PoisonValue::get(emitter.function->getReturnType());
  for (const auto [index, piece] : llvm::enumerate(pieces))
    whole = emitter.CreateInsertValue(whole, piece, index);
  return whole;
}

void emitEpilogue(Emitter& emitter, llvm::Value* interruptedCall) {
  emitter.enter(emitter.exit);
  dropStalePins(emitter);
  releaseRemainingTemporaries(emitter);
  if (!emitter.routine->isOutermost()) releaseVariables(emitter);
  leaveCallback(emitter, interruptedCall);
  if (emitter.function->getReturnType()->isVoidTy())
    emitter.CreateRetVoid();
  else
    emitter.CreateRet(emitResult(emitter));
}

}  // namespace

void emitRoutine(ModuleState& state, const Routine* routine) {
  const CrashNote note("Generating code for", state.sources, routine->block->body->span);
  Emitter emitter(state, routine, state.functionOf(routine));
  if (state.debugInfo) state.debugInfo->describe(routine, *emitter.function, routine == state.program.main);
  // The optimiser would compute ahead of time, and always round to nearest.
  if (state.program.changesRounding) emitter.forbidOptimization();
  createJumpTargets(emitter);
  llvm::Value* interruptedCall = enterCallback(emitter);
  emitter.defersOverflow = !routine->isOutermost() && !writes(routine->block->body);
  if (!routine->isOutermost()) emitPrologue(emitter);
  emitStatement(emitter, routine->block->body);
  setSourcePosition(emitter, routine->block->end.begin);
  checkResultDefined(emitter);
  emitLandingPlace(emitter);
  emitEpilogue(emitter, interruptedCall);
}

}  // namespace pasc
