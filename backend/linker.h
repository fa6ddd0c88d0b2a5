// Makes an executable of an object file, through the system's C compiler.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/MemoryBuffer.h>

#include <memory>

namespace pasc {

// Takes and returns the bytes of the files. The run-time library is linked in.
llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> linkExecutable(llvm::StringRef object);

}  // namespace pasc
