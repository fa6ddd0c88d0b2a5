// What `TypeInfo` points to: the kind of a type in one byte, and then its name as a short string.
// Its size and its layout stand in the two words before, for library/system/type_information.inc.
#pragma once

#include "codegen/module/module_state.h"

namespace pasc {

// A type has one such address in the whole program.
llvm::Constant* informationOn(ModuleState& state, const Type* type);

}  // namespace pasc
