// What a name can stand for.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <cstdint>

#include "lexer/names.h"
#include "source/span.h"
#include "symtab/type.h"

namespace pasc {

struct Block;
struct Routine;

enum class SymbolKind : uint8_t { Constant, TypeName, Variable, Field, Routine, Builtin, Label };

struct Symbol {
  SymbolKind kind;
  Name name = nullptr;
  llvm::StringRef spelling;
  Span declaration;
  const Type* type = nullptr;
};

template <SymbolKind Kind>
struct SymbolOf : Symbol {
  SymbolOf() : Symbol{Kind} {}
  static bool classof(const Symbol* symbol) { return symbol->kind == Kind; }
};

struct Constant : SymbolOf<SymbolKind::Constant> {
  Value value;
};

struct TypeName : SymbolOf<SymbolKind::TypeName> {};

enum class Role : uint8_t {
  Declared,  // In a `var` part.
  ValueParameter,
  VarParameter,
  Bound,     // Of a conformant array.
  Result,    // Of a function.
  Alias,     // Refers to another variable, such as the record of a `with` statement.
  Standard,  // `input` or `output`.
};

struct Variable : SymbolOf<SymbolKind::Variable> {
  Role role = Role::Declared;
  bool isCaptured = false;     // Used by a routine nested in its owner.
  bool startsSection = false;  // The first parameter of `a, b: T`.
  bool isInPacked = false;     // An alias of a component of a packed variable.
  const Routine* owner = nullptr;
  Span controlledLoop;  // The `for` loop whose body is being parsed, if this is its variable.
  Span nestedChange;    // The first place where a nested routine may change it.

  bool isReference() const { return role == Role::VarParameter || role == Role::Alias; }
};

struct Field : SymbolOf<SymbolKind::Field> {
  uint64_t offset = 0;
  bool isTag = false;
};

// A procedure, a function, or the main program.
struct Routine : SymbolOf<SymbolKind::Routine> {
  Routine* parent = nullptr;  // None for the main program.
  Variable* result = nullptr;
  // Where a `goto` from a nested routine leaves the number of its label.
  Variable* pendingLabel = nullptr;
  const Block* block = nullptr;  // The typed tree, once it has been parsed.
  bool isForward = false;
  bool hasNestedRoutines = false;
  bool assignsResult = false;
  // It calls a routine whose body is not yet complete, as one member of every cycle of calls must.
  bool mayRecurse = false;

  const RoutineType& signature() const { return *cast<RoutineType>(type); }
  bool isMain() const { return parent == nullptr; }
  bool isNested() const { return !isMain() && !parent->isMain(); }
};

enum class BuiltinId : uint8_t {
#define BUILTIN(id, spelling, leastArguments, mostArguments, rule) id,
#include "symtab/builtins.def"
};

// A required procedure or function. Each has rules of its own in place of a signature.
struct Builtin : SymbolOf<SymbolKind::Builtin> {
  BuiltinId id{};
};

struct Label : SymbolOf<SymbolKind::Label> {
  Routine* owner = nullptr;
  uint32_t number = 0;  // From 1, within its block.
  Span placed;
  Span firstGoto;
  Span firstNestedGoto;
};

}  // namespace pasc
