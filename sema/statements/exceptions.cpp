// `try` and `raise`. What is raised is an instance of any class.
#include "sema/classes/construction.h"
#include "sema/classes/conversions.h"
#include "sema/classes/owners.h"
#include "sema/classes/released_exceptions.h"
#include "sema/classes/selection.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"
#include "symtab/describe.h"

namespace pasc {
namespace {

// Invalid under ISO 7185, where `try` has been refused already.
const Type* rootClass(Context& context) {
  const Type* root = context.has(Feature::Exceptions) ? systemType(context, library::rootClass) : nullptr;
  return root ? root : context.types.invalid;
}

}  // namespace

OpenTry Sema::beginTry(Span keyword) {
  context.require(Feature::Exceptions, keyword);
  context.program.unwinds = context.program.catches = true;
  const OpenTry open{
      context.stmt<TryStmt>(keyword, nullptr, nullptr,
                            context.hiddenVariable("exception", context.types.untypedPointer), false),
      context.enclosure};
  context.enclosure.tryPart = keyword.begin;
  return open;
}

void Sema::beginHandler(OpenTry& open, Stmt* body, const Token& keyword) {
  open.statement->body = body;
  open.statement->isFinally = keyword.kind == Tok::Finally;
  context.enclosure.tryPart = keyword.span.begin;
  if (open.statement->isFinally) return;
  context.enclosure.exception = open.statement->exception;
  context.enclosure.caught = context.hiddenVariable("caught", rootClass(context));
}

// Starts `on e: T do`, and declares `e` as another name for the exception, with the type T.
Branch Sema::beginExceptionClause(const Token& name, TypeUse type) {
  Expr* caught = useVariable(context, context.enclosure.caught, type.span);
  addType(openScope(ScopeKind::Handler), name, type.type)->overlay = caught;
  if (type.type->isInvalid()) return {invalid(type.span), nullptr};
  if (!isa<ClassType>(type.type))
    return {context.reject(Diag::WrongKindOfName, type.span, type.type, "a type", "an exception class"),
            nullptr};
  return {testType(context, caught, tableOf(context, cast<ClassType>(type.type), type.span)), nullptr};
}

Branch Sema::endExceptionClause(Branch clause, Stmt* body) {
  closeScope();
  return {clause.condition, body};
}

Stmt* Sema::exceptionClauses(Span span, llvm::ArrayRef<Branch> clauses, Stmt* otherwise) {
  Stmt* choice = ifStatement(span, clauses, otherwise ? otherwise : raiseAgain(span));
  Variable* caught = context.enclosure.caught;
  if (caught->type->isInvalid()) return choice;
  Stmt* fetch = assign(context, useVariable(context, caught, span),
                       callFromUnit(context, library::exceptObject, {}, span));
  return sequence(span, {fetch, keptIfHandedOn(context, caught, choice)});
}

// However an `except` part is left, the exception is freed.
Stmt* Sema::endTry(const OpenTry& open, Stmt* handler) {
  context.enclosure = open.outside;
  TryStmt* statement = open.statement;
  const auto endHandling = [&](Expr*) {
    return statementFromUnit(context, library::endHandling,
                             {useVariable(context, statement->exception, statement->span)}, statement->span);
  };
  statement->handler = statement->isFinally || !context.has(Feature::Exceptions)
                           ? handler
                           : withCleanUp(context, handler, endHandling);
  return statement;
}

Stmt* Sema::raiseStatement(Span span, Expr* exception, Expr* address) {
  context.require(Feature::Exceptions, span);
  exception = coerce(context, exception, rootClass(context));
  if (address) address = valueOf(context, address);
  if (address)
    address = address->type->is(TypeKind::Integer)
                  ? convertUnchecked(context, address, context.types.untypedPointer)
                  : coerce(context, address, context.types.untypedPointer);
  const Type* root = rootClass(context);
  if (!isa<ClassType>(exception->type)) exception = convertUnchecked(context, exception, root);
  return keptIfVariable(context, context.stmt<RaiseStmt>(span, exception, address));
}

Stmt* Sema::raiseAgain(Span span) {
  context.require(Feature::Exceptions, span);
  if (Variable* handled = context.enclosure.exception)
    return context.stmt<RaiseStmt>(span, useVariable(context, handled, span));
  context.report(Diag::MisplacedStatement, span, "raise", "an `except` part, unless an exception follows it");
  return sequence(span);
}

}  // namespace pasc
