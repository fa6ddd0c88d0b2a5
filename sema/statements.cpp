// Simple, conditional and `with` statements.                                 (ISO 7185, 6.8)
#include "sema/calls.h"
#include "sema/conversions.h"
#include "sema/sema.h"
#include "sema/variables.h"

namespace pasc {
namespace {

// Within a function, at any depth, assigning to its name sets its result.
Expr* assignedVariable(Context& context, Expr* target) {
  if (const auto* name = dyn_cast<NameExpr>(target))
    for (Routine* enclosing = context.routine; enclosing; enclosing = enclosing->parent)
      if (enclosing == name->symbol && enclosing->result) {
        enclosing->assignsResult = true;
        return useVariable(context, enclosing->result, target->span);
      }
  return changedVariable(context, target);
}

}  // namespace

Stmt* Sema::assignment(Expr* target, Expr* value) {
  target = assignedVariable(context, target);
  if (target->type->holdsFile)
    target = context.reject(Diag::FileAssigned, target->span, context.text(target));
  return context.stmt<AssignStmt>(target->span.to(value->span), target, coerce(context, value, target->type));
}

Stmt* Sema::procedureStatement(Expr* call) {
  const bool hasArguments = isa<StatementExpr, CallExpr, IntrinsicExpr>(call);
  if (!hasArguments) call = checkCall(context, call, {}, call->span);
  if (const auto* procedure = dyn_cast<StatementExpr>(call)) return procedure->statement;
  if (isa<CallExpr>(call))
    context.require(Feature::DiscardedResults, call->span);
  else if (!isInvalid(call))
    context.report(Diag::UnusedValue, call->span, context.text(call));
  return context.stmt<CallStmt>(call->span, call);
}

Expr* Sema::condition(Expr* value) { return coerce(context, value, context.types.boolean); }

Stmt* Sema::ifStatement(Span span, llvm::ArrayRef<Branch> branches, Stmt* otherwise) {
  return context.stmt<IfStmt>(span, context.arena.copy(branches), otherwise);
}

Expr* Sema::caseSelector(Expr* value) {
  return ordinalValueOf(context, value, "the value that `case` tests");
}

CaseArm Sema::caseArm(llvm::ArrayRef<Interval> labels, Stmt* body) {
  return {context.arena.copy(labels), body};
}

Stmt* Sema::caseStatement(Span span, Expr* selector, llvm::ArrayRef<CaseArm> arms, Stmt* otherwise) {
  if (!otherwise && context.has(Feature::UnmatchedCase)) otherwise = sequence(span.after());
  return context.stmt<CaseStmt>(span, selector, context.arena.copy(arms), otherwise);
}

WithStmt* Sema::beginWith(Expr* record) {
  record = valueOf(context, record);
  if (!isInvalid(record) && !isa<RecordType>(record->type))
    record = context.reject(Diag::BadSelector, record->span, context.text(record), record->type, "a record");
  if (!isInvalid(record) && !isVariable(record)) context.require(Feature::SelectorsOnValues, record->span);
  WithStmt* with = beginAlias(context, record, "with");
  context.scope = &context.symbols.newScope(context.scope, with->alias);
  return with;
}

Stmt* Sema::endWith(WithStmt* with, Stmt* body) {
  closeScope();
  with->body = body;
  return with;
}

}  // namespace pasc
