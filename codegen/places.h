// The addresses of variables and their components.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

// A value that is no variable is given a temporary.
llvm::Value* emitAddress(Emitter& emitter, const Expr* expr);

// Each an i64: constant, but for conformant arrays.
llvm::Value* emitSize(Emitter& emitter, const Type* type);
llvm::Value* emitLength(Emitter& emitter, const ArrayType* type);
llvm::Value* emitLowBound(Emitter& emitter, const ArrayType* type);

// Checks the i64 `index` against the bounds of `array`.
void checkIndex(Emitter& emitter, const Expr* array, llvm::Value* index, Position position);
llvm::Value* elementAddress(Emitter& emitter, llvm::Value* array, const ArrayType* type, llvm::Value* index);
llvm::Value* fieldAddress(Emitter& emitter, llvm::Value* record, const Field* field);

}  // namespace pasc
