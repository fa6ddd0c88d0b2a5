// Joining and comparing text of which some is wide, and passing it to the routines of System.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

// Yields null if the operator has no meaning for these operands as wide text.
Expr* operateOnWideText(Context& context, const Token& op, Expr* left, Expr* right);

// Some routines of System have a twin for wide text, such as PosOfWide for Pos. As overloads they would
// clutter the messages of all other programs. This yields the routine that the arguments call for.
Expr* calleeForWidth(Context& context, Expr* callee, llvm::ArrayRef<Argument> arguments);

}  // namespace pasc
