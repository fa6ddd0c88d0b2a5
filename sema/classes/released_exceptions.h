// Two liberties that pasc 0.1 allowed with exceptions, and that Free Pascal does not.
// An exception whose class adds nothing to the library's outlives its handler, if the program may have kept
// it. And every `TObject` has the members of `Exception`.
#pragma once

#include "sema/context.h"

namespace pasc {

// Call this for a value that is assigned or passed.
void noteIfExceptionIsHandedOn(Context& context, const Expr* value);
// Each yields the statement, with whatever keeps the exception alive.
Stmt* keptIfHandedOn(Context& context, const Variable* caught, Stmt* clauses);
Stmt* keptIfVariable(Context& context, RaiseStmt* raise);
// Yields the instance as an `Exception` if it is a `TObject` and only that gives it the member.
Expr* asException(Context& context, Expr* instance, const Token& member);

}  // namespace pasc
