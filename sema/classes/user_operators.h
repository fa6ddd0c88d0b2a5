// Operators that the program defines, in a type or outside any.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

// Gives an operator its one name, however it is spelt, and checks its heading. Any other heading stays as it
// is.
Heading withOperatorName(Context& context, const Heading& heading, const RoutineType* signature);

// Whether an operand of this type may have such an operator. If not, there is no need to look.
bool mayOverload(const Context& context, const Type* type);
// Calls the operator that suits the operands best. Null if none does. `name` is a symbol, or a word such as
// `inc`.
Expr* applyUserOperator(Context& context, llvm::StringRef name, llvm::ArrayRef<Expr*> operands, Span span);

struct UserConversion {
  Routine* routine = nullptr;  // Null if there is none.
  int cost = 0;                // Of passing the value to it.
};

// A cast may use an explicit operator as well as an implicit one.
UserConversion findConversion(Context& context, const Expr* value, const Type* to, bool isCast = false);
Expr* applyConversion(Context& context, Routine* conversion, Expr* value, const Type* to);

}  // namespace pasc
