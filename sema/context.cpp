#include "sema/context.h"

namespace pasc {

Expr* Context::rejectUnsupported(Span span, llvm::StringRef feature) {
  report(Diag::Unsupported, span, feature);
  diagnostics.giveUp();
  return invalid(span);
}

Scope& Context::openScope(ScopeKind kind, const Type* shown, Variable* record) {
  scope = &symbols.newScope(scope);
  if (shown) scope->show(shown, record);
  if (observer) observer->opened(*scope, kind, *routine);
  return *scope;
}

void Context::closeScope() {
  if (observer) observer->closed(*scope);
  scope = scope->parent();
}

Variable* Context::hiddenVariable(llvm::StringRef spelling, const Type* type, Role role) {
  auto* variable = symbols.make<Variable>(symbols.madeUp(spelling), type);
  variable->role = role;
  variable->owner = routine;
  return variable;
}

}  // namespace pasc
