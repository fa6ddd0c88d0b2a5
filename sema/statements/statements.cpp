// Simple, conditional and `with` statements.                                 (ISO 7185, 6.8)
#include "sema/advice/types.h"
#include "sema/classes/construction.h"
#include "sema/classes/property_access.h"
#include "sema/classes/released_exceptions.h"
#include "sema/context/lookup.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/variables.h"
#include "sema/sema.h"
#include "sema/text/wide_types.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"

namespace pasc {
Stmt* Sema::assignment(Expr* target, Expr* value) {
  noteIfExceptionIsHandedOn(context, value);
  return assign(context, target, value);
}

// `op` is the operator without its `=`.
Stmt* Sema::compoundAssignment(const Token& op, Expr* target, Expr* value) {
  context.require(Feature::CompoundAssignment, op.span);
  if (isa<PropertyExpr>(target)) return assign(context, target, applyBinary(context, op, target, value));
  return withFoundOnce(context, changedVariable(context, target), [&](Expr* place) {
    return context.stmt<AssignStmt>(place->span.to(value->span), place,
                                    coerce(context, applyBinary(context, op, place, value), place->type));
  });
}

Stmt* Sema::procedureStatement(Expr* call) {
  // A call such as `Swap(1)` has been folded, and does nothing.
  if (isa<ConstantExpr>(call) && context.text(call).ends_with(")") &&
      context.has(Feature::DiscardedResults) &&
      isa_and_present<Routine>(findInUnits(context, context.text(call).split('(').first.trim())))
    return sequence(call->span);
  const bool isEvent = context.propertyValues.contains(call) && isa<RoutineType>(call->type);
  const bool isCalled = isa<StatementExpr, CallExpr, IntrinsicExpr, ConcatExpr>(call) && !isEvent;
  if (!isCalled) call = checkCall(context, call, {}, call->span);
  if (const auto* procedure = dyn_cast<StatementExpr>(call)) return procedure->statement;
  warnIfCreatesNothing(context, call);
  const auto* intrinsic = isInvalid(call) ? nullptr : dyn_cast<IntrinsicExpr>(call);
  const bool isDiscardable =
      intrinsic && (!call->type->isNumber() || intrinsic->intrinsic == Intrinsic::SetJump);
  if (isa<CallExpr>(call) || (isDiscardable && context.has(Feature::DiscardedResults)))
    context.require(Feature::DiscardedResults, call->span);
  else if (!isInvalid(call))
    context.report(Diag::UnusedValue, call->span, context.text(call))
        .help(Diag::UseTheValue, context.text(call));
  return context.stmt<CallStmt>(call->span, call);
}

Expr* Sema::condition(Expr* value) { return coerce(context, value, context.types.boolean); }

Stmt* Sema::ifStatement(Span span, llvm::ArrayRef<Branch> branches, Stmt* otherwise) {
  return context.stmt<IfStmt>(span, context.arena.copy(branches), otherwise);
}

Expr* Sema::caseSelector(Expr* value) {
  value = valueOf(context, value);
  if (isa<SequenceType>(value->type) && isWideText(value->type))
    return convert(context, value, wideStringType(context));
  if (isa<SequenceType>(value->type) && isTextual(value->type) && context.has(Feature::Strings))
    return value->type->isString() ? value : convert(context, value, context.types.ansiString);
  return ordinalValueOf(context, value, "the value that `case` tests", Diag::TestWithIf);
}

CaseArm Sema::caseArm(llvm::ArrayRef<Interval> labels, Stmt* body) {
  return {context.arena.copy(labels), body};
}

Stmt* Sema::caseStatement(Span span, Expr* selector, const CaseLabels& labels, llvm::ArrayRef<CaseArm> arms,
                          Stmt* otherwise) {
  if (!otherwise && context.has(Feature::UnmatchedCase)) otherwise = sequence(span.after());
  const auto caseOf = [&](Expr* tested) {
    return context.stmt<CaseStmt>(span, tested, context.arena.copy(arms), otherwise);
  };
  if (!selector->type->isString()) return caseOf(selector);
  if (isOpenString(selector->type)) selector = convert(context, selector, context.types.shortString);
  return withComputedOnce(context, selector, [&](Expr* string) {
    Expr* number = useVariable(context, context.hiddenVariable("label", context.types.integer), span);
    return sequence(span, {labels.findNumber(context, string, number), caseOf(number)});
  });
}

WithStmt* Sema::beginWith(Expr* record) {
  record = valueOf(context, asResult(context, record, Use::Changed));
  // As in Free Pascal, it keeps to the instance that it begins with, unless it names a whole variable.
  if (record->type->refersToObject() && !isa<VariableExpr>(record))
    record = context.expr<ConvertExpr>(record->span, record->type, record, true);
  if (!isInvalid(record) && !isa<RecordType>(record->type) && !record->type->refersToObject()) {
    Diagnostic& error = reportSelector(context, record, "a record");
    if (isa_and_present<RecordType>(domainOf(record->type)))
      error.help(Diag::FollowPointer, context.text(record));
    if (isa<SequenceType>(record->type) && isa<RecordType>(cast<SequenceType>(record->type)->element))
      error.help(Diag::PickElement, context.text(record));
    record = invalid(record->span);
  }
  if (!isInvalid(record) && !isVariable(record)) context.require(Feature::SelectorsOnValues, record->span);
  WithStmt* with = beginAlias(context, record, "with");
  context.openScope(ScopeKind::With, record->type, with->alias);
  return with;
}

Stmt* Sema::endWith(WithStmt* with, Stmt* body) {
  closeScope();
  with->body = body;
  return with;
}

}  // namespace pasc
