// LLVM's optimisation pipeline, apart from the rest because its headers are slow to compile.
#pragma once

#include "backend/options.h"

namespace llvm {
class Module;
class TargetMachine;
}  // namespace llvm

namespace pasc {

// Does nothing at O0.
void optimize(llvm::Module& module, llvm::TargetMachine& machine, OptLevel level);

}  // namespace pasc
