// Makes the edits that diagnostics carry.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>

#include <optional>
#include <string>
#include <vector>

#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc {

// Returns the text of `file` with the fixes of these diagnostics made, or nothing if none applies to it. A
// diagnostic whose edits touch those of an earlier one is left for a later call.
std::optional<std::string> applyFixes(const SourceFile& file, llvm::ArrayRef<const Diagnostic*> diagnostics);

// What checking one version of a file has found.
struct Findings {
  Findings(const SourceFile& file, const Diagnostics& diagnostics);

  size_t errors;
  size_t messages;
  std::vector<std::string> proposals;  // The text with all fixes made, and then with single ones.
};

// Makes fixes for as long as `check` finds fewer errors with them, or else fewer warnings. Returns the last
// text, or nothing if no fix helps.
std::optional<std::string> applyHelpfulFixes(Findings findings,
                                             llvm::function_ref<Findings(llvm::StringRef)> check);

}  // namespace pasc
