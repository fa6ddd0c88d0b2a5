// Constant folding.
#pragma once

#include "sema/context.h"

namespace pasc {

// The constant that an operation on constants yields, or else the operation itself.
// One that would fail is left for its run-time check.
Expr* fold(Context& context, UnaryExpr* operation);
Expr* fold(Context& context, BinaryExpr* operation);
Expr* fold(Context& context, IntrinsicExpr* operation);

// The nearest value that a real type has.
long double roundedTo(const Type* realType, long double value);

}  // namespace pasc
