#include "sema/classes/completion.h"

#include "sema/context/registry.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {

// After another error, the definition may be there but misread.
void reportWhatNeverFollowed(const Environment& environment) {
  Diagnostics& diagnostics = environment.diagnostics;
  if (diagnostics.hasErrors()) return;
  llvm::DenseSet<Position> reported;  // Each specialization announces the same again.
  for (const OwnerType* type : environment.registry.announcedTypes)
    if (reported.insert(type->declaration.begin).second)
      diagnostics.report(Diag::TypeNeverDefined, type->declaration, type);
  for (const Routine* routine : environment.registry.announcedRoutines) {
    if (!routine->isForward || !reported.insert(routine->declaration.begin).second) continue;
    if (routine->memberOf)
      diagnostics.report(Diag::MethodWithoutBody, routine->declaration, routine)
          .help(Diag::GiveMethodBody, describeHeading(routine, routine->memberOf->name));
    else
      diagnostics.report(Diag::MissingBody, routine->declaration, routine);
  }
}

bool needIndirectRoutines(const Environment& environment) {
  bool hasFound = false;
  const auto need = [&](const Routine* routine) {
    hasFound = !std::exchange(routine->isNeeded, true) || hasFound;
  };
  for (const OwnerType* type : environment.registry.tables) {
    forEachTableEntry(type, need);
    // Releasing a counted interface runs the program's code.
    for (const Implementation* implementation : implementationsOf(type))
      if (implementation->type->isManaged) environment.program.hooksRuntime = true;
  }
  for (const Routine* external : environment.registry.neededExternals)
    if (const Routine* definition = environment.program.publicRoutines.lookup(external->externalName))
      need(definition);
  return hasFound;
}

}  // namespace pasc
