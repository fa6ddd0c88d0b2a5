// Finds what was meant where the parser stumbled, by reading the program again with one repair after another.
// A program without errors is read only once.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>

#include "lexer/dialect.h"
#include "parser/repair/repair.h"
#include "source/source_manager.h"

namespace pasc {

using Reader = llvm::function_ref<Reading(llvm::ArrayRef<Edit>)>;

// One message for each repair, and those that the repaired program still gets. The trials may read
// `budget` bytes in all.
std::vector<Diagnostic> explainMistakes(const SourceManager& sources, Standard standard,
                                        const Reading& asWritten, Reader read, size_t budget);

}  // namespace pasc
