#include "symtab/scope.h"

#include <llvm/ADT/STLExtras.h>
#include "symtab/members.h"

namespace pasc {

Scope::Scope(Scope* parent) : outer(parent) {
  if (!parent) return;
  unit = parent->unit;
  enclosingType = parent->enclosingType;
  showsUnknownMembers = parent->showsUnknownMembers;
}

void Scope::show(const Type* type, Variable* record) {
  shown = type;
  withRecord = record;
  showsUnknownMembers = showsUnknownMembers || hasUnknownMembers(type);
}

void Scope::insert(Symbol* symbol) {
  constexpr size_t mostWithoutMap = 8;
  if (memberOf) std::tie(symbol->memberOf, symbol->visibility) = std::pair(memberOf, visibility);
  if (isa<TypeName>(symbol) && isa<HelperType>(symbol->type))
    helpers.push_back(cast<HelperType>(symbol->type));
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
  Symbol* declared = findDeclared(name);
  return declared || !shown ? declared : findMember(shown, name, *this).visible;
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
    llvm::append_range(all, scope->inOrder);
    if (scope->shown) llvm::append_range(all, allMembers(scope->shown));
    for (const Scope* exports : scope->imports) llvm::append_range(all, exports->inOrder);
  }
  llvm::erase_if(
      all, [&](const Symbol* symbol) { return !symbol->name || lookUp(symbol->name).symbol != symbol; });
  return all;
}

Binding Scope::lookUpType(Name name) const {
  const Binding found = lookUp(name);
  const bool isPassedOver = found.symbol && found.symbol->memberOf && !isa<TypeName, Generic>(found.symbol);
  return isPassedOver && outer ? outer->lookUpType(name) : found;
}

void Scope::forEachNamed(Name name, llvm::function_ref<void(Symbol*)> visit) const {
  for (const Scope* scope = this; scope; scope = scope->outer) {
    if (Symbol* symbol = scope->findDeclared(name)) visit(symbol);
    for (const Scope* exports : llvm::reverse(scope->imports))
      if (Symbol* symbol = exports->findDeclared(name)) visit(symbol);
  }
}

const HelperType* Scope::helperFor(const Type* type) const {
  const auto lastOf = [&](const Scope* scope) -> const HelperType* {
    for (const HelperType* helper : llvm::reverse(scope->helpers))
      if (helper->extended == type) return helper;
    return nullptr;
  };
  for (const Scope* scope = type->hasHelpers ? this : nullptr; scope; scope = scope->outer) {
    if (const HelperType* helper = lastOf(scope)) return helper;
    for (const OwnerType* owner = ownerOf(scope->shown); owner && owner == scope->enclosingType;
         owner = owner->parent)
      if (const HelperType* helper = lastOf(owner->scope)) return helper;
    for (const Scope* exports : llvm::reverse(scope->imports))
      if (const HelperType* helper = lastOf(exports)) return helper;
  }
  return nullptr;
}

void Scope::recordUse(Name name, Span use) {
  for (Scope* scope = this; scope && !scope->findHere(name); scope = scope->outer)
    scope->outerUses.try_emplace(name, use);
}

}  // namespace pasc
