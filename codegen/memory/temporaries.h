// Storage for the values that calls and concatenations make, which no variable holds.
//
// A temporary is released at the end of the statement that made it. If a jump or an exception leaves the
// statement early, the routine's one exit releases it instead. One with management operators lasts as long as
// the routine, as in Free Pascal, so that it is finalized just once.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

// Starts as zero, and is zero again once it has been released.
llvm::Value* ownedTemporary(Emitter& emitter, const Type* type);
// Storage for a variable that Sema made up. One statement sets it, and the next ones of its sequence use it.
llvm::Value* hiddenVariable(Emitter& emitter, const Variable* variable);

// Hands the value of an owned temporary over to a variable.
void move(Emitter& emitter, llvm::Value* temporary, llvm::Value* address, const Type* type);

// A statement such as `p := PChar(a + b)` leaves a pointer into its temporary, and programs go on to use it.
// So a statement that computes such a pointer keeps its temporaries until the routine's exit.
void noteIfPointsIntoTemporary(Emitter& emitter, const Expr* expr);

// Calls `emit`, and then releases the temporaries that it made.
void withTemporaries(Emitter& emitter, const Stmt* statement, llvm::function_ref<void()> emit);
void releaseRemainingTemporaries(Emitter& emitter);

}  // namespace pasc
