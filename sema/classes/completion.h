// What remains to be done once all units have been read.
#pragma once

#include "sema/context/environment.h"

namespace pasc {

// Reports the methods and classes that have been announced, but never defined.
void reportWhatNeverFollowed(const Environment& environment);
// Marks the routines as needed that only a class table or a public name leads to. Returns whether it found
// any.
bool needIndirectRoutines(const Environment& environment);

}  // namespace pasc
