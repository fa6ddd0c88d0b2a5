// The steps that the commands share, from a source file to optimised IR.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/StringRef.h>

#include "backend/native_module.h"
#include "driver/options.h"

namespace pasc {

// Prints the diagnostics as text on standard error.
void showDiagnostics(const Compilation& compilation, ColorMode color);

// Compiles `file`, reports what is wrong, and if nothing is, calls `use`. Both return an exit status.
int withCompiledModule(llvm::StringRef file, const CommonOptions& options, OptLevel defaultLevel,
                       llvm::function_ref<int(NativeModule&)> use);

}  // namespace pasc
