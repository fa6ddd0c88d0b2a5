// Expressions that denote variables, and what their uses mean for those variables.
#pragma once

#include "sema/context.h"

namespace pasc {

// The operand for a use of `variable` in the current routine.
Expr* useVariable(Context& context, Variable* variable, Span span);

bool isVariable(const Expr* expr);
bool isComponentOfPacked(const Expr* expr);

// With its article: "a constant".
llvm::StringRef describeOperand(const Expr* operand);

// An operand that is about to be given a value. Reports one that is not a variable.
Expr* changedVariable(Context& context, Expr* operand);

// Starts a statement in whose body an alias stands for `variable`, which is then found only once.
WithStmt* beginAlias(Context& context, Expr* variable, llvm::StringRef spelling);

}  // namespace pasc
