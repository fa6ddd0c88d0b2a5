// What all semantic actions share: the tables, the place in the program, and the making of nodes.
#pragma once

#include <llvm/ADT/DenseSet.h>

#include "ast/program.h"
#include "lexer/dialect.h"
#include "lexer/token.h"
#include "source/arena.h"
#include "source/diagnostics.h"
#include "source/source_manager.h"
#include "symtab/describe.h"
#include "symtab/symbol_table.h"

namespace pasc {

struct InvalidExpr : Node<Expr, ExprKind::Invalid> {};

// A name whose meaning depends on where it stands: `f` may be called, passed or assigned to.
struct NameExpr : Node<Expr, ExprKind::Name> {
  Symbol* symbol;
};

// The call of a procedure, before the parser knows that it stands as a statement.
struct StatementExpr : Node<Expr, ExprKind::Statement> {
  Stmt* statement;
};

inline bool isInvalid(const Expr* expr) { return expr->type->isInvalid(); }

class Context {
public:
  Context(Arena& arena, SymbolTable& symbols, const Dialect& dialect, const SourceManager& sources,
          Diagnostics& diagnostics)
      : arena(arena),
        symbols(symbols),
        types(symbols.types),
        dialect(dialect),
        sources(sources),
        diagnostics(diagnostics) {}

  template <class T, class... Members>
  T* expr(Span span, const Type* type, Members... members) {
    return arena.make<T>(Node<Expr, T::nodeKind>{{T::nodeKind, false, span, type}}, members...);
  }

  template <class T, class... Members>
  T* stmt(Span span, Members... members) {
    return arena.make<T>(Node<Stmt, T::nodeKind>{{T::nodeKind, span}}, members...);
  }

  Expr* invalid(Span span) { return expr<InvalidExpr>(span, types.invalid); }
  Expr* constant(Span span, const Type* type, Value value) { return expr<ConstantExpr>(span, type, value); }
  Expr* intrinsic(Span span, const Type* type, Intrinsic id, llvm::ArrayRef<Expr*> arguments);
  Stmt* sequence(Span span, llvm::ArrayRef<Stmt*> statements = {});
  Expr* asExpr(Stmt* statement) { return expr<StatementExpr>(statement->span, types.none, statement); }

  Diagnostic& report(Diag id, Span span, const auto&... arguments) {
    return diagnostics.report(id, span, arguments...);
  }

  // Reports, and yields the invalid operand that stands for the mistake from then on.
  Expr* reject(Diag id, Span span, const auto&... arguments) {
    report(id, span, arguments...);
    return invalid(span);
  }

  bool has(Feature feature) const { return dialect.has(feature); }
  void require(Feature feature, Span use) { dialect.require(feature, use, diagnostics); }
  llvm::StringRef text(const Expr* expr) const { return sources.text(expr->span); }

  // Reports a name that is not declared, and then yields no symbol.
  Binding lookUp(const Token& name, Scope& from);
  // A missing declaration is reported once in each routine, or in the program if `within` is null.
  bool isFirstComplaintAbout(Name name, const Routine* within) {
    return complaints.insert({within, name}).second;
  }
  // Whether `name` is free in `region`; reports why if it is not.
  bool mayDeclare(const Scope& region, const Token& name);

  template <class T>
  T* declare(Scope& region, const Token& name, const Type* type) {
    T* symbol = symbols.make<T>(name, type);
    if (mayDeclare(region, name)) region.insert(symbol);
    return symbol;
  }

  // A variable of the current routine that no name denotes.
  Variable* hiddenVariable(llvm::StringRef spelling, const Type* type, Role role);

  Arena& arena;
  SymbolTable& symbols;
  TypeFactory& types;
  const Dialect& dialect;
  const SourceManager& sources;
  Diagnostics& diagnostics;

  Program* program = nullptr;
  Scope* programScope = nullptr;
  Scope* scope = nullptr;      // The innermost, where look-ups start.
  Routine* routine = nullptr;  // Whose block is being parsed.

private:
  llvm::DenseSet<std::pair<const Routine*, Name>> complaints;
};

}  // namespace pasc
