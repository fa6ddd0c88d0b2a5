#include "codegen/jumps.h"

#include "codegen/frames.h"

namespace pasc {

void createJumpTargets(Emitter& emitter) {
  emitter.exit = emitter.newBlock("exit");
  emitter.unwind = emitter.routine->pendingLabel ? emitter.newBlock("landing") : emitter.exit;
  for (const Label* label : emitter.routine->block->labels)
    if (label->placed) emitter.labels[label] = emitter.newBlock("label." + label->spelling);
}

void emitLabel(Emitter& emitter, const Label* label) { emitter.enter(emitter.labels.at(label)); }

void emitGoto(Emitter& emitter, const Label* label) {
  if (label->owner == emitter.routine) return emitter.jump(emitter.labels.at(label));
  emitter.CreateStore(emitter.getInt32(label->number), addressOf(emitter, label->owner->pendingLabel));
  emitter.CreateStore(emitter.getTrue(), emitter.state.unwindingFlag());
  emitter.jump(emitter.exit);
}

void emitUnwindTest(Emitter& emitter) {
  if (!emitter.state.program.unwinds) return;
  llvm::BasicBlock* returned = emitter.newBlock("returned");
  emitter.CreateCondBr(emitter.CreateLoad(emitter.getInt1Ty(), emitter.state.unwindingFlag()), emitter.unwind,
                       returned);
  emitter.enter(returned);
}

void emitLandingPlace(Emitter& emitter) {
  const Variable* pending = emitter.routine->pendingLabel;
  if (!pending) return;
  emitter.CreateBr(emitter.exit);
  emitter.enter(emitter.unwind);
  llvm::Value* number = valueOf(emitter, pending);
  emitter.CreateStore(emitter.getInt32(0), addressOf(emitter, pending));
  emitter.CreateStore(emitter.CreateIsNull(number), emitter.state.unwindingFlag());
  llvm::SwitchInst* dispatch = emitter.CreateSwitch(number, emitter.exit);
  for (const Label* label : emitter.routine->block->labels)
    if (label->firstNestedGoto) dispatch->addCase(emitter.getInt32(label->number), emitter.labels.at(label));
}

}  // namespace pasc
