#include "codegen/checks/instances.h"

#include "codegen/checks/checks.h"
#include "codegen/checks/shadow_memory.h"

namespace pasc {
namespace {

bool calls(const CallExpr* call, RoutineForm form, TypeKind receiver) {
  const auto* method = dyn_cast<RoutineExpr>(call->callee);
  return method && method->self && method->routine->form == form && method->self->type->is(receiver);
}

}  // namespace

void noteIfCreates(Emitter& emitter, const CallExpr* call, llvm::Value* instance) {
  if (emitter.state.options.listsLeaks && calls(call, RoutineForm::Constructor, TypeKind::Metaclass))
    emitter.callRuntime(Runtime::pas_note_instance, {instance, siteAt(emitter, call->span.begin)});
}

// A destructor may free other instances before its own, so each call puts the outer site back.
llvm::Value* noteIfFrees(Emitter& emitter, const CallExpr* call, llvm::function_ref<llvm::Value*()> perform) {
  if (!usesShadowMemory(emitter) || !calls(call, RoutineForm::Destructor, TypeKind::Class)) return perform();
  const Position position = call->span.begin;
  llvm::Value* outer = emitter.loadRuntime(Runtime::pas_freeing_site);
  llvm::Value* site = emitter.state.sources.isInLibrary(position)
                          ? emitter.loadRuntime(Runtime::pas_call_site)
                          : siteAt(emitter, position);
  emitter.CreateStore(site, emitter.runtimeVariable(Runtime::pas_freeing_site));
  llvm::Value* result = perform();
  emitter.CreateStore(outer, emitter.runtimeVariable(Runtime::pas_freeing_site));
  return result;
}

}  // namespace pasc
