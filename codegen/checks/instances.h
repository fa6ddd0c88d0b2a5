// Tells the run-time library where instances are made, for --leaks, and where they are freed, for
// --checks=all. Without those options, nothing here adds to a call.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

// Does nothing unless `call`, which has yielded `instance`, is one of a constructor on a class.
void noteIfCreates(Emitter& emitter, const CallExpr* call, llvm::Value* instance);
// Calls `perform`, which emits the call itself, and yields its result.
llvm::Value* noteIfFrees(Emitter& emitter, const CallExpr* call, llvm::function_ref<llvm::Value*()> perform);

}  // namespace pasc
