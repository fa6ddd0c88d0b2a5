// The attributes that pass between the parser and sema, other than types and trees.
#pragma once

#include <llvm/ADT/SmallVector.h>

#include <optional>
#include <string>

#include "ast/stmt.h"
#include "lexer/token.h"
#include "sema/context/program_place.h"
#include "symtab/type_factory.h"

namespace pasc {

using NameList = llvm::SmallVector<Token, 4>;
using ParameterList = llvm::SmallVector<Variable*, 8>;
using Fields = llvm::SmallVector<Field*, 8>;
using Enumeration = llvm::SmallVector<Constant*, 8>;

// A type, and the place in the text that denotes it.
struct TypeUse {
  const Type* type = nullptr;
  Span span;
};

using TypeArguments = llvm::SmallVector<TypeUse, 2>;

struct TypeParameter {
  struct Constraints {
    bool needsClass = false;
    bool needsValueType = false;
    llvm::SmallVector<const Type*, 1> ancestors;  // A class, and any interfaces.
  };

  Token name;
  Constraints constraints;
};

using TypeParameters = llvm::SmallVector<TypeParameter, 2>;

// In the interface of a unit, and among the members of a type, a routine is only its heading.
enum class Part : uint8_t { Interface, Block };

// The parts of `external 'library' name 'symbol'`. Either may be empty.
struct Linkage {
  std::string library;
  std::string symbol;
};

// What the directives after a heading say.
struct Modifiers {
  bool isForward = false;
  bool overloads = false;
  bool isVariadic = false;
  bool isCdecl = false;
  bool checksIo = false;
  bool isStatic = false;
  MethodFacts method;
  Token enumeratorRole;  // `MoveNext` or `Current`, after `enumerator`.
  std::string publicName;
  std::optional<Linkage> external;
};

// A procedure-heading or function-heading, as far as it was written.
struct Heading {
  Token name;
  bool isFunction = false;
  bool hasParameterList = false;
  ParameterList parameters;
  TypeUse result;
  Modifiers modifiers;
  RoutineForm form = RoutineForm::Plain;
  bool isOfClass = false;            // `class` stands before it.
  const OwnerType* owner = nullptr;  // For a method.
  Token resultName;
};

// A record, object, class, interface or helper whose declaration is being parsed.
struct OpenType {
  // `procedure IStack.Push = Add;`
  struct Resolution {
    const Type* interface;
    Name wanted;
    Token given;
  };

  // `property ... implements IStack;`
  struct Delegation {
    TypeUse interface;
    const Property* property;
  };

  OwnerType* type;
  Span keyword;
  Packing packing;
  Token name;      // Empty if the type has none.
  Scope* home;     // Where the name is still to be declared, or null.
  Scope* outside;  // The innermost scope around the declaration.
  Fields fields;
  const VariantPart* variants = nullptr;
  llvm::SmallVector<TypeUse, 2> interfaces;
  llvm::SmallVector<Resolution, 0> resolutions;
  llvm::SmallVector<Delegation, 0> delegations;
};

// The bound identifiers of one dimension of a conformant array.
struct BoundPair {
  Variable* low;
  Variable* high;
};

// `value : width : digits`. Only the routines that write accept the last two.
struct Argument {
  Expr* value;
  Expr* width = nullptr;
  Expr* digits = nullptr;
};

// How the parser must read a `(` at the start of an initial value. That depends on the type being
// initialized.
enum class InitializerForm : uint8_t { Expression, Elements, Fields, List };

// A `try` statement that is being parsed.
struct OpenTry {
  TryStmt* statement;
  Enclosure outside;
};

}  // namespace pasc
