// Makes types, with the sizes that Free Pascal gives them on the target.
#pragma once

#include <array>

#include "source/arena.h"
#include "symtab/class_types.h"
#include "symtab/symbol.h"
#include "symtab/type.h"

namespace pasc {

// How tightly the parts of a record or array lie.
enum class Packing : uint8_t { None, Bytes, Bits };

// What directives say about the alignment of a record.
struct RecordAlignment {
  uint8_t mostOfFields = UINT8_MAX;
  uint8_t least = 1;
};

class TypeFactory {
public:
  // The largest size allowed. A larger type gets `sizeLimit + 1`, so that its size cannot overflow before
  // sema refuses it.
  static constexpr uint64_t sizeLimit = INT32_MAX;
  static constexpr uint64_t longestShortString = 255;

  TypeFactory(Arena& arena, const Target& target);

  const Target target;

  const OrdinalType* integerOf(uint64_t size, bool isSigned) const;
  // The smallest integer type that holds the range, signed if possible. It is `qword` if none does.
  const OrdinalType* smallestInteger(Interval range) const;
  // The smallest type for a constant. Messages call the narrow ones `integer`, as the programmer would.
  const OrdinalType* literalInteger(Ordinal value) const;
  const OrdinalType* sizedBoolean(llvm::StringRef name, uint8_t size, bool isTrueAllOnes = false);
  const RealType* paddedExtended();
  const RealType* fixedPoint(llvm::StringRef name, uint32_t scale);

  // The values must ascend.
  const OrdinalType* enumeration(llvm::ArrayRef<Enumerator> values, uint8_t leastSize);
  const OrdinalType* subrange(const OrdinalType* host, Interval range);
  PointerType* pointer(const Type* domain);
  // `granule` is the value of {$packset}. Unless it is 0, the set takes only the groups of that many bytes in
  // which it can have members.
  SetType* set(const OrdinalType* base, bool isPacked, uint8_t granule = 0);
  // The type of a set-valued expression whose members lie in `members`.
  SetType* setValue(const OrdinalType* base, Interval members);
  const ArrayType* array(const OrdinalType* index, const Type* element, bool isPacked);
  const ArrayType* bitPackedArray(const OrdinalType* index, const Type* element);
  const ArrayType* conformantArray(Variable* lowBound, Variable* highBound, const Type* element,
                                   bool isPacked);
  const ArrayType* string(size_t length);
  SequenceType* shortStringOf(uint64_t capacity);
  const SequenceType* openString(Variable* capacity);
  SequenceType* dynamicArray(const Type* element);
  SequenceType* openArray(const Type* element);
  // Makes a record, class, interface or helper that has no members yet.
  OwnerType* owner(TypeKind kind, Scope& members);
  // Gives a record its fields, and each field its offset.
  static void complete(RecordType& record, FieldList fields, Packing packing, RecordAlignment alignment = {});
  MetaclassType* metaclass(const Type* target);
  FileType* file(const Type* component, bool isPacked);
  RoutineType* routine(llvm::ArrayRef<Variable*> parameters, const Type* result);
  const RoutineType* closure(const RoutineType& signature);
  // The same signature with `self` as a hidden first parameter.
  RoutineType* method(const RoutineType& signature, Variable* self);
  // Makes the type that `type T` denotes. For the kinds of type that overloads need not tell from their
  // copies, it returns T itself.
  const Type* distinctCopy(const Type* type);

private:
  template <class T>
  T* sized(TypeKind kind, uint64_t size, uint8_t alignment);
  template <class T>
  T* pointerSized(TypeKind kind);
  uint8_t integerAlignment(uint64_t size) const;
  RealType* floatingPoint(RealLayout layout);
  OrdinalType* ordinal(TypeKind kind, Interval range, uint8_t size);
  std::array<const OrdinalType*, 8> makeIntegers(bool forLiterals);
  SequenceType* sequenceBehindPointer(TypeKind kind, const Type* element);

  Arena& arena;
  const std::array<const OrdinalType*, 8> literalIntegers;

public:
  const std::array<const OrdinalType*, 8> integers;  // By size, signed before unsigned.
  const OrdinalType* const integer = integerOf(4, true);
  const OrdinalType* const cardinal = integerOf(4, false);
  const OrdinalType* const int64 = integerOf(8, true);
  const OrdinalType* const qword = integerOf(8, false);
  const Type* const invalid;
  const Type* const none;
  const Type* const untyped;
  const OrdinalType* const boolean;
  const OrdinalType* const character;
  const RealType* const single;
  const RealType* const real;
  const RealType* const extended;
  const RealType* const currency;
  // The types of real literals. Messages call both `real`, as the programmer would.
  const RealType* const literalSingle;
  const RealType* const literalExtended;
  const FileType* const text;
  const FileType* const untypedFile;
  const PointerType* const nil;
  const PointerType* const untypedPointer;
  const PointerType* const pchar;
  const SequenceType* const shortString;
  const SequenceType* const ansiString;
  const ArrayType* const real48;  // Turbo Pascal's real, as its six bytes.
  // The characters of any kind of string. All operations on strings read their operands as this.
  const SequenceType* const textSpan;
  const OrdinalType* const addressAsBoolean;  // It is true unless all its bits are zero.
};

}  // namespace pasc
