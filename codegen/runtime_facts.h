// What the optimiser may assume of the functions of the run-time library.
#pragma once

#include <llvm/IR/Function.h>

namespace pasc {

void addRuntimeFacts(llvm::Function& function);

}  // namespace pasc
