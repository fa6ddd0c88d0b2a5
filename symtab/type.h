// Types. Each type-denoter makes a new one, so name equivalence is the equality of pointers.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Casting.h>

#include <cstdint>

#include <concepts>
#include "source/span.h"
#include "symtab/value.h"

namespace pasc {

using llvm::cast;
using llvm::dyn_cast;
using llvm::isa;
using llvm::isa_and_present;

struct Field;
struct MetaclassType;
struct Property;
struct Routine;
struct Unit;
class Scope;
struct Variable;

enum class TypeKind : uint8_t {
  Invalid,  // The type of an erroneous operand. It fits everywhere, so that no mistake is reported twice.
  None,     // The type of what has no value, such as the call of a procedure.
  Untyped,  // The type of an untyped parameter, and of what an untyped pointer points to.
  Integer,
  Boolean,
  Char,
  Enumeration,
  Real,
  Pointer,
  Set,
  Record,
  File,
  Routine,
  Array,
  OpenArray,    // A pointer to elements that it does not own, and their count.
  ShortString,  // Its length in the first byte, and then its characters.
  // These two are pointers to reference-counted blocks. An empty string or array is null.
  AnsiString,
  DynamicArray,
  // These three are pointers too: see class_types.h.
  Class,
  Interface,
  Metaclass,
  Helper,  // It has no values. It only adds members to another type.
};

struct Type {
  TypeKind kind = TypeKind::Invalid;
  uint8_t alignment = 1;
  bool isPacked = false;
  bool holdsFile = false;
  bool isManaged = false;             // It holds files or counted references, which must be released.
  bool isDistinct = false;            // Declared as `type T`, so that overloads can tell it from T.
  mutable bool hasOperators = false;  // It declares operators as its members.
  mutable bool hasHelpers = false;    // Some helper extends it.
  uint64_t size = 0;                  // In bytes.
  mutable llvm::StringRef name;       // The first name that it was given, for messages.

  bool is(TypeKind other) const { return kind == other; }
  bool isAnyOf(std::same_as<TypeKind> auto... kinds) const { return (is(kinds) || ...); }
  bool isInvalid() const { return is(TypeKind::Invalid); }
  bool isCounted() const { return isAnyOf(TypeKind::AnsiString, TypeKind::DynamicArray); }
  bool refersToObject() const { return isAnyOf(TypeKind::Class, TypeKind::Interface, TypeKind::Metaclass); }
  bool isString() const { return is(TypeKind::ShortString) || is(TypeKind::AnsiString); }
  bool isNumber() const { return is(TypeKind::Integer) || is(TypeKind::Real); }
};

// The base of a type with a single kind. It supplies the `classof` that `isa` and `cast` need.
template <TypeKind Kind, class Base = Type>
struct TypeOf : Base {
  static bool classof(const Type* type) { return type->is(Kind); }
};

struct Enumerator {
  llvm::StringRef name;
  int64_t value;
};

// A subrange has the kind of its host.
struct OrdinalType : Type {
  Interval range;
  const OrdinalType* host = nullptr;       // The type that it is a subrange of, or else itself.
  llvm::ArrayRef<Enumerator> enumerators;  // The named values of an enumeration or a Boolean type.

  bool isTrueAllOnes = false;  // `true` has every bit set, as in `longbool`.

  bool isSigned() const { return range.low < 0; }
  // The values that its bytes can hold. Without range checks, a variable may have any of them.
  Interval storageRange() const { return Interval::ofIntegers(size, isSigned()); }

  static bool classof(const Type* type) {
    return type->isAnyOf(TypeKind::Integer, TypeKind::Boolean, TypeKind::Char, TypeKind::Enumeration);
  }
};

// `currency` and `comp` are stored as a 64-bit count of 1/scale, and computed with as `extended`.
struct RealType : TypeOf<TypeKind::Real> {
  RealFormat format{};  // The format that its values are computed in.
  uint32_t scale = 0;   // 0 for a floating-point type.

  bool isFixedPoint() const { return scale != 0; }

  // It differs from `size` for a fixed-point type, and for `cextended`, which is padded.
  uint64_t computedSize() const { return sizeOf(format); }
};

inline bool isFixedPoint(const Type* type) {
  return isa<RealType>(type) && cast<RealType>(type)->isFixedPoint();
}
inline bool isCurrency(const Type* type) { return isa<RealType>(type) && cast<RealType>(type)->scale > 1; }

struct PointerType : TypeOf<TypeKind::Pointer> {
  const Type* domain = nullptr;  // The type pointed to. Null for `nil` and `pointer`.
  llvm::StringRef domainName;    // The domain as written, so that describing `P = ^P` ends.
};

struct SetType : TypeOf<TypeKind::Set> {
  static constexpr Interval memberLimits{-4096, 4095};

