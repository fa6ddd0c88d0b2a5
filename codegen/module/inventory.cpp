#include "codegen/module/inventory.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/Twine.h>
#include <llvm/Support/MathExtras.h>

namespace pasc {

std::string qualifiedName(const Routine* routine) {
  const std::string owner = routine->memberOf ? routine->memberOf->name.str() + "." : "";
  if (!routine->isOutermost()) return qualifiedName(routine->parent) + "." + owner + routine->spelling.str();
  if (routine->spelling.empty()) return "program";
  const bool isReserved = routine->spelling == "llvm" || routine->spelling == "pas";
  return routine->spelling.str() + (isReserved ? "_" : "");
}

Inventory::Mention Inventory::mention(const Routine* routine) {
  const Mention result = record(routine, qualifiedName(routine) + (routine->isOutermost() ? ".begin" : ""));
  if (result.isFirst) justFound.push_back(routine);
  return result;
}

Inventory::Mention Inventory::mention(const Variable* global) {
  const Mention result = record(global, qualifiedName(global->owner) + "." + global->spelling.str());
  if (!result.isFirst) return result;
  if (global->initializer) initializers.push_back(global->initializer);
  if (global->type->isManaged && !isa<FileType>(global->type)) managed.push_back(global);
  if (!global->isByReference()) globalBytes = llvm::SaturatingAdd<uint64_t>(globalBytes, global->type->size);
  return result;
}

Inventory::Mention Inventory::mention(const OwnerType* classTable) {
  return record(classTable, "pas.table." + classTable->name.str());
}

// The address of the type itself is the key of its class table.
Inventory::Mention Inventory::mentionInformation(const Type* type) {
  return record(&type->name, "pas.type." + type->name.str());
}

// Overloads have the same name, so all but the first get a number.
Inventory::Mention Inventory::record(const void* thing, const std::string& wantedName) {
  llvm::StringMapEntry<unsigned>*& entry = entries[thing];
  if (!entry) {
    std::string name = wantedName;
    for (int number = 1; mentionCounts.contains(name); ++number)
      name = wantedName + "." + std::to_string(number);
    entry = &*mentionCounts.try_emplace(name, 0).first;
  }
  return {entry->first(), ++entry->second == 1};
}

const Routine* Inventory::nextRoutine() {
  llvm::append_range(waiting, llvm::reverse(justFound));
  justFound.clear();
  if (waiting.empty()) return nullptr;
  return waiting.pop_back_val();
}

const Stmt* Inventory::nextInitializer() {
  if (initializers.empty()) return nullptr;
  const Stmt* first = initializers.front();
  initializers.pop_front();
  return first;
}

}  // namespace pasc
