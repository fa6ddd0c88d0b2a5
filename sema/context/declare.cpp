#include "sema/context/declare.h"

#include "sema/advice/names.h"

namespace pasc {

bool mayDeclare(Context& context, const Scope& region, const Token& name) {
  if (!name.name) return false;
  // `Result` is in the routine's own scope, but the program may still declare that name.
  if (const Symbol* earlier = region.findHere(name.name); earlier && earlier != context.routine->result) {
    explainDuplicate(context, context.report(Diag::DuplicateName, name.span, name), name, earlier);
    context.undeclared.doubtful.insert(earlier);
    return false;
  }
  if (const Span use = region.useOfOuter(name.name))
    context.report(Diag::DeclaredAfterUse, name.span, name).note(Diag::UsedHere, use);
  return true;
}

void enter(Context& context, Scope& region, Symbol* symbol) {
  region.insert(symbol);
  if (context.observer) context.observer->declared(region, *symbol);
}

}  // namespace pasc
