// The blocks of library routines, which are read only once something refers to the routine.
// A program calls few of them, and would otherwise wait longer for the rest than for its own text.
#pragma once

#include <vector>

#include "lexer/preprocessor.h"
#include "symtab/symbol.h"

namespace pasc {

class PostponedBlocks {
public:
  PostponedBlocks(Preprocessor& tokens, const SourceManager& sources) : tokens(tokens), sources(sources) {}

  // Moves the tokens on to the semicolon after the block that begins at `start`, if that block can wait.
  bool postpone(Routine* routine, Position start);

  // Moves the tokens back to the block of a routine that is now needed, and yields that routine, if any.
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
