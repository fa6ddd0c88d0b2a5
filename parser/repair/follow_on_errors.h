// Turns the outcome of the search into the messages to show. Where a message may only follow from an earlier
// mistake, silence is better.
#pragma once

#include "parser/repair/repair.h"
#include "source/source_manager.h"

namespace pasc {

// The state of the search: the repairs adopted so far, and how the program reads with them.
struct Progress {
  Reading reading;
  std::vector<Edit> edits;
  std::vector<Diagnostic> messages;
  std::vector<llvm::StringRef> lostNames;  // The names whose declarations a repair has removed.
  // How many names are missing from the text, each perhaps from a declaration.
  int unknownNames = 0;
  std::vector<Span> doubtful;  // Text whose meaning is unknown. What `reading` says about it is not shown.

  bool isDoubtful(Position place) const;
};

// Whether the message quotes a token that one of the edits has made up.
bool quotesEdit(const Message& message, llvm::ArrayRef<Edit> edits);

std::vector<Diagnostic> messagesToShow(const SourceManager& sources, Progress progress);

}  // namespace pasc
