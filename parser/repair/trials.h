// Reads the program again and again with different edits, within a budget.
//
// Work is counted in bytes of the user's text, and never by the clock, so that the messages are the same on
// every machine. To keep a trial cheap in a long file, it skips the correct routines far from the error.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>

#include "parser/repair/token_list.h"

namespace pasc {

using Reader = llvm::function_ref<Reading(Changes)>;

class Trials {
public:
  Trials(const SourceManager& sources, const Reading& asWritten, Reader reader, size_t budget);

  // Whether the budget is too small for another trial like the last.
  bool isExhausted() const { return spent + latestCost > budget; }
  // Chooses the blocks that trials skip, for an error at `place` in `reading`.
  void focusOn(Position place, const Reading& reading, const TokenList& tokens);
  Reading read(llvm::ArrayRef<Edit> edits);
  // Turns the outcome of `read` into that of reading the whole program.
  Reading complete(Reading trial, llvm::ArrayRef<Edit> edits);

private:
  Reading readAndCharge(Changes changes);
  void charge(const Reading& reading, llvm::ArrayRef<Span> skippedBlocks);

  Reader reader;
  size_t budget;
  size_t spent = 0;
  size_t latestCost = 0;
  size_t costOfText = 0;
  std::vector<Span> farBlocks;
};

}  // namespace pasc
