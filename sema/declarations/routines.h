// What the declarations of plain routines and of methods share.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

// Whether a signature is too like that of `routine` for an overload. A type declared as `type T` is enough to
// tell them apart, and for an operator so is the result.
bool takeTheSame(const Context& context, const Routine* routine, const RoutineType& other);
void reportOtherHeading(Context& context, const Heading& heading, const Routine* forward);
void applyModifiers(Context& context, Routine* routine, const Modifiers& modifiers);
// Makes the current routine the owner of its parameters, and gives it a variable for its result.
void adoptParameters(Context& context, Routine* routine);

}  // namespace pasc
