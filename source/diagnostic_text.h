// Diagnostics as people read them: position, message, source line and caret.
#pragma once

#include <llvm/Support/raw_ostream.h>

#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc {

void printDiagnostic(llvm::raw_ostream& out, const Diagnostic& diagnostic, const SourceManager& sources,
                     bool color);

// Stops at a hundred errors and a hundred warnings, and says so.
void printDiagnostics(llvm::raw_ostream& out, const Diagnostics& diagnostics, const SourceManager& sources,
                      bool color);

}  // namespace pasc
