// Explains syntax errors by reading the program again with one candidate repair after another, and keeping
// the best. A program without errors is read only once.
#pragma once

#include "lexer/dialect.h"
#include "parser/repair/trials.h"
#include "source/source_manager.h"

namespace pasc {

// Yields one message for each repair, and the messages that the repaired program still gets. `budget`
// bounds the work of the trials.
std::vector<Diagnostic> explainMistakes(const SourceManager& sources, Standard standard,
                                        const Reading& asWritten, Reader read, size_t budget);

}  // namespace pasc
