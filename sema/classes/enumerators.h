// `for ... in` over a value that has an enumerator.
#pragma once

#include "sema/context.h"

namespace pasc {

// `step` makes the statement that runs for each value. Null if the collection has no enumerator.
Stmt* overEnumerator(Context& context, Expr* collection, llvm::function_ref<Stmt*(Expr*)> step);

}  // namespace pasc
