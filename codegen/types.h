// How Pascal types are represented in LLVM IR.
#pragma once

#include <llvm/IR/DerivedTypes.h>

#include "symtab/symbol.h"

namespace pasc {

// An aggregate stays in memory, and its value is its address. All else is held in registers.
inline bool isAggregate(const Type* type) {
  return isa<ArrayType, RecordType, FileType>(type) || type->is(TypeKind::ShortString) ||
         type->is(TypeKind::Untyped);
}

// Whether the variable's own storage holds only the address of its value.
bool isIndirect(const Variable* variable);

// A Boolean is an i1, a set one wide integer, a closure its code and static link, an open array its address
// and length.
llvm::Type* valueType(llvm::LLVMContext& context, const Type* type);

// Has the size that symtab/ gave the type. Fields are reached by their byte offsets.
llvm::Type* memoryType(llvm::LLVMContext& context, const Type* type);
llvm::Type* slotType(llvm::LLVMContext& context, const Variable* variable);

// The arguments are: where an aggregate result goes, the parameters, the bounds, the static link.
// An open array is two of them.
llvm::FunctionType* functionType(llvm::LLVMContext& context, const RoutineType& signature, bool takesLink,
                                 bool isVariadic = false);

inline bool returnsAggregate(const RoutineType& signature) {
  return signature.result && isAggregate(signature.result);
}

}  // namespace pasc
