// Calls of procedures and functions.                                         (ISO 7185, 6.7.3, 6.8.2.3)
#pragma once

#include "sema/argument.h"
#include "sema/context.h"

namespace pasc {

// Yields a value for a function, and a StatementExpr for a procedure.
Expr* checkCall(Context& context, Expr* callee, llvm::ArrayRef<Argument> arguments, Span span);

// The routine or procedural parameter that `operand` names, as a value. Null if it names neither.
Expr* routineValueOf(Context& context, const Expr* operand);

// Each reports what is wrong, and says whether all is well.
bool checkArgumentCount(Context& context, const Symbol* callee, size_t least, size_t most, size_t given,
                        Span span);
bool checkNoWidths(Context& context, llvm::ArrayRef<Argument> arguments);

}  // namespace pasc
