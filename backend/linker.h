// Makes an executable or one object of object files, through the system's C compiler.
#pragma once

#include <llvm/Support/Error.h>

#include "backend/object_code.h"

namespace pasc {

// Returns the bytes of the file. The run-time library and the C libraries are linked in.
llvm::Expected<Bytes> linkExecutable(const ObjectCode& code);

// One object file with the run-time library in it. The C libraries are left to whoever links that.
llvm::Expected<Bytes> linkObject(const ObjectCode& code);

}  // namespace pasc
