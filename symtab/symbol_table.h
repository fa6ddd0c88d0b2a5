// Owns the scopes of a compilation. The outermost holds the predeclared names.
#pragma once

#include <deque>

#include "lexer/names.h"
#include "lexer/token.h"
#include "source/arena.h"
#include "symtab/scope.h"
#include "symtab/type_factory.h"

namespace pasc {

class SymbolTable {
public:
  SymbolTable(Arena& arena, NameTable& names);

  Scope& predeclared() { return scopes.front(); }
  Scope& newScope(Scope* parent, Variable* withRecord = nullptr) {
    return scopes.emplace_back(parent, withRecord);
  }

  // A symbol that is in no scope yet.
  template <class T>
  T* make(const Token& name, const Type* type) {
    T* symbol = arena.make<T>();
    symbol->name = name.name;
    symbol->spelling = name.text;
    symbol->declaration = name.span;
    symbol->type = type;
    return symbol;
  }

  // Enters `name` in `scope` as a variable of `type` that belongs to `owner`.
  Variable* addType(Scope& scope, const Token& name, const Type* type, const Routine* owner);

  // A name that the program did not write.
  Token madeUp(llvm::StringRef spelling, Span span = {}) {
    return {Tok::Identifier, span, spelling, names.intern(spelling)};
  }

  TypeFactory types;
  Variable* const input;
  Variable* const output;

private:
  template <class T>
  T* predeclare(llvm::StringRef spelling, const Type* type);

  Arena& arena;
  NameTable& names;
  std::deque<Scope> scopes;
};

}  // namespace pasc
