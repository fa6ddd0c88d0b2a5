// Owns the scopes of a compilation. The outermost hold the predeclared names.
#pragma once

#include <deque>

#include "lexer/names.h"
#include "lexer/token.h"
#include "source/arena.h"
#include "symtab/scope.h"
#include "symtab/type_factory.h"

namespace pasc {

class SymbolTable {
  Arena& arena;
  NameTable& names;
  std::deque<Scope> scopes;

public:
  SymbolTable(Arena& arena, NameTable& names, const Target& target = amd64Target);

  Scope& newScope(Scope* parent) { return scopes.emplace_back(parent); }

  // Makes a symbol without entering it in any scope.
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

  template <class T>
  T* predeclare(Scope& scope, llvm::StringRef spelling, const Type* type) {
    T* symbol = make<T>(madeUp(spelling), type);
    scope.insert(symbol);
    return symbol;
  }

  // Makes a token for a name that the compiler needs, and the program did not write.
  Token madeUp(llvm::StringRef spelling, Span span = {}) {
    return {.kind = Tok::Identifier, .span = span, .text = spelling, .name = names.intern(spelling)};
  }

  TypeFactory types;
  Scope& required;    // The names that ISO 7185 requires.
  Scope& extensions;  // The names that Free Pascal adds. It is nested in `required`.
  Variable* const input;
  Variable* const output;
  Variable* const scratch;           // The text file through which `str` formats.
  const TypeName* const string;      // The name `string`, whose type depends on {$H}.
  const TypeName* const openString;  // A `var` parameter of this type takes a short string of any capacity.

private:
  void predeclareRequired();
  void predeclareExtensions();
  Variable* runtimeFile(llvm::StringRef spelling, llvm::StringRef externalName);
};

}  // namespace pasc
