// How arguments and results travel. Every routine has the signature that a C compiler would give it on
// x86-64, so C can call any of them. A method's `Self` comes first. What else only Pascal needs follows the
// parameters: the bounds of conformant arrays, the lengths of open arrays, and the static link.
#pragma once

#include <llvm/IR/Attributes.h>
#include <llvm/IR/DerivedTypes.h>
#include "symtab/symbol.h"

namespace pasc {

struct Passing {
  enum class Way : uint8_t {
    Direct,  // As its value; that of a reference, an array or a short string is its address.
    Pieces,  // A small record, eight bytes to a register.
    Copy,    // A record that the call copies to the stack.
  };
  Way way = Way::Direct;
  llvm::SmallVector<llvm::Type*, 2> pieces;
};

struct MachineSignature {
  llvm::FunctionType* type = nullptr;
  llvm::AttributeList attributes;
  llvm::SmallVector<Passing, 4> parameters;  // And then the bounds.
  Passing result;
};

MachineSignature lowerSignature(llvm::LLVMContext& context, const RoutineType& signature, bool takesLink);

// Whether it is a record that travels in registers, as long as there are enough of them.
bool fitsRegisters(const Type* type);

// Whether the caller says where a result of this type is to go, in a first argument.
bool isReturnedInMemory(const Type* result);

// The length of text follows its address at once, as the run-time library expects.
inline bool hasTrailingLength(const Type* parameter) {
  return parameter->is(TypeKind::OpenArray) && !cast<SequenceType>(parameter)->isText;
}

}  // namespace pasc
