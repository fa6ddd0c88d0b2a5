#include "symtab/scope.h"

#include <llvm/ADT/STLExtras.h>

namespace pasc {

void Scope::insert(Symbol* symbol) {
  constexpr size_t mostWithoutMap = 8;
  inOrder.push_back(symbol);
  if (!byName.empty())
    byName[symbol->name] = symbol;
  else if (inOrder.size() > mostWithoutMap)
    for (Symbol* each : inOrder) byName[each->name] = each;
}

inline Symbol* Scope::findDeclared(Name name) const {
  if (!byName.empty()) return byName.lookup(name);
  for (Symbol* symbol : llvm::reverse(inOrder))
    if (symbol->name == name) return symbol;
  return nullptr;
}

Symbol* Scope::findHere(Name name) const {
  const auto* record = withRecord ? dyn_cast<RecordType>(withRecord->type) : nullptr;
  return (record ? record->scope : this)->findDeclared(name);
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
