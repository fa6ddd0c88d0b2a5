// What happens to a value as it comes into being, is copied, and ceases to exist.
//
// The value of an expression is only borrowed. What a call or a concatenation makes belongs to a temporary:
// see temporaries.h.
#pragma once

#include "codegen/emitter.h"

namespace pasc {

// Whether making, copying or releasing a value runs management operators. Such a value is not empty when it
// is zero, so it must be released exactly once for each time that it was initialized.
bool runsOperators(const Emitter& emitter, const Type* type);

void initialize(Emitter& emitter, llvm::Value* address, const Type* type);
// The same for memory that is zero already.
void initializeZeroed(Emitter& emitter, llvm::Value* address, const Type* type);

// For after a bitwise copy.
void retain(Emitter& emitter, llvm::Value* address, const Type* type);
// Drops the references and closes the files that it holds, and leaves them null.
void release(Emitter& emitter, llvm::Value* address, const Type* type);

// Stores a reference that nobody else will release, and releases the one that it replaces.
void storeOwned(Emitter& emitter, llvm::Value* reference, llvm::Value* address);
// An assignment of a borrowed value of a managed type.
void copy(Emitter& emitter, llvm::Value* value, llvm::Value* address, const Type* type);

}  // namespace pasc
