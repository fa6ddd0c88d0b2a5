// Makes an executable of an object file, through the system's C compiler.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/MemoryBuffer.h>

#include <memory>
#include <string>

namespace pasc {

// Takes and returns the bytes of the files. The run-time library and the C libraries are linked in.
llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> linkExecutable(llvm::StringRef object,
                                                                   llvm::ArrayRef<std::string> libraries);

}  // namespace pasc
