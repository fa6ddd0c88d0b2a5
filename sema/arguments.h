// How each kind of parameter takes its argument.                             (ISO 7185, 6.6.3)
#pragma once

#include "sema/argument.h"
#include "sema/context.h"

namespace pasc {

// Takes one argument for each parameter. Yields what a CallExpr holds: those, and then the array bounds.
llvm::ArrayRef<Expr*> passArguments(Context& context, const RoutineType& signature,
                                    llvm::ArrayRef<Argument> arguments);

}  // namespace pasc
