// What happens to a variable as it comes into being, and as it ceases to exist.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

void initialize(Emitter& emitter, llvm::Value* address, const Type* type);

// Closes the files that it holds.
void finalize(Emitter& emitter, llvm::Value* address, const Type* type);

}  // namespace pasc
