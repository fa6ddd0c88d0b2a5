// Makes types and lays them out in memory, with the sizes that Free Pascal gives them.
#pragma once

#include "source/arena.h"
#include "symtab/symbol.h"
#include "symtab/type.h"

namespace pasc {

class TypeFactory {
public:
  // Sizes saturate just above this, so that a type that is too large can be told and refused.
  static constexpr uint64_t sizeLimit = INT32_MAX;

  explicit TypeFactory(Arena& arena);

  const OrdinalType* integerHolding(Interval range) const {
    return integer->range.contains(range) ? integer : int64;
  }
  OrdinalType* enumeration(llvm::ArrayRef<llvm::StringRef> valueNames);
  const OrdinalType* subrange(const OrdinalType* host, Interval range);
  PointerType* pointer(const Type* domain);
  SetType* set(const OrdinalType* base, bool isPacked);
  // The type of a set-valued expression whose members lie in `members`.
  SetType* setValue(const OrdinalType* base, Interval members);
  const ArrayType* array(const OrdinalType* index, const Type* element, bool isPacked);
  const ArrayType* conformantArray(Variable* lowBound, Variable* highBound, const Type* element,
                                   bool isPacked);
  const ArrayType* string(size_t length);
  // Gives each field its offset.
  const RecordType* record(const Scope& scope, FieldList fields, bool isPacked);
  FileType* file(const Type* component, bool isPacked);
  const RoutineType* routine(llvm::ArrayRef<Variable*> parameters, const Type* result);

private:
  OrdinalType* ordinal(TypeKind kind, llvm::StringRef name, Interval range, uint8_t size);
  template <class T>
  T* sized(uint64_t size, uint8_t alignment);

  Arena& arena;

public:
  const Type* const invalid;
  const Type* const none;
  const OrdinalType* const integer;
  const OrdinalType* const int64;
  const OrdinalType* const boolean;
  const OrdinalType* const character;
  const Type* const real;
  const FileType* const text;
  const PointerType* const nil;
};

}  // namespace pasc
