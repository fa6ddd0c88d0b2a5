// Constructors and destructors. A call tells one, in hidden parameters, whether it is the first of its chain
// of inherited calls. The first makes or frees the instance, in statements that are put around its body.
#pragma once

#include "sema/context.h"

namespace pasc {

// Gives a method's signature the hidden parameters and the result that its form calls for.
void addHiddenParameters(Context& context, RoutineType& signature, RoutineForm form);
// Passes those parameters, and gives the call of a constructor the type of what it makes.
void completeCall(Context& context, CallExpr* call);
// Call at the end of each block.
void completeBody(Context& context);
// Warns of `x.Create` as a statement.
void warnIfCreatesNothing(Context& context, const Expr* call);

// New(p, Init(...)) and Dispose(p, Done), given their checked second argument. Null if that is no such call.
Expr* newObject(Context& context, Expr* pointer, Expr* method, Span span);
Expr* disposeOfObject(Context& context, Expr* pointer, Expr* method, Span span);

// `try body finally cleanUp end`, without being a handler. `cleanUp` is given the exception's record, or nil.
Stmt* withCleanUp(Context& context, Stmt* body, llvm::function_ref<Stmt*(Expr*)> cleanUp);

}  // namespace pasc
