// Writes an output whole or not at all.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/FileSystem.h>

namespace pasc {

// "-" is standard output. A device or a pipe is written to; a file is replaced in one step, so that a
// failure leaves it as it was. The umask narrows the permissions.
llvm::Error writeOutput(llvm::StringRef path, llvm::StringRef contents, llvm::sys::fs::perms permissions);

}  // namespace pasc
