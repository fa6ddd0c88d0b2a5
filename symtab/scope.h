// A region of the program, and the names that are declared for it.              (ISO 7185, 6.2.2)
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/SmallVector.h>

#include <vector>

#include <llvm/ADT/STLFunctionalExtras.h>
#include "symtab/class_types.h"
#include "symtab/symbol.h"

namespace pasc {

// What a look-up found. A member comes with the variable that it belongs to: the record of a `with`, or
// `Self`.
struct Binding {
  Symbol* symbol = nullptr;
  Variable* record = nullptr;
};

class Scope {
public:
  explicit Scope(Scope* parent);

  // Makes the members of a type visible here, as members of `record` if that is given. A `with` statement
  // does this, and so do a type's own declaration and its methods.
  void show(const Type* type, Variable* record);

  const Type* shownType() const { return shown; }
  Scope* parent() const { return outer; }
  llvm::ArrayRef<Symbol*> symbols() const { return inOrder; }

  // Replaces any symbol of the same name.
  void insert(Symbol* symbol);

  // Makes a unit's names visible. They hide those of earlier imports, and this scope's own names hide them.
  void import(const Scope& exports) { imports.push_back(&exports); }

  llvm::ArrayRef<const Scope*> imported() const { return imports; }

  Symbol* findHere(Name name) const;
  Binding lookUp(Name name) const;
  // The same where a type is wanted, which no field, method or property can hide.
  Binding lookUpType(Name name) const;
  // Visits all that has this name, hidden or not, the innermost first.
  void forEachNamed(Name name, llvm::function_ref<void(Symbol*)> visit) const;
  // The helper that extends the type here: the last that was declared for it. May be null.
  const HelperType* helperFor(const Type* type) const;

  // All that a look-up from here can find, the innermost first.
  std::vector<const Symbol*> visibleSymbols() const;

  // Whether this is inside a `with` or a class whose members are unknown. Any name may then be a member.
  bool hidesUnknownFields() const { return showsUnknownMembers; }

  // In ISO 7185 a declaration covers its whole region, even the text before it. So a region that has used an
  // outer name must not declare that name later, and these two keep track of such uses.
  void recordUse(Name name, Span use);
  Span useOfOuter(Name name) const { return outerUses.lookup(name); }

  // Where this is, which decides what members are in reach. Both are inherited by inner scopes.
  const Unit* unit = nullptr;
  const OwnerType* enclosingType = nullptr;

  // In the scope that holds a type's members: that type, and the visibility of the next member.
  const OwnerType* memberOf = nullptr;
  Visibility visibility = Visibility::Public;

private:
  Symbol* findDeclared(Name name) const;

  Scope* outer;
  const Type* shown = nullptr;
  Variable* withRecord = nullptr;
  bool showsUnknownMembers = false;
  llvm::SmallVector<const HelperType*, 0> helpers;
  llvm::SmallVector<Symbol*, 6> inOrder;
  llvm::DenseMap<Name, Symbol*> byName;  // Stays empty in a small scope, where a linear search is faster.
  std::vector<const Scope*> imports;
  llvm::DenseMap<Name, Span> outerUses;
};

}  // namespace pasc
