#include "ast/program.h"

#include <llvm/ADT/STLExtras.h>
#include "symtab/members.h"

namespace pasc {

llvm::SmallVector<const Variable*> variablesOf(const Routine& routine) {
  llvm::SmallVector<const Variable*> all(routine.signature().parameters);
  if (routine.signature().self) all.push_back(routine.signature().self);
  llvm::append_range(all, routine.signature().bounds);
  llvm::append_range(all, routine.block->variables);
  return all;
}

bool isDispatched(const Routine* method) {
  return method && (method->method.isDispatched || isDispatched(method->method.overridden));
}

void forEachTableEntry(const OwnerType* type, llvm::function_ref<void(const Routine*)> visit) {
  for (const Routine* method : type->virtuals)
    if (isDispatched(method)) visit(method);
  for (const Symbol* member : type->scope->symbols())
    if (const auto* method = dyn_cast<Routine>(member);
        method && (method->method.message || method->visibility == Visibility::Published))
      visit(method);
  for (const Implementation* implementation : implementationsOf(type)) {
    if (implementation->delegate) visit(implementation->delegate);
    for (const auto [wanted, method] : llvm::zip(implementation->type->virtuals, implementation->methods))
      if (isDispatched(wanted)) visit(finalOverrider(type, method));
  }
  if (type->parent) forEachTableEntry(type->parent, visit);
}

}  // namespace pasc