  const OrdinalType* base = nullptr;  // The type of the members. Null for `[]`.
  Interval bits;                      // The values that have a bit: at least those of `base`.
  bool isConstructed = false;         // It is the type of `[...]`, which suits both packed and unpacked sets.
};

// Any kind of array or string.
struct SequenceType : Type {
  const Type* element = nullptr;
  bool isText = false;           // It is `textSpan`, the open array that strings are read as.
  Variable* capacity = nullptr;  // For an `OpenString`, the hidden parameter that holds its capacity.

  static bool classof(const Type* type) {
    return type->isAnyOf(TypeKind::Array, TypeKind::OpenArray, TypeKind::ShortString, TypeKind::AnsiString,
                         TypeKind::DynamicArray);
  }
};

struct ArrayType : SequenceType {
  const OrdinalType* index = nullptr;
  // A conformant array has its bounds, and so its size, only at run time.
  Variable* lowBound = nullptr;
  Variable* highBound = nullptr;

  uint8_t elementBits = 0;  // The width of an element if `bitpacked` has narrowed it, and otherwise 0.

  bool isConformant() const { return highBound != nullptr; }
  static bool classof(const Type* type) { return type->is(TypeKind::Array); }
};

struct VariantPart;

struct FieldList {
  llvm::ArrayRef<Field*> fields;  // The fixed part, and then the tag if it has a name.
  const VariantPart* variantPart = nullptr;
};

struct Variant {
  llvm::ArrayRef<Interval> labels;
  FieldList fields;
};

struct VariantPart {
  const Type* tagType;
  llvm::ArrayRef<Variant> variants;
};

// A type that declares members: a record, an object, a class, an interface or a helper.
struct OwnerType : Type {
  Scope* scope = nullptr;  // Its own members, with the fields of every variant.
  const OwnerType* parent = nullptr;
  const OwnerType* outer = nullptr;  // The type that it is nested in.
  const Unit* unit = nullptr;
  Span declaration;
  llvm::StringRef runTimeName;        // What `ClassName` yields.
  llvm::ArrayRef<Routine*> virtuals;  // By slot, with those that it inherits.
  const MetaclassType* metaclass = nullptr;
  const Property* defaultProperty = nullptr;
  bool isComplete = false;
  bool isSealed = false;
  bool publishes = false;          // It or an ancestor is declared under {$M+}.
  bool hasUnknownMembers = false;  // Its ancestor is in error, or is a type parameter.
  mutable bool needsTable = false;

  static bool classof(const Type* type) {
    return type->isAnyOf(TypeKind::Record, TypeKind::Class, TypeKind::Interface, TypeKind::Helper);
  }
};

// An object of Turbo Pascal is a record whose first field, which has no name, is its parent.
struct RecordType : TypeOf<TypeKind::Record, OwnerType> {
  FieldList fields;
  const Field* tableField = nullptr;  // In an object: where the address of its class table lies, if anywhere.
  bool isBitPacked = false;
  bool isObject = false;
};

inline bool isObject(const Type* type) { return isa<RecordType>(type) && cast<RecordType>(type)->isObject; }

struct FileType : TypeOf<TypeKind::File> {
  const Type* component = nullptr;
  bool isText = false;
};

// The signature of a routine, and the type of a procedural variable or parameter.
struct RoutineType : TypeOf<TypeKind::Routine> {
  llvm::ArrayRef<Variable*> parameters;
  // Hidden parameters, passed after the others: the bounds of conformant arrays, the capacities of open
  // strings, and what a constructor or destructor must know about its call.
  llvm::ArrayRef<Variable*> bounds;
  Variable* self = nullptr;      // Passed before the others. A value of such a type is the code and `Self`.
  const Type* result = nullptr;  // Null for a procedure.
  bool isClosure = false;        // Its values carry a static link, and so may be nested routines.
  bool isVariadic = false;       // It takes further arguments, as `...` does in C.
  mutable bool isCdecl =
      false;  // It follows C's convention, in which a `const` record is passed by value whatever its size.
};

inline bool isMethod(const Type* type) { return isa<RoutineType>(type) && cast<RoutineType>(type)->self; }

}  // namespace pasc
