// The roots of the typed tree.
#pragma once

#include "ast/stmt.h"

namespace pasc {

struct Block {
  llvm::ArrayRef<const Variable*> variables;  // All that it declares but its parameters.
  llvm::ArrayRef<const Label*> labels;
  const Stmt* body;
};

// Its parameters, their bounds, and the variables of its block.
llvm::SmallVector<const Variable*> variablesOf(const Routine& routine);

// Other routines are reached through the calls in `main`.
struct Program {
  const Routine* main = nullptr;
  llvm::ArrayRef<const Variable*> externalFiles;  // Those of the heading, but for `input` and `output`.
  bool followsIsoFileRules = false;
  bool unwinds = false;  // Some `goto` leaves its routine.
};

}  // namespace pasc
