// An observer is told what the semantic actions do to the symbol table, as they do it. `pasc explain` is the
// only one.
#pragma once

#include "lexer/token.h"
#include "symtab/scope.h"

namespace pasc {

enum class ScopeKind : uint8_t { Program, Routine, Heading, Record, With, Handler, Members };

class ActionObserver {
public:
  virtual ~ActionObserver() = default;

  // `owner` is the program, unit or routine in whose text the scope opens.
  virtual void opened(const Scope& scope, ScopeKind kind, const Routine& owner) = 0;
  virtual void closed(const Scope& scope) = 0;
  virtual void declared(const Scope& scope, const Symbol& symbol) = 0;
  // `found` is null if the look-up failed.
  virtual void lookedUp(const Token& name, const Symbol* found) = 0;
  virtual void lookedUpMember(const Type* type, const Token& name, const Symbol* found) = 0;
};

}  // namespace pasc
