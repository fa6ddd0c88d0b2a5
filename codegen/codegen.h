// Lowers a checked program to LLVM IR. It finds no errors: sema has found them all.
#pragma once

#include "ast/program.h"
#include "source/checks.h"
#include "source/source_manager.h"

namespace llvm {
class Module;
}

namespace pasc {

// Fills `module`, whose target is set, with the C function `main` and every routine that it can reach.
// With `recordsCalls`, a run-time error shows the chain of calls.
void generateProgram(const Program& program, const SourceManager& sources, const CheckMap& checks,
                     llvm::Module& module, bool recordsCalls = false);

}  // namespace pasc
