#include "sema/variables.h"

namespace pasc {
namespace {

// The array or record that `expr` is a component of, if any.
const Expr* wholeOf(const Expr* expr) {
  if (const auto* indexed = dyn_cast<IndexExpr>(expr)) return indexed->array;
  if (const auto* selected = dyn_cast<FieldExpr>(expr)) return selected->record;
  return nullptr;
}

void capture(Variable* variable) {
  variable->isCaptured = true;
  const auto* array = dyn_cast<ArrayType>(variable->type);
  for (; array && array->isConformant(); array = dyn_cast<ArrayType>(array->element)) {
    capture(array->lowBound);
    capture(array->highBound);
  }
}

// What ISO 7185 calls a threat.                                              (6.8.3.9)
void recordChange(Context& context, Variable* variable, Span span) {
  if (variable->controlledLoop)
    context.report(Diag::LoopVariableChanged, span, variable).note(Diag::LoopHere, variable->controlledLoop);
  if (variable->owner != context.routine && !variable->nestedChange) variable->nestedChange = span;
}

}  // namespace

Expr* useVariable(Context& context, Variable* variable, Span span) {
  if (variable->owner != context.routine) capture(variable);
  return context.expr<VariableExpr>(span, variable->type, variable);
}

bool isVariable(const Expr* expr) {
  if (expr->isParenthesized) return false;
  if (const Expr* whole = wholeOf(expr)) return isVariable(whole);
  if (const auto* entire = dyn_cast<VariableExpr>(expr)) return entire->variable->role != Role::Bound;
  return isa<DereferenceExpr, FileBufferExpr>(expr);
}

bool isComponentOfPacked(const Expr* expr) {
  if (const Expr* whole = wholeOf(expr)) return whole->type->isPacked || isComponentOfPacked(whole);
  return isa<VariableExpr>(expr) && cast<VariableExpr>(expr)->variable->isInPacked;
}

llvm::StringRef describeOperand(const Expr* operand) {
  if (const auto* name = dyn_cast<NameExpr>(operand)) return describeKind(name->symbol);
  if (isa<VariableExpr>(operand) && !operand->isParenthesized)
    return describeKind(cast<VariableExpr>(operand)->variable);
  if (isVariable(operand)) return "a variable";
  return isa<ConstantExpr>(operand) ? "a constant" : "a value";
}

Expr* changedVariable(Context& context, Expr* operand) {
  if (isInvalid(operand)) return operand;
  if (!isVariable(operand))
    return context.reject(Diag::NotVariable, operand->span, context.text(operand), describeOperand(operand));
  if (const auto* entire = dyn_cast<VariableExpr>(operand))
    recordChange(context, entire->variable, operand->span);
  return operand;
}

WithStmt* beginAlias(Context& context, Expr* variable, llvm::StringRef spelling) {
  Variable* alias = context.hiddenVariable(spelling, variable->type, Role::Alias);
  alias->isInPacked = isComponentOfPacked(variable);
  return context.stmt<WithStmt>(variable->span, alias, variable, nullptr);
}

}  // namespace pasc
