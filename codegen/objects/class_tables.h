// The tables of classes, objects and interfaces. runtime/core/class_table.h has their form.
#pragma once

#include "codegen/module/module_state.h"

namespace pasc {

// The first module to ask for a table defines it.
llvm::Constant* classTableOf(ModuleState& state, const OwnerType* type);

}  // namespace pasc
