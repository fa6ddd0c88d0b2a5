#include "parser/postponed_blocks.h"

#include <llvm/ADT/STLExtras.h>

#include "parser/block_end.h"

namespace pasc {

bool PostponedBlocks::postpone(Routine* routine, Position start) {
  const SourceFile& file = sources.fileAt(start);
  if (!file.isLibrary || routine->isNested()) return false;
  const size_t offset = start - file.start;
  const std::optional<size_t> length = findBlockEnd(file.text.substr(offset));
  if (!length) return false;
  waiting.push_back({routine, start});
  skip(routine, {start, static_cast<Position>(start + *length)});
  return true;
}

void PostponedBlocks::skip(Routine* routine, Span block) {
  const SourceFile& file = sources.fileAt(block.begin);
  routine->isPostponed = true;
  tokens.continueAt(file, block.end - file.start);
}

Routine* PostponedBlocks::resumeNext(bool areAllNeeded) {
  const auto next =
      llvm::find_if(waiting, [&](const Waiting& block) { return areAllNeeded || block.routine->isNeeded; });
  if (next == waiting.end()) return nullptr;
  const auto [routine, start] = *next;
  waiting.erase(next);
  const SourceFile& file = sources.fileAt(start);
  tokens.continueAt(file, start - file.start);
  return routine;
}

}  // namespace pasc
