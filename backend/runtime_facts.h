// What the optimiser may assume of the functions of the run-time library.
#pragma once

#include <llvm/IR/Module.h>

namespace pasc {

void addRuntimeFacts(llvm::Module& module);

}  // namespace pasc
