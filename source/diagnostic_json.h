// Diagnostics as tools read them. docs/command-line.md describes the fields.
#pragma once

#include <llvm/Support/JSON.h>

#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc {

void appendDiagnostics(llvm::json::Array& list, const Diagnostics& diagnostics, const SourceManager& sources);

}  // namespace pasc
