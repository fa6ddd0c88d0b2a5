// The required functions and procedures.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

llvm::Value* emitIntrinsic(Emitter& emitter, const IntrinsicExpr* call);

}  // namespace pasc
