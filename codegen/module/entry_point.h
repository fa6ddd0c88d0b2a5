// The C function `main`, and what it runs before and after the program's own block.
#pragma once

#include "codegen/module/module_state.h"

namespace pasc {

// All other routines are found from these: the blocks of the program and of its units, and the management
// operators of their variables.
void mentionRoots(ModuleState& state);

// Comes after the routines, since it needs to know every global variable and every site.
void emitEntryPoint(ModuleState& state);

}  // namespace pasc
