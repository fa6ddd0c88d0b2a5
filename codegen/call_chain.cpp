#include "codegen/call_chain.h"

#include "codegen/checks.h"

namespace pasc {

llvm::Value* recordCall(Emitter& emitter, const CallExpr* expr, llvm::function_ref<llvm::Value*()> call) {
  ModuleState& state = emitter.state;
  const auto* named = dyn_cast<RoutineExpr>(expr->callee);
  if (!state.recordsCalls || state.sources.isInLibrary(expr->span.begin) ||
      (named && state.isForeign(named->routine)))
    return call();

  llvm::Value* newest = emitter.runtimeVariable("pas_newest_call", emitter.getPtrTy());
  auto& [link, caller] = emitter.callLink;
  if (!link)
    emitter.atEntry([&] {
      link = emitter.CreateAlloca(llvm::StructType::get(emitter.getPtrTy(), emitter.getInt32Ty()), nullptr,
                                  "call");
      caller = emitter.CreateLoad(emitter.getPtrTy(), newest, "caller");
      emitter.CreateStore(caller, link);
    });
  const uint32_t site = state.sites.add(
      expr->span.begin, named ? named->routine->spelling : state.sources.text(expr->callee->span));
  emitter.CreateStore(emitter.getInt32(site),
                      emitter.CreateInBoundsPtrAdd(link, emitter.wide(sizeof(void*))));
  emitter.CreateStore(link, newest);
  llvm::Value* result = call();
  emitter.CreateStore(caller, newest);
  return result;
}

}  // namespace pasc
