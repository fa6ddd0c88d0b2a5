// Runs an object file inside this process, with neither a linker nor a file on disk.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/MemoryBuffer.h>

#include <memory>
#include <string>

namespace pasc {

// Returns what the object's `main` returns. The first argument is the program's name. The run-time
// library and the C library are those of this process.
llvm::Expected<int> runObject(std::unique_ptr<llvm::MemoryBuffer> object,
                              llvm::ArrayRef<std::string> arguments);

}  // namespace pasc
