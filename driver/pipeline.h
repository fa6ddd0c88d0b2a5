// The steps that the commands share, from a source file to a checked program.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/StringRef.h>

#include "driver/commands/common_options.h"

namespace pasc {

// Prints the diagnostics as text on standard error.
void showDiagnostics(const Compilation& compilation, ColorMode color);

// Points to `pasc help`, but only on a terminal, so that tools never see the line.
void mentionHelp();

// Analyses `file`, reports what is wrong, and if nothing is, calls `use`. Both return an exit status.
int withCheckedProgram(llvm::StringRef file, const CommonOptions& options,
                       llvm::function_ref<int(const Compilation&)> use);

}  // namespace pasc
