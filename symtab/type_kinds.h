// The kinds of types as a program sees them, through `GetTypeKind` and `TypeInfo`.
#pragma once

#include "symtab/type.h"

namespace pasc {

// Those values of System's TTypeKind that some type has.
enum class PublicKind : uint8_t {
  Unknown,
  Integer,
  Char,
  Enumeration,
  Float,
  Set,
  Method,
  ShortString,
  AnsiString = 9,
  Array = 12,
  Record,
  Interface,
  Class,
  Object,
  WideChar,
  Boolean,
  Int64,
  QWord,
  DynamicArray,
  RawInterface,
  Routine,
  WideString = 24,
  Helper = 26,
  File,
  Metaclass,
  Pointer,
};

PublicKind publicKindOf(const Type* type);

}  // namespace pasc
