// The values of expressions.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

// The value of an aggregate is its address.
llvm::Value* emitValue(Emitter& emitter, const Expr* expr);

// An ordinal value as an i64.
inline llvm::Value* emitWide(Emitter& emitter, const Expr* expr) {
  return emitter.widen(emitValue(emitter, expr), expr->type);
}

}  // namespace pasc
