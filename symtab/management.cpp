#include "symtab/management.h"

#include <llvm/ADT/STLExtras.h>

#include "symtab/scope.h"

namespace pasc {
namespace {

bool anyHasOperators(const FieldList& list) {
  const auto inField = [](const Field* field) { return hasManagementOperators(field->type); };
  const auto inVariant = [](const Variant& variant) { return anyHasOperators(variant.fields); };
  return llvm::any_of(list.fields, inField) ||
         (list.variantPart && llvm::any_of(list.variantPart->variants, inVariant));
}

}  // namespace

Routine* findManagementOperator(const Type* type, llvm::StringRef name) {
  if (!type->hasOperators || !isa<RecordType>(type)) return nullptr;
  for (Symbol* member : cast<RecordType>(type)->scope->symbols())
    if (isa<Routine>(member) && member->name && member->name->getKey() == name) return cast<Routine>(member);
  return nullptr;
}

bool hasManagementOperators(const Type* type) {
  if (!type->isManaged) return false;
  if (const auto* array = dyn_cast<ArrayType>(type)) return hasManagementOperators(array->element);
  const auto isDeclared = [&](llvm::StringRef name) { return findManagementOperator(type, name) != nullptr; };
  return isa<RecordType>(type) &&
         (llvm::any_of(managementOperators, isDeclared) || anyHasOperators(cast<RecordType>(type)->fields));
}

}  // namespace pasc
