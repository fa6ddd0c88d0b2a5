// Calls of the program's own routines.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

llvm::Value* emitCall(Emitter& emitter, const CallExpr* call);

// A routine as an argument: its code, and its static link, which is null unless it is nested.
llvm::Value* emitClosure(Emitter& emitter, const RoutineExpr* expr);

}  // namespace pasc
