// The run-time library, carried inside pasc so that the program is one file.
#pragma once

#include <llvm/ADT/StringRef.h>

namespace pasc {

// The bytes of the static library.
llvm::StringRef runtimeArchive();

}  // namespace pasc
