// Diagnostics in SARIF 2.1.0, for editors and code-scanning services.
#pragma once

#include <llvm/Support/JSON.h>

#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc {

void appendSarifResults(llvm::json::Array& results, const Diagnostics& diagnostics,
                        const SourceManager& sources);
llvm::json::Value sarifLog(llvm::json::Array results);

}  // namespace pasc
