// Reports mistakes, and remembers enough of them that none is reported twice.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/DenseSet.h>
#include "source/diagnostics.h"
#include "symtab/describe.h"

namespace pasc {

class Reporter {
public:
  explicit Reporter(Diagnostics& diagnostics) : diagnostics(diagnostics) {}

  Diagnostic& report(Diag id, Span span, const auto&... arguments) {
    if (dropsWarnings && diagnosticTable()[static_cast<size_t>(id)].severity == Severity::Warning)
      return dropped = {};
    return diagnostics.report(id, span, arguments...);
  }

  // A specialization gives no warnings, since they would be wrong for other type arguments.
  bool dropsWarnings = false;

  // A missing declaration is reported once in each routine, or once in the whole program if `within` is null.
  bool isFirstComplaintAbout(Name name, const Routine* within) {
    return complaints.insert({within, name}).second;
  }

private:
  Diagnostics& diagnostics;
  Diagnostic dropped{};
  llvm::DenseSet<std::pair<const Routine*, Name>> complaints;
};

// What look-ups remember about the names that they have failed to find.
struct UndeclaredNames {
  // A misspelling has one error in each routine, which collects a fix for every place where it stands.
  struct Misspelling {
    Name meant;
    Diagnostic* error;
  };
  llvm::DenseMap<std::pair<const Routine*, Name>, Misspelling> misspellings;

  // The names in a unit that a message has already advised using. They need no messages of their own.
  llvm::DenseSet<Name> excused;

  // Symbols whose declaration a message has blamed. It is unknown what a use of one means, so none is
  // checked.
  llvm::DenseSet<const Symbol*> doubtful;
};

}  // namespace pasc
