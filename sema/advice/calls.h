// What to tell the writer of a wrong call, or of the wrong kind of brackets.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

// Shows the callee's heading, and names the parameters that are left without an argument.
void explainArgumentCount(Context& context, Diagnostic& error, const Expr* callee, size_t given);
// Shows a call of the standard routine of this name, unless its form is obvious.
void showUsage(Diagnostic& error, llvm::StringRef name);
// Advises on the call of a procedure that stands where a value is wanted.
void explainNoValue(const Context& context, Diagnostic& error, const StatementExpr* call);
// Advises on `a(i)`, where `a` is not a routine.
void explainNotCallable(Context& context, Diagnostic& error, const Expr* callee, Span call);
// Reports `f[x]` if `f` names a routine whose result cannot be indexed. Returns whether it did.
bool reportIndexedRoutine(Context& context, const Expr* operand, Span indexed);

}  // namespace pasc
