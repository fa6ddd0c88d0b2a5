#include "sema/context.h"

namespace pasc {

Expr* Context::intrinsic(Span span, const Type* type, Intrinsic id, llvm::ArrayRef<Expr*> arguments) {
  return expr<IntrinsicExpr>(span, type, id, arena.copy(arguments));
}

Stmt* Context::sequence(Span span, llvm::ArrayRef<Stmt*> statements) {
  return stmt<SequenceStmt>(span, arena.copy(statements));
}

Binding Context::lookUp(const Token& name, Scope& from) {
  if (!name.name) return {};
  const Binding found = from.lookUp(name.name);
  if (!found.symbol && !from.hidesUnknownFields() && isFirstComplaintAbout(name.name, routine))
    report(Diag::UndeclaredName, name.span, name);
  if (found.symbol && !has(Feature::LateDeclarations)) from.recordUse(name.name, name.span);
  return found;
}

bool Context::mayDeclare(const Scope& region, const Token& name) {
  if (!name.name) return false;
  if (const Symbol* earlier = region.findHere(name.name)) {
    report(Diag::DuplicateName, name.span, name).note(Diag::DeclaredHere, earlier->declaration, earlier);
    return false;
  }
  if (const Span use = region.useOfOuter(name.name))
    report(Diag::DeclaredAfterUse, name.span, name).note(Diag::UsedHere, use);
  return true;
}

Variable* Context::hiddenVariable(llvm::StringRef spelling, const Type* type, Role role) {
  auto* variable = symbols.make<Variable>(Token{.text = spelling}, type);
  variable->role = role;
  variable->owner = routine;
  return variable;
}

}  // namespace pasc
