// Shows a tree whose leaves all have the same attributes.
#pragma once

#include <llvm/Support/raw_ostream.h>

#include "attributes/annotated_tree.h"

namespace pasc {

// Each node without attributes is the title of a table, in which each child with attributes is a row.
void printTables(llvm::raw_ostream& out, const AnnotatedTree& tree);

}  // namespace pasc
