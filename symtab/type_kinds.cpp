#include "symtab/type_kinds.h"

namespace pasc {

PublicKind publicKindOf(const Type* type) {
  switch (type->kind) {
    case TypeKind::Integer:
      if (type->size < 8) return PublicKind::Integer;
      return cast<OrdinalType>(type)->isSigned() ? PublicKind::Int64 : PublicKind::QWord;
    case TypeKind::Boolean: return PublicKind::Boolean;
    case TypeKind::Char: return type->size == 1 ? PublicKind::Char : PublicKind::WideChar;
    case TypeKind::Enumeration: return PublicKind::Enumeration;
    case TypeKind::Real: return PublicKind::Float;
    case TypeKind::Pointer: return PublicKind::Pointer;
    case TypeKind::Set: return PublicKind::Set;
    case TypeKind::Record: return isObject(type) ? PublicKind::Object : PublicKind::Record;
    case TypeKind::File: return cast<FileType>(type)->isText ? PublicKind::Unknown : PublicKind::File;
    case TypeKind::Routine: return cast<RoutineType>(type)->self ? PublicKind::Method : PublicKind::Routine;
    case TypeKind::Array:
    case TypeKind::OpenArray: return PublicKind::Array;
    case TypeKind::ShortString: return PublicKind::ShortString;
    case TypeKind::AnsiString:
      return cast<SequenceType>(type)->element->size == 1 ? PublicKind::AnsiString : PublicKind::WideString;
    case TypeKind::DynamicArray: return PublicKind::DynamicArray;
    case TypeKind::Class: return PublicKind::Class;
    case TypeKind::Interface: return type->isManaged ? PublicKind::Interface : PublicKind::RawInterface;
    case TypeKind::Metaclass: return PublicKind::Metaclass;
    case TypeKind::Helper: return PublicKind::Helper;
    default: return PublicKind::Unknown;
  }
}

}  // namespace pasc
