#include "sema/classes/enumerators.h"

#include "sema/classes/construction.h"
#include "sema/classes/methods.h"
#include "sema/classes/selection.h"
#include "sema/classes/user_operators.h"
#include "sema/context/registry.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/types/conversions.h"
#include "symtab/members.h"

namespace pasc {
namespace {

Expr* enumeratorOf(Context& context, Expr* collection) {
  if (Expr* made = applyUserOperator(context, "enumerator", collection, collection->span)) return made;
  const Token name = context.symbols.madeUp("GetEnumerator", collection->span);
  if (!findMember(collection->type, name.name, *context.scope).visible) return nullptr;
  return valueOf(context, selectNamed(context, collection, name, collection->span));
}

// The value of `MoveNext` or `Current`, or of the member that is marked to play its role.
Expr* ask(Context& context, Expr* enumerator, llvm::StringRef role) {
  const Token name = context.symbols.madeUp(role, enumerator->span);
  for (const OwnerType* type = ownerOf(enumerator->type); type; type = type->parent)
    if (Symbol* marked = context.registry.enumeratorRoles.lookup({type, name.name}))
      return valueOf(context, selectMember(context, {enumerator, enumerator->type}, marked, name.span));
  return valueOf(context, selectNamed(context, enumerator, name, name.span));
}

Stmt* unlessNil(Context& context, Expr* enumerator, Stmt* loop) {
  const Branch branch{applyBinary(context, Tok::NotEqual, enumerator,
                                  context.constant(loop->span, context.types.nil, Ordinal{0})),
                      loop};
  return context.stmt<IfStmt>(loop->span, context.arena.copy(llvm::ArrayRef(branch)), nullptr);
}

// Null for an enumerator that needs no destructor.
Expr* destruction(Context& context, Expr* enumerator) {
  if (isa<ClassType>(enumerator->type)) return callMethod(context, enumerator, library::free);
  for (const Symbol* member : allMembers(enumerator->type))
    if (const auto* method = dyn_cast<Routine>(member); method && method->form == RoutineForm::Destructor)
      return callMethod(context, enumerator, method->spelling);
  return nullptr;
}

}  // namespace

Stmt* overEnumerator(Context& context, Expr* collection, llvm::function_ref<Stmt*(Expr*)> step) {
  Expr* made = hasUnknownMembers(collection->type) ? context.invalid(collection->span)
                                                   : enumeratorOf(context, collection);
  if (!made) return nullptr;
  if (isInvalid(made)) return step(made);
  return withComputedOnce(context, made, [&](Expr* enumerator) {
    Expr* goesOn = coerce(context, ask(context, enumerator, "MoveNext"), context.types.boolean);
    Stmt* loop = context.stmt<WhileStmt>(collection->span, goesOn, step(ask(context, enumerator, "Current")));
    const auto* end = llvm::dyn_cast_if_present<StatementExpr>(destruction(context, enumerator));
    if (end) loop = withCleanUp(context, loop, [&](Expr*) { return end->statement; });
    return enumerator->type->refersToObject() ? unlessNil(context, enumerator, loop) : loop;
  });
}

}  // namespace pasc
