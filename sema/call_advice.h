// What to tell the writer of a wrong call, or of the wrong kind of brackets.
#pragma once

#include "sema/attributes.h"

namespace pasc {

// Shows the callee's heading, and names the parameters that `given` arguments leave without one.
void explainArgumentCount(Context& context, Diagnostic& error, const Expr* callee, size_t given);
// For `a(i)`, where `a` is no routine.
void explainNotCallable(Context& context, Diagnostic& error, const Expr* callee, Span call);
// For `f[x]`. Reports if `operand` names a routine that cannot be indexed, and says whether it did.
bool reportIndexedRoutine(Context& context, const Expr* operand, Span indexed);

}  // namespace pasc
