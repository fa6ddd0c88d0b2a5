// What a name can stand for.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <cstdint>
#include <optional>

#include "lexer/names.h"
#include "source/span.h"
#include "symtab/type.h"

namespace pasc {

struct Block;
struct Expr;
struct Routine;
struct Stmt;
struct Template;

enum class SymbolKind : uint8_t {
  Constant,
  TypeName,
  Variable,
  Field,
  Routine,
  Builtin,
  Label,
  Unit,
  Property,
  Generic
};

enum class Visibility : uint8_t { Public, Published, Protected, StrictProtected, Private, StrictPrivate };

struct Symbol {
  SymbolKind kind;
  bool isUsed = false;  // Named somewhere outside its own declaration.
  Visibility visibility = Visibility::Public;
  Name name = nullptr;
  llvm::StringRef spelling;
  Span declaration;
  const Type* type = nullptr;
  const OwnerType* memberOf = nullptr;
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
  OutParameter,
  ConstParameter,
  ConstReference,  // A `const` parameter that is passed by address whatever its type.
  Temporary,       // Made by sema, to hold an intermediate value of a statement.
  Bound,           // A bound of a conformant array, or the capacity of an open string.
  Result,          // The result of a function.
  Alias,           // Refers to another variable, such as the record of a `with` statement.
  Standard,        // `input` or `output`.
};

struct Variable : SymbolOf<SymbolKind::Variable> {
  Role role = Role::Declared;
  bool isCaptured = false;     // Used by a routine nested in its owner.
  bool startsSection = false;  // The first parameter of `a, b: T`.
  bool isInPacked = false;     // It is an alias for a component of a packed variable.
  const Routine* owner = nullptr;
  Span controlledLoop;  // The `for` loop whose body is being parsed, if this is its variable.
  Span nestedChange;    // The first place where a nested routine may change it.

  llvm::StringRef externalName;  // Its name for the linker, if it is `external`.
  Expr* overlay = nullptr;       // The variable whose storage it shares, if it is declared `absolute`.
  const Stmt* initializer = nullptr;
  const Constant* defaultValue = nullptr;  // For a parameter that a call may leave out.

  bool isChangeableParameter() const { return role == Role::VarParameter || role == Role::OutParameter; }
  bool isReadOnly() const {
    return role == Role::ConstParameter || role == Role::ConstReference || role == Role::Bound;
  }
  // Whether it holds the address of another variable. An open array does not count, since its value already
  // is an address and a length.
  bool isByReference() const {
    const bool isLargeConstantSet = role == Role::ConstParameter && isa<SetType>(type) && type->size > 8;
    return (isChangeableParameter() || role == Role::ConstReference || role == Role::Alias ||
            isLargeConstantSet) &&
           !type->is(TypeKind::OpenArray);
  }
};

struct Field : SymbolOf<SymbolKind::Field> {
  uint64_t offset = 0;
  bool isTag = false;
  // In a `bitpacked` record, a field may take `bits` bits from `firstBit` of the byte at its offset.
  uint8_t firstBit = 0;
  uint8_t bits = 0;  // 0 if it lies in whole bytes like any other.
};

enum class RoutineForm : uint8_t { Plain, Constructor, Destructor, Operator };

// What the directives of a method say, and where it stands among the virtual methods of its type.
struct MethodFacts {
  bool isVirtual = false;  // So is one that overrides, and every method of an interface.
  bool overrides = false;
  bool isAbstract = false;
  bool isFinal = false;
  bool reintroduces = false;
  bool callsInherited = false;
  mutable bool isDispatched = false;  // A virtual call names it.
  uint32_t slot = 0;
  const Routine* overridden = nullptr;
  const Constant* message = nullptr;  // The number or string of the message that it handles.
};

// A procedure or function. The main program, and a unit's initialization and finalization, are routines too:
// the outermost ones.
struct Routine : SymbolOf<SymbolKind::Routine> {
  Routine* parent = nullptr;        // The enclosing routine, or null for an outermost one.
  Routine* nextOverload = nullptr;  // An earlier routine of the same name.
  llvm::StringRef externalName;     // Its name for the linker, if it is `external`.

  bool checksIo = false;  // A call may fail with an I/O error, which the caller must check for.
  Variable* result = nullptr;
  // Where a `goto` from a nested routine leaves the number of its label.
  Variable* pendingLabel = nullptr;
  const Block* block = nullptr;  // The typed tree, once it has been parsed.
  RoutineForm form = RoutineForm::Plain;
  MethodFacts method;
  llvm::StringRef resultName;  // An operator may give its result a name.
  bool isMarkedOverload = false;
  bool isForward = false;
  bool isPostponed = false;       // Its block is read only if it is needed: see parser/postponed_blocks.h.
  mutable bool isNeeded = false;  // An expression calls it, or takes it as a value.
  mutable bool isUsedAsValue = false;  // It is stored or passed, so anything may call it, even C.

  bool hasNestedRoutines = false;
  bool assignsResult = false;
  bool neverReturns = false;  // Every path through its body halts, raises or jumps out.
  // It calls a routine whose body is not yet complete. Every cycle of calls contains such a routine, so only
  // these need to test for stack overflow.
  bool mayRecurse = false;

  const RoutineType& signature() const { return *cast<RoutineType>(type); }
  bool isExternal() const { return !externalName.empty(); }
  bool isOutermost() const { return parent == nullptr; }
  bool isNested() const { return !isOutermost() && !parent->isOutermost() && !isExternal(); }
};

// What a property reads or writes: a routine, or a field or variable with any selectors after it.
struct Accessor {
  struct Selector {
    const Field* field;
    Expr* index;  // A constant, if `field` is null.
  };

  Symbol* symbol = nullptr;
  llvm::ArrayRef<Selector> selectors;
};

struct Property : SymbolOf<SymbolKind::Property> {
  llvm::ArrayRef<Variable*> parameters;
  const Constant* index = nullptr;  // A further argument for its routines.
  const Constant* defaultValue = nullptr;
  Accessor reader;
  Accessor writer;
};

// A generic type or routine. Its name ends with the number of its type parameters, as in `TPair<2>`.
struct Generic : SymbolOf<SymbolKind::Generic> {
  Template* text = nullptr;
};

enum class BuiltinId : uint8_t {
#define BUILTIN(id, ...) id,
#include "symtab/builtins.def"
};

// A standard routine that has a checking rule in place of a signature.
struct Builtin : SymbolOf<SymbolKind::Builtin> {
  BuiltinId id{};
};

struct Label : SymbolOf<SymbolKind::Label> {
  Routine* owner = nullptr;
  uint32_t number = 0;  // From 1, within its block.
  Span placed;
  Span firstGoto;
  Span firstNestedGoto;
  // Where the innermost enclosing part of a `try` begins, or 0 outside any. The label and every `goto` to it
  // must agree on this, so it is unset until the first of them is seen.
  std::optional<Position> tryPart;
};

// The name of a unit or of the program, which qualifies other names.
struct Unit : SymbolOf<SymbolKind::Unit> {
  Scope* exports = nullptr;
  const Routine* initialization = nullptr;
  const Routine* finalization = nullptr;
};

}  // namespace pasc
