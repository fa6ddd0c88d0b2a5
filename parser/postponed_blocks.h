// The block of a library routine is read only once something refers to the routine. A program calls few of
// them, and reading them all would take longer than reading the program.
#pragma once

#include <vector>

#include "lexer/preprocessor.h"
#include "symtab/symbol.h"

namespace pasc {

class PostponedBlocks {
public:
  PostponedBlocks(Preprocessor& tokens, const SourceManager& sources) : tokens(tokens), sources(sources) {}

  // Skips the block that begins at `start`, up to the semicolon after it. Returns false, and skips nothing,
  // if the block must be read now.
  bool postpone(Routine* routine, Position start);
  // Skips a block whose end is known, for good.
  void skip(Routine* routine, Span block);

  // Moves the tokens back to the block of a routine that is now needed, and yields that routine, or else
  // null.
  Routine* resumeNext(bool areAllNeeded);

private:
  struct Waiting {
    Routine* routine;
    Position start;
  };

  Preprocessor& tokens;
  const SourceManager& sources;
  std::vector<Waiting> waiting;
};

}  // namespace pasc
