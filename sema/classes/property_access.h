// Turns the use of a property into that of a field, or into a call.
#pragma once

#include "sema/context.h"
#include "sema/placeholders.h"

namespace pasc {

// Yields any other operand as it is.
Expr* readProperty(Context& context, Expr* operand);
Stmt* writeProperty(Context& context, const PropertyExpr* target, Expr* value);
// `operand[index]`, if the operand is a property that wants an index, or a value with a default property.
// Otherwise null.
Expr* indexProperty(Context& context, Expr*& operand, Expr* index, Span span);

}  // namespace pasc
