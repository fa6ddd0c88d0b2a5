// Scopes, and the declarations of a block.                                   (ISO 7185, 6.2 to 6.5)
#include "sema/conversions.h"
#include "sema/labels.h"
#include "sema/sema.h"

namespace pasc {

Scope& Sema::openScope() {
  context.scope = &context.symbols.newScope(context.scope);
  return *context.scope;
}

void Sema::closeScope() { context.scope = context.scope->parent(); }

void Sema::defineConstant(Scope& scope, const Token& name, Expr* value) {
  value = constantOf(context, value);
  auto* constant = context.declare<Constant>(scope, name, value->type);
  if (const auto* known = dyn_cast<ConstantExpr>(value)) constant->value = known->value;
}

void Sema::defineType(Scope& scope, const Token& name, const Type* type) {
  if (type->name.empty()) type->name = name.text;
  context.declare<TypeName>(scope, name, type);
}

void Sema::addType(Scope& scope, const Token& name, const Type* type) {
  if (context.mayDeclare(scope, name)) context.symbols.addType(scope, name, type, context.routine);
}

void Sema::endBlock(const Scope& scope, const Stmt* body) {
  Routine* routine = context.routine;
  llvm::SmallVector<const Variable*> variables;
  llvm::SmallVector<const Label*> labels;
  for (const Symbol* symbol : scope.symbols()) {
    if (const auto* variable = dyn_cast<Variable>(symbol); variable && variable->role == Role::Declared)
      variables.push_back(variable);
    if (const auto* label = dyn_cast<Label>(symbol)) labels.push_back(label);
    if (const auto* inner = dyn_cast<Routine>(symbol); inner && inner->isForward)
      context.report(Diag::MissingBody, inner->declaration, inner);
  }
  for (const Variable* hidden : {routine->result, routine->pendingLabel})
    if (hidden) variables.push_back(hidden);
  routine->block = context.arena.make<Block>(context.arena.copy(variables), context.arena.copy(labels), body);
  checkLabels(context, *routine->block);
}

}  // namespace pasc
