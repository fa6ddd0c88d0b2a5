// Mistakes in the order of the operations on a file.
#pragma once

#include "sema/flow/pitfalls/lookahead.h"

namespace pasc {

// Warns about what follows if the statement names, opens, reads or closes a file, or loops until its end.
void warnAboutFiles(Context& context, const Site& site);
// Warns if the first thing that the current block does with one of its files needs a name or an open file.
void warnAboutUnnamedFiles(Context& context);

}  // namespace pasc
