#include "sema/classes/released_exceptions.h"

#include "sema/classes/construction.h"
#include "sema/context/lookup.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/placeholders.h"
#include "sema/types/conversions.h"
#include "symtab/members.h"

namespace pasc {
namespace {

bool isCaught(const Context& context, const Expr* value) {
  return context.enclosure.caught && isa<ReinterpretExpr>(value) && rootOf(value) == context.enclosure.caught;
}

Stmt* keep(Context& context, Span span) {
  return statementFromUnit(context, library::keepException, {}, span);
}

}  // namespace

void noteIfExceptionIsHandedOn(Context& context, const Expr* value) {
  if (isCaught(context, value)) context.exceptionsHandedOn.insert(context.enclosure.caught);
}

Stmt* keptIfHandedOn(Context& context, const Variable* caught, Stmt* clauses) {
  return context.exceptionsHandedOn.contains(caught)
             ? context.sequence(clauses->span, {keep(context, clauses->span), clauses})
             : clauses;
}

Stmt* keptIfVariable(Context& context, RaiseStmt* raise) {
  if (!isVariable(raise->exception) || isCaught(context, raise->exception)) return raise;
  return withCleanUp(context, raise, [&](Expr*) { return keep(context, raise->span); });
}

Expr* asException(Context& context, Expr* instance, const Token& member) {
  const auto* type = dyn_cast<ClassType>(instance->type);
  if (!type || type->parent || (!member.isWord("message") && !member.isWord("errorcode")) ||
      findMember(type, member.name, *context.scope).visible)
    return instance;
  const Symbol* exception = findInUnits(context, library::exceptionClass);
  if (!exception || !isa<ClassType>(exception->type)) return instance;
  context.report(Diag::MemberOfException, member.span, member);
  return convertUnchecked(context, instance, exception->type);
}

}  // namespace pasc
