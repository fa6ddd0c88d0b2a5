// Tells the run-time library where each block of the heap was made, for the list of --leaks
// (runtime/memory/undisposed.h). Without that option, nothing here emits anything.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

void noteOrigin(Emitter& emitter, llvm::Value* block, const Type* type, Position position);
// Does nothing unless `call` is one of a routine that allocates untyped memory, such as GetMem.
void noteOriginOfResult(Emitter& emitter, const Routine* routine, llvm::Value* call, Position position);

}  // namespace pasc
