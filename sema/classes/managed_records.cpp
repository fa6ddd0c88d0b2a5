#include "sema/classes/managed_records.h"

#include "symtab/describe.h"
#include "symtab/management.h"

namespace pasc {

// The run-time library calls them, with nothing but addresses.
void adoptManagementOperators(Context& context, RecordType& record) {
  const auto isAddress = [&](const Variable* parameter) {
    return parameter->type->isInvalid() || (parameter->type == &record && parameter->isByReference());
  };
  for (const llvm::StringRef name : managementOperators) {
    Routine* routine = findManagementOperator(&record, name);
    if (!routine) continue;
    if (!llvm::all_of(routine->signature().parameters, isAddress) && !context.diagnostics.hasErrors())
      context.report(Diag::BadOperator, routine->declaration, routine,
                     "it must take the record by reference, as a `var` parameter does");
    record.isManaged = true;
    if (!context.isOutlining) routine->isNeeded = context.program.hooksRuntime = true;
  }
}

}  // namespace pasc
