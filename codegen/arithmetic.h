// Operations on numbers, and comparisons, with their checks.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

// Both operands and the result are of `type`.
struct Operation {
  BinaryOp op;
  llvm::Value* left;
  llvm::Value* right;
  const Type* type;
  Position position;
};

llvm::Value* emitArithmetic(Emitter& emitter, const Operation& operation);
llvm::Value* emitNegation(Emitter& emitter, llvm::Value* operand, const Type* type, Position position);
llvm::Value* emitComparison(Emitter& emitter, BinaryOp op, llvm::Value* left, llvm::Value* right,
                            const Type* type);

llvm::CmpInst::Predicate signedPredicate(BinaryOp comparison);

// Yields `result`, having checked that it is a finite number.
llvm::Value* checkedReal(Emitter& emitter, llvm::Value* result, Position position);

}  // namespace pasc
