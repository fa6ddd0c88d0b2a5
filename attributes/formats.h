// The formats that `render` chooses among, one to a file.
#pragma once

#include <llvm/Support/Error.h>
#include <llvm/Support/raw_ostream.h>

#include "attributes/shown_tree.h"

namespace pasc::attributes {

void writeText(llvm::raw_ostream& out, const ShownTree& shown, bool color);
void writeJson(llvm::raw_ostream& out, const ShownTree& shown);
void writeDot(llvm::raw_ostream& out, const ShownTree& shown);
llvm::Error writeSvg(llvm::raw_ostream& out, const ShownTree& shown);

}  // namespace pasc::attributes
