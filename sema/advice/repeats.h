// Makes one message of the several that a single mistake has caused.
#pragma once

#include <vector>

#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc {

// Folds each repetition of an error into the first, as a note. Also withdraws the correction of a spelling if
// the corrected name does not fit its place, together with the errors that this guess caused.
void foldRepeats(const SourceManager& sources, std::vector<Diagnostic>& diagnostics);

}  // namespace pasc
