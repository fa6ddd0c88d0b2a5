// Warns of a field that a `with` statement puts in the place of a variable that was meant. Hiding alone is
// common in correct programs, so only two signs count: `x := x`, and a parameter that is never reached.
#pragma once

#include "sema/context.h"

namespace pasc {

// `name` has just been found as a field of the record of a `with`.
void checkWithHiding(Context& context, const Token& name);
// For the end of the current routine.
void warnOfHiddenParameters(Context& context);

}  // namespace pasc
