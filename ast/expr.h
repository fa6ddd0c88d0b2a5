// Typed expressions. Sema has made every conversion explicit and settled every difference of dialect.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/STLFunctionalExtras.h>

#include <cstdint>

#include "ast/operations.h"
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
  Address,
  Reinterpret,
  Concat,
  Elements,
  Table,
  // The placeholders of sema/placeholders.h, which never remain in a checked tree.
  Invalid,
  Name,
  Brackets,
  Constructor,
  Property,
  Statement,
};

struct Expr {
  ExprKind kind;
  bool isParenthesized = false;
  Span span;
  const Type* type = nullptr;
};

// The base of each kind of node. It supplies the `classof` that `isa` and `cast` need.
template <class Base, auto Kind>
struct Node : Base {
  static constexpr auto nodeKind = Kind;
  static bool classof(const Base* node) { return node->kind == Kind; }
};

struct ConstantExpr : Node<Expr, ExprKind::Constant> {
  Value value;

  Ordinal ordinal() const { return std::get<Ordinal>(value); }
  RealValue real() const { return std::get<RealValue>(value); }
  llvm::StringRef string() const { return std::get<llvm::StringRef>(value); }
};

struct VariableExpr : Node<Expr, ExprKind::Variable> {
  Variable* variable;
};

struct IndexExpr : Node<Expr, ExprKind::Index> {
  Expr* array;
  Expr* index;                 // It keeps its own type, so that it is checked before it is narrowed.
  bool isWritten = false;      // The element is changed, so a shared ansistring must be copied first.
  bool isAddressOnly = false;  // Only its address is taken, which may lie just past the end.
};

// Old programs declare `^array [0..0] of T` for a block of any length, so such an array has no upper bound to
// check.
inline bool isOpenEnded(const Expr* array) {
  const auto* type = dyn_cast<ArrayType>(array->type);
  return type && array->kind == ExprKind::Dereference && type->index->range.count() == 1;
}

struct FieldExpr : Node<Expr, ExprKind::Field> {
  Expr* record;
  const Field* field;
};

struct DereferenceExpr : Node<Expr, ExprKind::Dereference> {
  Expr* pointer;
  bool isAddressOnly = false;  // Only its address is taken, so the pointer may be nil.
};

struct FileBufferExpr : Node<Expr, ExprKind::FileBuffer> {
  Expr* file;
};

// A routine as a value: to be called, or to be passed.
struct RoutineExpr : Node<Expr, ExprKind::Routine> {
  const Routine* routine;
  Expr* self = nullptr;   // What a method is called for: an instance, a class, or a variable of another type.
  bool isDirect = false;  // This very method is meant even if it is virtual, as after `inherited`.

  bool isVirtual() const { return self && routine->method.isVirtual && !isDirect; }
};

// The address of the class table of a class or object.
struct TableExpr : Node<Expr, ExprKind::Table> {
  const OwnerType* owner;
};

struct CallExpr : Node<Expr, ExprKind::Call> {
  Expr* callee;
  llvm::ArrayRef<Expr*> arguments;  // One for each parameter, and then the bounds or the variadic arguments.
};

struct IntrinsicExpr : Node<Expr, ExprKind::Intrinsic> {
  Intrinsic intrinsic;
  llvm::ArrayRef<Expr*> arguments;
  bool endsWrite = false;  // It is the last step of a `write` or `writeln`.
};

struct UnaryExpr : Node<Expr, ExprKind::Unary> {
  UnaryOp op;
  Expr* operand;
};

// Sema has converted numbers and ordinals to a common type, and strings to open arrays of characters. Two
// sets may still differ in size.
struct BinaryExpr : Node<Expr, ExprKind::Binary> {
  BinaryOp op;
  Position operatorPosition;
  Expr* left;
  Expr* right;
};

// Converts the operand to this node's type. With range checks on, a value outside that type is an error.
struct ConvertExpr : Node<Expr, ExprKind::Convert> {
  Expr* operand;
  bool isCast = false;  // A cast has no range check.
};

struct AddressExpr : Node<Expr, ExprKind::Address> {
  Expr* variable;
};

// The bytes of the operand, taken as this node's type. It is a variable if the operand is.
struct ReinterpretExpr : Node<Expr, ExprKind::Reinterpret> {
  Expr* operand;
};

// A new string or dynamic array with the elements of `left` and then those of `right`, which may be null.
// Each operand is an open array or another ConcatExpr, so that a whole chain is joined in one step.
struct ConcatExpr : Node<Expr, ExprKind::Concat> {
  Expr* left;
  Expr* right;
};

// [a, b, c] as an open array.
struct ElementsExpr : Node<Expr, ExprKind::Elements> {
  llvm::ArrayRef<Expr*> elements;
};

struct SetMember {
  Expr* first;
  Expr* last = nullptr;  // Null unless the member is a range.
};

struct SetExpr : Node<Expr, ExprKind::Set> {
  llvm::ArrayRef<SetMember> members;
};

// Visits the expressions directly inside `expr`, from left to right.
void forEachOperand(const Expr* expr, llvm::function_ref<void(const Expr*)> visit);

// Whether evaluating it runs a routine or reads a file, and so may change what other operands see.
bool containsCall(const Expr* expr);

// For a component of a `bitpacked` variable that has no address of its own, its width in bits. Otherwise 0.
unsigned bitFieldWidth(const Expr* expr);

}  // namespace pasc
