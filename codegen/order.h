// The order of evaluation, which ISO 7185 leaves open and programs written for Free Pascal come to rely on.
// There, arguments go from right to left, and a plain variable is read after the calls beside it.
#pragma once

#include <llvm/ADT/SmallVector.h>

#include "ast/program.h"

namespace pasc {

bool evaluatesRightFirst(const Program& program, const BinaryExpr* operation);

// Each yields the positions of the operands, in the order of their evaluation.
llvm::SmallVector<size_t> orderOfArguments(const Program& program, llvm::ArrayRef<const Expr*> arguments);
// The elements of a variable are only borrowed, so no call may come between finding and joining them.
llvm::SmallVector<size_t> orderOfParts(llvm::ArrayRef<const Expr*> parts);

}  // namespace pasc
