#include "codegen/control/jumps.h"

#include "codegen/checks/checks.h"
#include "codegen/checks/pinned_variables.h"
#include "codegen/control/c_calls.h"
#include "codegen/control/statements.h"
#include "codegen/expressions/expressions.h"
#include "codegen/memory/frames.h"

namespace pasc {
namespace {

llvm::Value* unwindingFlag(Emitter& emitter) { return emitter.runtimeVariable(Runtime::pas_unwinding); }

// The run-time library ends the program at once if no `try` is open.
void countOpenTries(Emitter& emitter, int change) {
  llvm::Value* count = emitter.runtimeVariable(Runtime::pas_handlers);
  emitter.CreateStore(emitter.CreateAdd(emitter.CreateLoad(emitter.getInt32Ty(), count),
                                        llvm::ConstantInt::getSigned(emitter.getInt32Ty(), change)),
                      count);
}

// Passes through the clean-up code of a `try` body, which comes back to what is emitted next.
void leave(Emitter& emitter, Emitter::TryBody& body) {
  emitter.CreateStore(emitter.getInt32(body.continuations.size()), body.selector);
  emitter.CreateBr(body.cleanup);
  body.continuations.push_back(emitter.newBlock("try.left"));
  emitter.enter(body.continuations.back());
}

void jumpOut(Emitter& emitter, size_t tryDepth, llvm::BasicBlock* target) {
  for (size_t depth = emitter.tryBodies.size(); depth > tryDepth; --depth)
    leave(emitter, *emitter.tryBodies[depth - 1]);
  emitter.jump(target);
}

// Sends a caught exception on its way again. With a null record that is a `goto`.
void resume(Emitter& emitter, llvm::Value* record) {
  emitter.callReporting(Runtime::pas_resume, record);
  emitter.jump(emitter.unwind);
}

// The clean-up code is emitted once. It ends with a switch on `selector`, which says where to go on.
void emitCleanup(Emitter& emitter, const TryStmt* statement, const Emitter::TryBody& body) {
  emitter.enter(body.cleanup);
  if (!statement->isImplicit) countOpenTries(emitter, -1);
  if (statement->isFinally) emitStatement(emitter, statement->handler);
  llvm::SwitchInst* dispatch = emitter.CreateSwitch(emitter.CreateLoad(emitter.getInt32Ty(), body.selector),
                                                    body.continuations.front());
  for (size_t index = 1; index < body.continuations.size(); ++index)
    dispatch->addCase(emitter.getInt32(index), body.continuations[index]);
}

void emitHandler(Emitter& emitter, const TryStmt* statement) {
  llvm::Value* exception = valueOf(emitter, statement->exception);
  if (statement->isFinally) return resume(emitter, exception);
  emitter.emitIf(emitter.CreateIsNull(exception), "try.goto", [&] { resume(emitter, exception); });
  emitStatement(emitter, statement->handler);
}

}  // namespace

void createJumpTargets(Emitter& emitter) {
  if (emitter.routine->pendingLabel) emitter.unwind = emitter.newBlock("landing");
  for (const Label* label : emitter.routine->block->labels)
    if (label->placed) emitter.labels[label] = emitter.newBlock("label." + label->spelling);
}

void emitLabel(Emitter& emitter, const Label* label) {
  emitter.enter(emitter.labels.at(label));
  rereadMemory(emitter);
  dropStalePins(emitter);
}

void emitGoto(Emitter& emitter, const Label* label) {
  if (label->owner == emitter.routine) return emitter.jump(emitter.labels.at(label));
  emitter.CreateStore(emitter.getInt32(label->number), addressOf(emitter, label->owner->pendingLabel));
  emitter.CreateStore(emitter.getInt8(1), unwindingFlag(emitter));
  emitter.jump(emitter.unwind);
}

void emitJump(Emitter& emitter, Jump jump) {
  if (jump == Jump::Exit) return jumpOut(emitter, 0, emitter.exit);
  const Emitter::Loop loop = emitter.loops.back();
  jumpOut(emitter, loop.tryDepth, jump == Jump::Break ? loop.end : loop.next);
}

void emitTry(Emitter& emitter, const TryStmt* statement) {
  Emitter::TryBody body{emitter.newBlock("try.cleanup"), emitter.allocate(emitter.getInt32Ty(), "try.way")};
  llvm::BasicBlock* done = emitter.newBlock("try.end");
  llvm::BasicBlock* outerUnwind = std::exchange(emitter.unwind, emitter.newBlock("try.caught"));
  if (statement->isImplicit)
    emitter.CreateStore(emitter.nil(), addressOf(emitter, statement->exception));
  else
    countOpenTries(emitter, 1);
  emitter.tryBodies.push_back(&body);
  emitStatement(emitter, statement->body);
  emitter.tryBodies.pop_back();
  leave(emitter, body);
  emitter.CreateBr(done);

  emitter.enter(std::exchange(emitter.unwind, outerUnwind));
  emitter.CreateStore(
      emitter.callRuntime(Runtime::pas_take_exception, emitter.getInt32(!statement->isImplicit)),
      addressOf(emitter, statement->exception));
  leave(emitter, body);
  emitHandler(emitter, statement);
  emitter.CreateBr(done);

  emitCleanup(emitter, statement, body);
  emitter.enter(done);
}

void emitRaise(Emitter& emitter, const RaiseStmt* statement) {
  const Position position = statement->span.begin;
  llvm::Value* exception = emitValue(emitter, statement->exception);
  if (isa<PointerType>(statement->exception->type)) {
    emitter.callReporting(Runtime::pas_raise_again, exception);
  } else {
    llvm::Value* address = statement->address ? emitValue(emitter, statement->address) : emitter.nil();
    check(emitter, emitter.CreateIsNotNull(exception), {Fault::NilRaised, position});
    emitter.callReporting(Runtime::pas_raise, {exception, address, siteAt(emitter, position)});
  }
  emitter.jump(emitter.unwind);
}

void emitUnwindTest(Emitter& emitter) {
  if (!emitter.state.program.unwinds) return;
  llvm::BasicBlock* returned = emitter.newBlock("returned");
  emitter.CreateCondBr(
      emitter.CreateIsNotNull(emitter.CreateLoad(emitter.getInt8Ty(), unwindingFlag(emitter))),
      emitter.unwind, returned);
  emitter.enter(returned);
}

void emitLandingPlace(Emitter& emitter) {
  const Variable* pending = emitter.routine->pendingLabel;
  if (!pending) return;
  emitter.CreateBr(emitter.exit);
  emitter.enter(emitter.unwind);
  llvm::Value* number = valueOf(emitter, pending);
  emitter.CreateStore(emitter.getInt32(0), addressOf(emitter, pending));
  emitter.CreateStore(emitter.CreateZExt(emitter.CreateIsNull(number), emitter.getInt8Ty()),
                      unwindingFlag(emitter));
  llvm::SwitchInst* dispatch = emitter.CreateSwitch(number, emitter.exit);
  for (const Label* label : emitter.routine->block->labels)
    if (label->firstNestedGoto) dispatch->addCase(emitter.getInt32(label->number), emitter.labels.at(label));
}

}  // namespace pasc
