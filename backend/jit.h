// Runs object files inside this process, with neither a linker nor a file on disk.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/Support/Error.h>

#include <string>

#include "backend/object_code.h"

namespace pasc {

// Returns what `main` returns. The first argument is the program's name. The run-time
// library and the C library are those of this process.
llvm::Expected<int> runInProcess(ObjectCode code, llvm::ArrayRef<std::string> arguments);

}  // namespace pasc
