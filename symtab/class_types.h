// Classes, interfaces, the types of classes, and helpers.
#pragma once

#include "symtab/type.h"

namespace pasc {

// A value is the address of a hidden field in an instance, which points to the interface's table of methods.
// It is managed if it descends from IUnknown.
struct InterfaceType : TypeOf<TypeKind::Interface, OwnerType> {
  llvm::StringRef identifier;  // What stands in brackets after `interface`.
  llvm::StringRef guid;        // The same as the 16 bytes of a TGuid. Empty if it is no GUID.
};

// How a class implements an interface: with methods of its own, or through a property that `implements` it.
struct Implementation {
  const InterfaceType* type;
  const Field* field = nullptr;
  llvm::ArrayRef<Routine*> methods;  // One for each of the interface's.
  Routine* delegate = nullptr;       // A method that reads the property.
};

// A value is the address of an instance, which begins with the address of its class table.
struct ClassType : TypeOf<TypeKind::Class, OwnerType> {
  const RecordType* instance = nullptr;
  llvm::ArrayRef<Implementation> interfaces;  // Those that it lists itself.
};

// `class of T`. A value is the address of a class table.
struct MetaclassType : TypeOf<TypeKind::Metaclass> {
  const Type* target = nullptr;
};

struct HelperType : TypeOf<TypeKind::Helper, OwnerType> {
  const Type* extended = nullptr;
};

}  // namespace pasc
