#include "parser/postponed_blocks.h"

#include <llvm/ADT/STLExtras.h>

namespace pasc {
namespace {

// The library indents every `end` inside a routine, so the last is found without cutting tokens.
constexpr llvm::StringLiteral lastLine = "\nend;";

}  // namespace

bool PostponedBlocks::postpone(Routine* routine, Position start) {
  const SourceFile& file = sources.fileAt(start);
  if (!file.isLibrary || routine->isNested()) return false;
  const size_t found = file.text.find(lastLine, start - file.start);
  if (found == llvm::StringRef::npos) return false;
  routine->isPostponed = true;
  waiting.push_back({routine, start});
  tokens.continueAt(file, found + lastLine.find(';'));
  return true;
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
