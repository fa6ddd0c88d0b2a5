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

llvm::Type* realType(llvm::LLVMContext& context, RealFormat format);

// The type of a value in registers. A set is one wide integer, a closure is its code and static link, a
// method its code and `Self`, and an open array is its address and length. A Boolean is an integer of its
// full size. A `currency` is an extended real that counts ten-thousandths.
llvm::Type* valueType(llvm::LLVMContext& context, const Type* type);

// Has the size that symtab/ gave the type. Fields are reached by their byte offsets.
llvm::Type* memoryType(llvm::LLVMContext& context, const Type* type);
llvm::Type* slotType(llvm::LLVMContext& context, const Variable* variable);

}  // namespace pasc
