// Mistakes with pointers, as they are made in lists and trees.
#pragma once

#include "sema/flow/pitfalls/lookahead.h"

namespace pasc {

// Warns about what follows if the statement makes a pointer fresh, `nil` or disposed.
void warnAboutPointers(Context& context, const Site& site);
// Warns if `and` or `or` joins a test for `nil` to a use of the pointer that the test does not protect.
void warnAboutNilTest(Context& context, const BinaryExpr* connective);

}  // namespace pasc
