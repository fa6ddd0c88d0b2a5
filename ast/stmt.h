// Typed statements.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>

#include "ast/expr.h"

namespace pasc {

enum class StmtKind : uint8_t {
  Sequence,
  Assign,
  Call,
  If,
  Case,
  While,
  Repeat,
  For,
  With,
  Goto,
  Labelled,
  Jump,
  Try,
  Raise
};

struct Stmt {
  StmtKind kind;
  Span span;
};

// A compound statement. The empty statement is a sequence of no statements.
struct SequenceStmt : Node<Stmt, StmtKind::Sequence> {
  llvm::ArrayRef<Stmt*> statements;
};

struct AssignStmt : Node<Stmt, StmtKind::Assign> {
  Expr* target;
  Expr* value;
};

struct CallStmt : Node<Stmt, StmtKind::Call> {
  Expr* call;
};

struct Branch {
  Expr* condition;
  Stmt* body;
};

// A chain of `else if` is one statement, however long.
struct IfStmt : Node<Stmt, StmtKind::If> {
  llvm::ArrayRef<Branch> branches;
  Stmt* otherwise;  // May be null.
};

struct CaseArm {
  llvm::ArrayRef<Interval> labels;
  Stmt* body;
};

struct CaseStmt : Node<Stmt, StmtKind::Case> {
  Expr* selector;
  llvm::ArrayRef<CaseArm> arms;
  Stmt* otherwise;  // Null if a value without a label is an error.
};

struct WhileStmt : Node<Stmt, StmtKind::While> {
  Expr* condition;
  Stmt* body;
};

struct RepeatStmt : Node<Stmt, StmtKind::Repeat> {
  Stmt* body;
  Expr* condition;
};

// Both limits have the same type. They need to fit the variable only if the body runs at least once.
struct ForStmt : Node<Stmt, StmtKind::For> {
  Expr* variable;
  Expr* first;
  Expr* last;
  bool isDownward;
  Stmt* body;
};

// Computes the address of `target` once, and lets `alias` refer to it throughout the body.
struct WithStmt : Node<Stmt, StmtKind::With> {
  Variable* alias;
  Expr* target;
  Stmt* body;
};

struct GotoStmt : Node<Stmt, StmtKind::Goto> {
  const Label* label;
};

struct LabelledStmt : Node<Stmt, StmtKind::Labelled> {
  const Label* label;
  Stmt* body;
};

enum class Jump : uint8_t { Break, Continue, Exit };

struct JumpStmt : Node<Stmt, StmtKind::Jump> {
  Jump jump;
};

struct TryStmt : Node<Stmt, StmtKind::Try> {
  Stmt* body;
  // The `finally` or `except` part. The latter raises the exception again if no clause matches.
  Stmt* handler;
  Variable* exception;  // Receives the run-time library's record of the exception that ends the body, or nil.
  bool isFinally;
  // Sema made it, to clean up. It is no handler: an exception that nothing else catches stops the program at
  // once.
  bool isImplicit = false;
};

struct RaiseStmt : Node<Stmt, StmtKind::Raise> {
  Expr* exception;          // An instance, or the record of an exception that is to be raised again.
  Expr* address = nullptr;  // What follows `at`.
};

// The kind of statement in one word, such as "assignment".
llvm::StringRef describeStatement(const Stmt* statement);

// Visits the statements directly inside `statement`, in the order of the text.
void forEachChild(const Stmt* statement, llvm::function_ref<void(const Stmt*)> visit);

// Whether it is empty, or holds only empty statements.
bool isEmptyStatement(const Stmt* statement);

}  // namespace pasc
