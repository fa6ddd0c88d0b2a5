// How Pascal types are represented in LLVM IR.
#pragma once

#include <llvm/IR/DerivedTypes.h>
#include <llvm/Support/Alignment.h>

#include "symtab/symbol.h"

namespace pasc {

// An aggregate stays in memory, and its value is its address. All else is held in registers.
inline bool isAggregate(const Type* type) { return isa<ArrayType, RecordType, FileType>(type); }

// Whether the variable's own storage holds only the address of its value.
bool isIndirect(const Variable* variable);

// A Boolean is an i1, a set one wide integer, and a procedural parameter its code and static link.
llvm::Type* valueType(llvm::LLVMContext& context, const Type* type);

// Has the size and alignment that symtab/ gave the type. Fields are reached by their byte offsets.
llvm::Type* memoryType(llvm::LLVMContext& context, const Type* type);
llvm::Type* slotType(llvm::LLVMContext& context, const Variable* variable);

// The arguments are: where an aggregate result goes, the parameters, the bounds, the static link.
llvm::FunctionType* functionType(llvm::LLVMContext& context, const RoutineType& signature, bool takesLink);

inline bool returnsAggregate(const RoutineType& signature) {
  return signature.result && isAggregate(signature.result);
}

}  // namespace pasc
