// The expressions and effects that stand between braces.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/StringRef.h>

#include <string>
#include <vector>

#include "source/span.h"

namespace pasc::sdd {

// An attribute of one symbol of a production.
struct Ref {
  uint32_t occurrence = 0;  // 0 is the head, and the body counts from 1.
  uint32_t attribute = 0;

  bool operator==(const Ref&) const = default;
};

// `E1.val`, as written and as resolved.
struct Reference {
  std::string occurrence;
  std::string attribute;
  Span span;
  Ref ref;

  std::string text() const { return occurrence + "." + attribute; }
};

// clang-format off
enum class Op : uint8_t {
  Integer, Boolean, String, List, Attribute, If, Not, Negate,
  Or, And, Equal, NotEqual, Less, LessEqual, Greater, GreaterEqual, In,
  Join, Add, Subtract, Multiply, Divide, Modulo,
  Print, AddType, Error
};
// clang-format on

enum class Precedence : uint8_t { If, Or, And, Not, Comparison, Join, Sum, Product, Negation, Operand };

inline Precedence tighter(Precedence level) { return static_cast<Precedence>(static_cast<int>(level) + 1); }

struct Operator {
  llvm::StringRef spelling;
  Op op;
  Precedence precedence;
};

llvm::ArrayRef<Operator> binaryOperators();
llvm::ArrayRef<Operator> effects();
const Operator& operatorOf(Op op);

struct Expression {
  Op op;
  Span span;
  std::vector<Expression> operands;  // An `if` around an effect may lack the third.
  int64_t number = 0;
  std::string string;
  Reference reference;
  unsigned height = 1;
};

// From left to right.
void collectReferences(Expression& expression, std::vector<Reference*>& found);

using RefNamer = llvm::function_ref<std::string(Ref)>;

// In a form that reads back as the same expression.
std::string expressionText(const Expression& expression, RefNamer name);

}  // namespace pasc::sdd
