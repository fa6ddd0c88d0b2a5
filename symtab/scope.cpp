#include "symtab/scope.h"

#include <llvm/ADT/STLExtras.h>

namespace pasc {

void Scope::insert(Symbol* symbol) {
  byName[symbol->name] = symbol;
  inOrder.push_back(symbol);
}

Symbol* Scope::findHere(Name name) const {
  const auto* record = withRecord ? dyn_cast<RecordType>(withRecord->type) : nullptr;
  return record ? record->scope->findHere(name) : byName.lookup(name);
}

Binding Scope::lookUp(Name name) const {
  for (const Scope* scope = this; scope; scope = scope->outer) {
    if (Symbol* symbol = scope->findHere(name)) return {symbol, scope->withRecord};
    for (const Scope* exports : llvm::reverse(scope->imports))
      if (Symbol* symbol = exports->findHere(name)) return {symbol};
  }
  return {};
}

std::vector<const Symbol*> Scope::visibleSymbols() const {
  std::vector<const Symbol*> all;
  for (const Scope* scope = this; scope; scope = scope->outer) {
    const auto* record = scope->withRecord ? dyn_cast<RecordType>(scope->withRecord->type) : nullptr;
    llvm::append_range(all, (record ? record->scope : scope)->inOrder);
    for (const Scope* exports : scope->imports) llvm::append_range(all, exports->inOrder);
  }
  llvm::erase_if(
      all, [&](const Symbol* symbol) { return !symbol->name || lookUp(symbol->name).symbol != symbol; });
  return all;
}

bool Scope::hidesUnknownFields() const {
  return withRecord && (withRecord->type->isInvalid() || outer->hidesUnknownFields());
}

void Scope::recordUse(Name name, Span use) {
  for (Scope* scope = this; scope && !scope->findHere(name); scope = scope->outer)
    scope->outerUses.try_emplace(name, use);
}

}  // namespace pasc
