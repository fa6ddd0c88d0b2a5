// Operands that are not yet values. They pass between the parser and sema, and are in no checked tree.
#pragma once

#include "ast/stmt.h"

namespace pasc {

struct InvalidExpr : Node<Expr, ExprKind::Invalid> {};

// What a member is selected from.
struct Receiver {
  Expr* value = nullptr;  // An instance, a class or a variable. Null if only the name of a type is given.
  const Type* type = nullptr;
  bool isImplicit = false;  // It is `Self` or the record of a `with`, and is not written.
  bool isInherited = false;
};

// A name whose meaning depends on where it stands: `f` may be called, passed or assigned to.
struct NameExpr : Node<Expr, ExprKind::Name> {
  Symbol* symbol;
  const Receiver* receiver = nullptr;  // For a member.
};

// A property, before it is known whether it is read or written.
struct PropertyExpr : Node<Expr, ExprKind::Property> {
  const Property* property;
  Receiver receiver;
  llvm::ArrayRef<Expr*> indices;  // Those that have been read so far.
};

// [a, b] is a set, unless it stands where an array is wanted.
struct BracketsExpr : Node<Expr, ExprKind::Brackets> {
  llvm::ArrayRef<SetMember> members;
};

// `T.Create` for a dynamic array, before its arguments have been read.
struct ConstructorExpr : Node<Expr, ExprKind::Constructor> {
  const Type* created;
};

// The call of a procedure, before the parser knows that it stands as a statement.
struct StatementExpr : Node<Expr, ExprKind::Statement> {
  Stmt* statement;
};

inline bool isInvalid(const Expr* expr) { return expr->type->isInvalid(); }

// If `operand` is just a name, and names a symbol of kind T, returns that symbol. Otherwise returns null.
template <class T>
T* named(const Expr* operand) {
  return isa<NameExpr>(operand) ? dyn_cast<T>(cast<NameExpr>(operand)->symbol) : nullptr;
}

}  // namespace pasc
