// Lowers a checked program to LLVM IR. It finds no errors: sema has found them all.
#pragma once

#include "ast/program.h"
#include "source/checks.h"
#include "source/source_manager.h"

namespace llvm {
class Module;
}

namespace pasc {

struct CodegenOptions {
  bool isOptimized = false;  // What only the optimiser can use is left out otherwise.
};

// Fills `module`, whose target is set, with the C function `main` and every routine that it can reach.

void generateProgram(const Program& program, const SourceManager& sources, const CheckMap& checks,
                     llvm::Module& module, CodegenOptions options = {});

}  // namespace pasc
