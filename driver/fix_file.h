// `pasc check --fix`.
#pragma once

#include "driver/compilation.h"

namespace pasc {

// Makes the safe edits that the file's diagnostics offer, and says on standard error that it has.
llvm::Error fixFile(llvm::StringRef path, const CompileOptions& options);

}  // namespace pasc
