#include "sema/flow/warnings.h"

#include "sema/flow/pitfalls/pitfalls.h"
#include "sema/flow/walk.h"
#include "symtab/management.h"

namespace pasc {
namespace {

// Whether there is a true error. A warning that an option has made an error does not count, since the tree is
// still sound.
bool hasMistakes(const Diagnostics& diagnostics) {
  return diagnostics.hasErrors() && llvm::any_of(diagnostics.all(), [](const Diagnostic& diagnostic) {
           return diagnosticTable()[static_cast<size_t>(diagnostic.id)].severity == Severity::Error;
         });
}

// Whether to warn that the symbol is unused. An enumeration and its values are exempt, since each is useful
// without the other. So are overloads, since a use of the name marks only one of them.
// Such a type may do its work without being named again, as in a class constructor.
bool hasMethods(const OwnerType* type) {
  return llvm::any_of(type->scope->symbols(), llvm::IsaPred<Routine>);
}

bool isNeedless(const Symbol* symbol, const Scope& scope) {
  if (symbol->isUsed || !symbol->declaration) return false;
  if (const auto* variable = dyn_cast<Variable>(symbol))
    return variable->role == Role::Declared && variable->externalName.empty() &&
           !hasManagementOperators(variable->type);
  if (const auto* routine = dyn_cast<Routine>(symbol))
    return !routine->isExternal() && routine->form == RoutineForm::Plain && !routine->nextOverload &&
           scope.findHere(routine->name) == routine;
  return isa<Constant, TypeName>(symbol) && !symbol->type->isAnyOf(TypeKind::Enumeration, TypeKind::Helper) &&
         !(isa<OwnerType>(symbol->type) && hasMethods(cast<OwnerType>(symbol->type)));
}

// An included file may serve other programs too, so only the names in the block's own `file` count.
void warnAboutUnusedNames(Context& context, const Scope& scope, const SourceFile& file) {
  for (const Symbol* symbol : scope.symbols())
    if (isNeedless(symbol, scope) && &context.sources.fileAt(symbol->declaration.begin) == &file)
      context.report(Diag::UnusedName, symbol->declaration, describeKind(symbol).split(' ').second, symbol);
}

}  // namespace

void warnAboutBlock(Context& context, const Scope& scope) {
  Routine* routine = context.routine;
  if (hasMistakes(context.diagnostics)) return;
  const SourceFile& file = context.sources.fileAt(routine->block->body->span.begin);
  if (file.isLibrary) return;
  // A unit's top-level names may be used by code that cannot be seen from here.
  const bool ownsNames = !routine->isOutermost() || routine == context.program.main;
  if (ownsNames) warnAboutUnusedNames(context, scope, file);
  routine->neverReturns = !walkFlow(context, ownsNames ? scope.symbols() : llvm::ArrayRef<Symbol*>());
  warnAboutPitfalls(context);
}

}  // namespace pasc
