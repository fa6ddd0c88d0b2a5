// Questions about the shape of a piece of the tree, which several warnings ask.
#pragma once

#include "sema/context.h"

namespace pasc {

using ExprTest = llvm::function_ref<bool(const Expr*)>;

// The first expression inside `expr`, or `expr` itself, that passes the test. Null if there is none.
const Expr* findPart(const Expr* expr, ExprTest test);
const Expr* findPart(const Stmt* statement, ExprTest test);

// Whether both are written alike and call nothing, so that they name the same variable or value.
bool areAlike(const Expr* left, const Expr* right);
bool mentions(const Expr* expr, const Expr* place);
bool hasOperand(const Expr* expr, const Expr* wanted);

// The variable that `expr` is, or null.
const Variable* asVariable(const Expr* expr);
// The variable that `place` is a part of. Null if the place is reached through a pointer.
const Variable* holderOf(const Expr* place);
// Whether it ends with the routine's call: it is a local variable or a value parameter.
bool isLocalTo(const Routine* routine, const Variable* variable);
// Whether no other routine can reach the variable `place` by its name.
bool isPrivate(const Context& context, const Expr* place);

const IntrinsicExpr* asIntrinsic(const Expr* expr, Intrinsic intrinsic);
std::optional<Ordinal> ordinalOf(const Expr* expr);
// The routine that `expr` calls by name, or null.
const Routine* calleeOf(const Expr* expr);
// The lower-case name of the library routine that `expr` calls. Empty for anything else.
llvm::StringRef libraryCallee(const Context& context, const Expr* expr);
// Whether `expr` is a call that may run the program's own code, or end the program.
bool callsUnknownCode(const Context& context, const Expr* expr);
// Whether `expr` is a call that may use the variable without being given it. Only the callee is searched.
bool mayReach(const Context& context, const Expr* expr, const Variable* variable);

// The only statement between `begin` and `end`, or else the statement itself.
const Stmt* withoutBrackets(const Stmt* statement);
// Whether the statement, or one inside it, passes the test.
bool holdsStatement(const Stmt* statement, llvm::function_ref<bool(const Stmt*)> test);
bool holdsAssignment(const Stmt* statement, llvm::function_ref<bool(const AssignStmt*)> test);
// Whether it holds a `break`, `continue`, `exit`, `goto` or `raise`.
bool holdsJump(const Stmt* statement);

}  // namespace pasc
