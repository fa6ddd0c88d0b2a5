// Typed expressions. Sema has made every conversion explicit and settled every difference of dialect.
#pragma once

#include <llvm/ADT/ArrayRef.h>

#include <cstdint>

#include "source/span.h"
#include "symtab/symbol.h"

namespace pasc {

enum class ExprKind : uint8_t {
  Constant,
  Variable,
  Index,
  Field,
  Dereference,
  FileBuffer,
  Routine,
  Call,
  Intrinsic,
  Unary,
  Binary,
  Convert,
  Set,
  // These pass between the parser and sema, and are in no checked tree.
  Invalid,
  Name,
  Statement,
};

struct Expr {
  ExprKind kind;
  bool isParenthesized = false;
  Span span;
  const Type* type = nullptr;
};

// Gives a kind of node what isa and cast need.
template <class Base, auto Kind>
struct Node : Base {
  static constexpr auto nodeKind = Kind;
  static bool classof(const Base* node) { return node->kind == Kind; }
};

struct ConstantExpr : Node<Expr, ExprKind::Constant> {
  Value value;

  Ordinal ordinal() const { return std::get<Ordinal>(value); }
  long double real() const { return std::get<long double>(value); }
  llvm::StringRef string() const { return std::get<llvm::StringRef>(value); }
};

struct VariableExpr : Node<Expr, ExprKind::Variable> {
  Variable* variable;
};

struct IndexExpr : Node<Expr, ExprKind::Index> {
  Expr* array;
  Expr* index;  // Of any width: it is checked against the bounds before it is narrowed.
};

struct FieldExpr : Node<Expr, ExprKind::Field> {
  Expr* record;
  const Field* field;
};

struct DereferenceExpr : Node<Expr, ExprKind::Dereference> {
  Expr* pointer;
};

struct FileBufferExpr : Node<Expr, ExprKind::FileBuffer> {
  Expr* file;
};

// A routine as a value: to be called, or to be passed.
struct RoutineExpr : Node<Expr, ExprKind::Routine> {
  const Routine* routine;
};

struct CallExpr : Node<Expr, ExprKind::Call> {
  Expr* callee;
  llvm::ArrayRef<Expr*> arguments;  // One for each parameter, and then one for each bound.
};

// What is left of the required routines once sema has taken their calls apart.
enum class Intrinsic : uint8_t {
  // (number)
  Abs,
  Sqr,
  Sin,
  Cos,
  Exp,
  Ln,
  Sqrt,
  Arctan,
  Trunc,
  RoundHalfAway,
  RoundHalfToEven,
  // (ordinal)
  Succ,
  Pred,
  Odd,
  New,      // () yields the pointer
  Dispose,  // (pointer)
  // (unpacked array, index, packed array)
  Pack,
  Unpack,
  // (file)
  Reset,
  Rewrite,
  Get,
  Put,
  Page,
  Eof,
  Eoln,
  ReadLineEnd,
  WriteLineEnd,
  Read,   // (file) yields one value
  Write,  // (file, value [, width [, digits]])
};

struct IntrinsicExpr : Node<Expr, ExprKind::Intrinsic> {
  Intrinsic intrinsic;
  llvm::ArrayRef<Expr*> arguments;
};

enum class UnaryOp : uint8_t { Negate, Not };

struct UnaryExpr : Node<Expr, ExprKind::Unary> {
  UnaryOp op;
  Expr* operand;
};

enum class BinaryOp : uint8_t {
  Add,
  Subtract,
  Multiply,
  Divide,
  Quotient,
  Modulo,     // Never negative, as in ISO 7185.
  Remainder,  // With the sign of the dividend.
  AndThen,
  OrElse,
  Equal,
  NotEqual,
  Less,
  LessEqual,
  Greater,
  GreaterEqual,
  In,
};

inline bool isComparison(BinaryOp op) { return op >= BinaryOp::Equal && op <= BinaryOp::GreaterEqual; }

// Numbers and ordinals have been converted to one type. Sets may differ in size.
struct BinaryExpr : Node<Expr, ExprKind::Binary> {
  BinaryOp op;
  Position operatorPosition;
  Expr* left;
  Expr* right;
};

// To this node's type. A range check, if those are on, fails on a value that the type lacks.
struct ConvertExpr : Node<Expr, ExprKind::Convert> {
  Expr* operand;
};

struct SetMember {
  Expr* first;
  Expr* last = nullptr;  // Of a range.
};

struct SetExpr : Node<Expr, ExprKind::Set> {
  llvm::ArrayRef<SetMember> members;
};

}  // namespace pasc
