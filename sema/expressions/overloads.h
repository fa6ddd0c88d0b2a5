// The choice among routines that share a name.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

// Whether a call of this routine, whose name stands at `span`, has more than one version to choose from.
bool isOverloaded(Context& context, const Routine* first, Span span);

// Returns the overload whose parameters are nearest to the arguments, or reports that none takes them and
// returns null. It replaces the arguments by their values where the choice needs their types.
Routine* chooseOverload(Context& context, Routine* first, llvm::MutableArrayRef<Argument> arguments,
                        Span span);

// The nearest of the candidates, or the first of those that are equally near. Null if none takes the values.
Routine* cheapestOverload(Context& context, llvm::ArrayRef<Routine*> candidates,
                          llvm::ArrayRef<Argument> arguments);

// If the routine that was called hides one that would take these arguments, says so and returns true.
bool explainHiddenRoutine(Context& context, Diagnostic& error, const Routine* called,
                          llvm::ArrayRef<Argument> arguments);

}  // namespace pasc
