// The read-only data of a module. runtime/memory/counted_references.h has the formats.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/IR/Module.h>

#include "symtab/symbol.h"

namespace pasc {

class ModuleState;

class ConstantPool {
public:
  explicit ConstantPool(ModuleState& state) : state(state) {}

  // Followed by a zero byte.
  llvm::Constant* characters(llvm::StringRef text);
  // A read-only ansistring. Even "" gets a header, so that code can read a length from it in place of null.
  llvm::Constant* ansiString(llvm::StringRef text);
  // The same for a wide string, given the bytes of its code units.
  llvm::Constant* wideString(llvm::StringRef bytes);
  // Tells the run-time library where a type holds references and files. Null if it holds none.
  llvm::Constant* layoutOf(const Type* type);

  llvm::Constant* define(llvm::Constant* contents, llvm::StringRef name, unsigned alignment);
  llvm::Constant* word(uint64_t value) const;

private:
  llvm::Constant* countedString(llvm::StringRef bytes, uint64_t length);
  void addPart(llvm::SmallVectorImpl<llvm::Constant*>& parts, uint64_t offset, uint64_t count,
               const Type* type);
  void addFields(llvm::SmallVectorImpl<llvm::Constant*>& parts, const FieldList& list);
  void addOperators(llvm::SmallVectorImpl<llvm::Constant*>& words, const Type* type);

  ModuleState& state;
  llvm::StringMap<llvm::Constant*> texts;
  llvm::StringMap<llvm::Constant*> strings;
  llvm::DenseMap<const Type*, llvm::Constant*> layouts;
};

}  // namespace pasc
