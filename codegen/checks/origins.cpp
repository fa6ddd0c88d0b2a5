#include "codegen/checks/origins.h"

#include "codegen/checks/checks.h"
#include "symtab/describe.h"

namespace pasc {

void noteOrigin(Emitter& emitter, llvm::Value* block, const Type* type, Position position) {
  if (!emitter.state.options.listsLeaks) return;
  llvm::Value* typeName = emitter.state.constants.characters(toText(type));
  emitter.callRuntime(Runtime::pas_note_origin,
                      {block, emitter.wide(type->size), typeName, siteAt(emitter, position)});
}

void noteOriginOfResult(Emitter& emitter, const Routine* routine, llvm::Value* call, Position position) {
  if (!emitter.state.options.listsLeaks || !routine) return;
  const llvm::StringRef name = routine->externalName;
  if (name != nameOf(Runtime::pas_get_memory) && name != nameOf(Runtime::pas_resize_memory)) return;
  const auto* allocation = llvm::cast<llvm::CallInst>(call);
  llvm::Value* size = allocation->getArgOperand(allocation->arg_size() - 1);
  emitter.callRuntime(Runtime::pas_note_origin, {call, size, llvm::Constant::getNullValue(emitter.getPtrTy()),
                                                 siteAt(emitter, position)});
}

}  // namespace pasc
