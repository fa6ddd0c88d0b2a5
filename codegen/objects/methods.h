// Finds the code of a method, and the `Self` that it is called with.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

struct BoundMethod {
  llvm::Value* code;
  llvm::Value* self;
};

BoundMethod emitMethod(Emitter& emitter, const RoutineExpr* method);
// The two as one value, as a variable of a type `of object` holds them.
llvm::Value* emitMethodValue(Emitter& emitter, const RoutineExpr* method);
// The class table of an instance, or of a variable of an object type.
llvm::Value* emitTableOf(Emitter& emitter, const Expr* instance);
// Stops if the reference is nil, or if its instance has been freed.
void checkHasInstance(Emitter& emitter, llvm::Value* reference, const Expr* source);

}  // namespace pasc
