#include "codegen/frames.h"

#include "codegen/lifetime.h"

namespace pasc {
namespace {

llvm::Value* staticLink(const Emitter& emitter) {
  return emitter.function->getArg(emitter.function->arg_size() - 1);
}

}  // namespace

void allocateVariables(Emitter& emitter) {
  const Routine* routine = emitter.routine;

  if (routine->isNested()) staticLink(emitter)->setName("link");
  if (routine->hasNestedRoutines) {
    emitter.frame = emitter.allocate(emitter.state.frameOf(routine).type, "frame");
    if (routine->isNested()) emitter.CreateStore(staticLink(emitter), emitter.frame);
  }
  for (const Variable* variable : variablesOf(*routine))
    if (!variable->isCaptured)
      emitter.slots[variable] =
          emitter.allocate(slotType(emitter.getContext(), variable), variable->spelling);
}

llvm::Value* slotOf(Emitter& emitter, const Variable* variable) {
  if (llvm::Value* slot = emitter.slots.lookup(variable)) return slot;
  if (variable->role == Role::Temporary)
    return emitter.slots[variable] = ownedTemporary(emitter, variable->type, variable->spelling);
  if (!variable->owner || variable->owner->isOutermost()) return emitter.state.globalOf(variable);
  const FrameLayout& frame = emitter.state.frameOf(variable->owner);
  return emitter.CreateStructGEP(frame.type, frameOf(emitter, variable->owner), frame.fields.at(variable),
                                 variable->spelling);
}

llvm::Value* addressOf(Emitter& emitter, const Variable* variable) {
  llvm::Value* slot = slotOf(emitter, variable);
  return isIndirect(variable) ? emitter.CreateLoad(emitter.getPtrTy(), slot, variable->spelling + ".address")
                              : slot;
}

llvm::Value* frameOf(Emitter& emitter, const Routine* routine) {
  if (routine == emitter.routine) return emitter.frame;
  llvm::Value* frame = staticLink(emitter);
  for (const Routine* outer = emitter.routine->parent; outer != routine; outer = outer->parent)
    frame = emitter.CreateLoad(emitter.getPtrTy(), frame, "link");
  return frame;
}

}  // namespace pasc
