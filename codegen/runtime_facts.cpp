#include "codegen/runtime_facts.h"

#include <llvm/ADT/STLExtras.h>

#include "compat/llvm_versions.h"

namespace pasc {
namespace {

// These run the program's finalizations. No other function calls back, so none can touch a global of the
// program that it is not given.
constexpr llvm::StringRef endingFunctions[] = {"pas_halt", "pas_run_error"};

// These keep no address that they are given.
constexpr llvm::StringRef borrowingFunctions[] = {"pas_resize",       "pas_concat",       "pas_concat_short",
                                                  "pas_splice",       "pas_splice_short", "pas_unique",
                                                  "pas_write_string", "pas_compare_text", "pas_text_length",
                                                  "pas_retain_parts", "pas_release_parts"};

std::optional<llvm::MemoryEffects> effectsOf(llvm::StringRef name) {
  if (name == "pas_slice") return llvm::MemoryEffects::none();
  if (name == "pas_compare_text" || name == "pas_text_length")
    return llvm::MemoryEffects::argMemOnly(llvm::ModRefInfo::Ref);
  if (name == "pas_new" || name == "pas_dispose") return llvm::MemoryEffects::inaccessibleOrArgMemOnly();
  return std::nullopt;
}

}  // namespace

void addRuntimeFacts(llvm::Function& function) {
  const llvm::StringRef name = function.getName();
  if (function.hasNoSync() || !name.starts_with("pas_") || llvm::is_contained(endingFunctions, name)) return;
  function.setNoSync();
  function.addFnAttr(llvm::Attribute::NoCallback);
  if (const std::optional<llvm::MemoryEffects> effects = effectsOf(name)) {
    function.setMemoryEffects(*effects);
    function.setWillReturn();
  }
  if (name == "pas_new") function.setReturnDoesNotAlias();
  if (!llvm::is_contained(borrowingFunctions, name)) return;
  for (llvm::Argument& argument : function.args())
    if (argument.getType()->isPointerTy()) argument.addAttr(compat::notCaptured(function.getContext()));
}

}  // namespace pasc
