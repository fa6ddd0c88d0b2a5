// Statements that do not have the effect that they were written for.
#pragma once

#include "sema/flow/pitfalls/lookahead.h"

namespace pasc {

// Warns if the statement calls a function that does nothing but compute its result.
void warnAboutDiscardedResult(Context& context, const Site& site);
// Warns about `a[i] := a[i]`, and about `a := b; b := a`.
void warnAboutIdleAssignment(Context& context, const Site& site);
// Warns if the current routine calls itself before it can have returned.
void warnAboutEndlessRecursion(Context& context);

}  // namespace pasc
