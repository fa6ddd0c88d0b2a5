// Where in a program or unit the parser is.
#pragma once

#include "source/span.h"
#include "symtab/scope.h"

namespace pasc {

// The statements that enclose the one being parsed.
struct Enclosure {
  int loops = 0;
  Position tryPart = 0;           // Where the innermost part of a `try` begins, or 0 outside any.
  Variable* exception = nullptr;  // The record of the exception that the innermost `except` part handles.
  Variable* caught = nullptr;     // The instance that was raised, for its `on` clauses.
};

struct Specialization;

struct ProgramPlace {
  Unit* unit = nullptr;
  Scope* imports = nullptr;      // The scope that shows what the units in use export.
  Scope* unitScope = nullptr;    // The top-level declarations. It is nested in `imports`.
  Scope* scope = nullptr;        // The innermost scope, where look-ups start.
  Routine* routine = nullptr;    // The routine whose block is being parsed.
  Routine* outermost = nullptr;  // The main program or the unit's initialization, which owns the globals.
  Enclosure enclosure;
  bool isOutlining = false;  // This is the first reading of a generic, whose type parameters are unknown.
  const Specialization* specialization = nullptr;  // The one for which a generic is being read again.
  // The parameters of `routine` that a `with` has hidden, each with the first such use of its name.
  llvm::SmallVector<std::pair<const Variable*, Span>> hiddenParameters;
};

}  // namespace pasc
