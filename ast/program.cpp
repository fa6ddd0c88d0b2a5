#include "ast/program.h"

#include <llvm/ADT/STLExtras.h>

namespace pasc {

llvm::SmallVector<const Variable*> variablesOf(const Routine& routine) {
  llvm::SmallVector<const Variable*> all(routine.signature().parameters);
  llvm::append_range(all, routine.signature().bounds);
  llvm::append_range(all, routine.block->variables);
  return all;
}

}  // namespace pasc
