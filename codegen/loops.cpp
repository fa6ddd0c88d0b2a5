#include "codegen/loops.h"

#include "codegen/arithmetic.h"
#include "codegen/checks.h"
#include "codegen/expressions.h"
#include "codegen/places.h"
#include "codegen/statements.h"

namespace pasc {
namespace {

// A limit as a value of the loop variable's type.
llvm::Value* narrowLimit(Emitter& emitter, llvm::Value* value, const Expr* limit, const OrdinalType* type) {
  const auto* from = cast<OrdinalType>(limit->type);
  if (emitter.state.checks.range && from != type)
    checkRange(emitter, emitter.widen(value, from), type, from, limit->span.begin);
  return emitter.CreateIntCast(value, emitter.typeOf(type), from->isSigned());
}

// The test comes before the step, so that the variable never passes its last value, which may be `maxint`.
void emitIterations(Emitter& emitter, const ForStmt* loop, llvm::Value* lastSlot) {
  const Type* type = loop->variable->type;
  llvm::BasicBlock* body = emitter.newBlock("for.body");
  emitter.enter(body);
  emitStatement(emitter, loop->body);
  llvm::Value* address = emitAddress(emitter, loop->variable);
  llvm::Value* value = emitter.load(address, type);
  llvm::Value* hasMore = emitComparison(emitter, loop->isDownward ? BinaryOp::Greater : BinaryOp::Less, value,
                                        emitter.load(lastSlot, type), type);
  emitter.emitIf(hasMore, "for.step", [&] {
    emitter.store(emitter.CreateAdd(value, emitter.ordinal(loop->isDownward ? -1 : 1, type)), address, type);
    emitter.CreateBr(body);
  });
}

}  // namespace

void emitWhile(Emitter& emitter, const WhileStmt* loop) {
  llvm::BasicBlock* test = emitter.newBlock("while.test");
  emitter.enter(test);
  emitter.emitIf(emitValue(emitter, loop->condition), "while.body", [&] {
    emitStatement(emitter, loop->body);
    emitter.CreateBr(test);
  });
}

void emitRepeat(Emitter& emitter, const RepeatStmt* loop) {
  llvm::BasicBlock* body = emitter.newBlock("repeat.body");
  llvm::BasicBlock* done = emitter.newBlock("repeat.end");
  emitter.enter(body);
  emitStatement(emitter, loop->body);
  emitter.CreateCondBr(emitValue(emitter, loop->condition), done, body);
  emitter.enter(done);
}

void emitFor(Emitter& emitter, const ForStmt* loop) {
  const auto* type = cast<OrdinalType>(loop->variable->type);
  llvm::Value* first = emitValue(emitter, loop->first);
  llvm::Value* last = emitValue(emitter, loop->last);
  llvm::Value* runs = emitComparison(emitter, loop->isDownward ? BinaryOp::GreaterEqual : BinaryOp::LessEqual,
                                     first, last, loop->first->type);
  emitter.emitIf(runs, "for.start", [&] {
    llvm::Value* start = narrowLimit(emitter, first, loop->first, type);
    llvm::Value* lastSlot = emitter.allocate(memoryType(emitter.getContext(), type), "for.last");
    emitter.store(narrowLimit(emitter, last, loop->last, type), lastSlot, type);
    emitter.store(start, emitAddress(emitter, loop->variable), type);
    emitIterations(emitter, loop, lastSlot);
  });
}

}  // namespace pasc
