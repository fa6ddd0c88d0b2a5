// The chain of Pascal calls that a run-time error shows: a list through the callers' frames.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

// Emits `call` with a link for it at the head of the chain, if the program keeps one.
llvm::Value* recordCall(Emitter& emitter, const CallExpr* expr, llvm::function_ref<llvm::Value*()> call);

}  // namespace pasc
