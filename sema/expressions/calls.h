// Calls of procedures and functions.                                         (ISO 7185, 6.7.3, 6.8.2.3)
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"
#include "sema/placeholders.h"

namespace pasc {

// Yields a value for a function or a cast, and a StatementExpr for a procedure.
Expr* checkCall(Context& context, Expr* callee, llvm::ArrayRef<Argument> arguments, Span span);

// Builds a call that the program implies but does not write, such as that of Math's Power for `**`.
Expr* callFromUnit(Context& context, llvm::StringRef name, std::initializer_list<Expr*> arguments, Span span);

// The same for a procedure.
Stmt* statementFromUnit(Context& context, llvm::StringRef name, std::initializer_list<Expr*> arguments,
                        Span span);

// One particular routine as an operand. `receiver` is what a method is selected from, and otherwise null.
Expr* useRoutine(Context& context, const Routine* routine, const Receiver* receiver, Span span);
// Records that the program calls this operand, or takes it as a value.
void noteNeeded(Context& context, const RoutineExpr* operand);
// Calls an operand that is a routine or a procedural value.
Expr* callRoutine(Context& context, Expr* callee, llvm::ArrayRef<Argument> arguments, Span span);

// The routine, procedural parameter or procedural value that `operand` is. Null if it is none of them.
Expr* routineValueOf(Context& context, Expr* operand);

// Records that a routine is stored or passed, and so may be called from anywhere. Returns `routine`.
Expr* noteUseAsValue(Context& context, RoutineExpr* routine);

// Sets the flags of Program that follow from using the external routine or variable of this name.
void noteExternalName(Context& context, llvm::StringRef name);

// Each of these reports what is wrong, and returns true if nothing is.
bool checkArgumentCount(Context& context, llvm::StringRef callee, size_t least, size_t most, size_t given,
                        Span span);
bool checkNoWidths(Context& context, llvm::ArrayRef<Argument> arguments);

}  // namespace pasc
