// The binary operators, and the types that each accepts.                     (ISO 7185, 6.7.2)
#pragma once

#include "sema/context.h"

namespace pasc {

Expr* applyBinary(Context& context, const Token& op, Expr* left, Expr* right);

// Builds an operation that the program implies but does not write, such as the addition in `inc`.
inline Expr* applyBinary(Context& context, Tok op, Expr* left, Expr* right) {
  return applyBinary(context, Token{.kind = op, .span = left->span, .text = "the operator"}, left, right);
}

// Whether the language itself has this operator for the two values.
bool hasBuiltInOperator(Context& context, Tok op, Expr* left, Expr* right);

}  // namespace pasc
