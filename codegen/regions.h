// Tells the optimiser which accesses cannot touch the same memory.
//
// Types say little, since casts, variants and `absolute` let any bytes be read as anything. But however a
// program names them, a declared variable is never an element of a dynamic array, a counted reference is
// neither, and no element lies in a header.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

Region regionOf(const Emitter& emitter, const Expr* place);

// Marks a load or store, and yields it.
llvm::Instruction* placeIn(Emitter& emitter, Region region, llvm::Instruction* access);

}  // namespace pasc
