// A repair is a guess at what was meant: a few changes to the tokens, and the message that asks for them.
#pragma once

#include <llvm/ADT/SmallVector.h>

#include <optional>
#include <vector>

#include "lexer/token_kind.h"
#include "source/diagnostics.h"

namespace pasc {

struct Edit {
  enum Action : uint8_t { InsertBefore, Remove, Replace, SwapWithNext };

  Action action;
  Position token;             // The position of the token that is edited.
  Tok kind = Tok::EndOfFile;  // The kind of the token that is put in.

  bool operator==(const Edit&) const = default;
};

struct Repair {
  // A known foreign phrase is a better explanation than any guess of the parser's, or any other trial.
  enum Kind : uint8_t { Trial, ForeignPhrase };
  llvm::SmallVector<Edit, 2> edits;
  // A repair without a message is only one of several that would work. It removes the follow-on errors, and
  // the parser's own message is kept.
  std::optional<Diagnostic> message;
  Kind kind = Trial;
  llvm::StringRef lostName;                 // The name whose declaration the edits remove, if any.
  std::vector<Diagnostic> furtherMessages;  // If the edits mend the same mistake in several places.
};

using Repairs = std::vector<Repair>;

// How a trial differs from the program as written.
struct Changes {
  llvm::ArrayRef<Edit> edits;
  llvm::ArrayRef<Span> skippedBlocks;  // In the order of their positions.
};

struct RoutineExtent {
  Span name;
  Span block;
};

// The outcome of reading a program once.
struct Reading {
  std::vector<Diagnostic> diagnostics;
  std::vector<llvm::StringRef> skippedWords;
  std::vector<RoutineExtent> routines;  // In the order in which they end.
  bool wasGivenUp = false;
};

Diagnostic draft(Diag id, Span span, const auto&... arguments) {
  return {makeMessage(id, span, {toText(arguments)...})};
}

}  // namespace pasc
