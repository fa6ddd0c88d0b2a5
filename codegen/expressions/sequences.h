// Strings, and arrays whose length is known only at run time.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

// Elements in a row: their address, and their count as an i64.
struct Elements {
  llvm::Value* data;
  llvm::Value* length;
};

// Of an expression that is any kind of string or array.
Elements emitElements(Emitter& emitter, const Expr* sequence);

// How many characters a short string has room for, as an i64.
llvm::Value* emitCapacity(Emitter& emitter, const Type* shortString);

// Evaluates the parts, then asks `target` for the variable's address, and stores the joined value there.
void emitConcat(Emitter& emitter, const ConcatExpr* expr, llvm::function_ref<llvm::Value*()> target);

// Gives the string at `address` characters of its own, and yields their address.
llvm::Value* unshareString(Emitter& emitter, const Type* type, llvm::Value* address);

// Slice, Section, Resize and Splice.
Elements emitSlice(Emitter& emitter, const IntrinsicExpr* call);
Elements emitSection(Emitter& emitter, const IntrinsicExpr* call);
llvm::Value* emitResize(Emitter& emitter, const IntrinsicExpr* call);
llvm::Value* emitSplice(Emitter& emitter, const IntrinsicExpr* call);

}  // namespace pasc
