#include "parser/repair/trials.h"

#include "parser/repair/error_kinds.h"

namespace pasc {
namespace {

// Most of the library's text is skipped unread. A message is dear, because sema looks for advice to give.
constexpr size_t libraryBytesPerUnit = 5;
constexpr size_t costOfMessage = 600;
constexpr size_t costOfFindingCandidates = 10'000;
constexpr Position nearby = 4000;

// Whether the block ends as it should, and has no directive that would matter to the text after it.
bool isSelfContained(const TokenList& tokens, Span block) {
  if (!tokens.contains(block) || !tokens.contains(block.after())) return false;
  const int end = tokens.indexAt(block.end);
  const llvm::StringRef text = tokens.text(tokens.indexAt(block.begin), end);
  return tokens.is(end - 1, Tok::End) && tokens.is(end, Tok::Semicolon) && !text.contains("{$") &&
         !text.contains("(*$");
}

}  // namespace

Trials::Trials(const SourceManager& sources, const Reading& asWritten, Reader reader, size_t budget)
    : reader(reader), budget(budget) {
  for (const SourceFile& file : sources.all())
    costOfText += file.text.size() / (file.isLibrary ? libraryBytesPerUnit : 1);
  charge(asWritten, {});
}

void Trials::focusOn(Position place, const Reading& reading, const TokenList& tokens) {
  spent += costOfFindingCandidates;
  std::vector<Position> errors;
  for (const Diagnostic& error : llvm::make_filter_range(reading.diagnostics, isError))
    errors.push_back(error.span.begin);
  llvm::sort(errors);
  farBlocks.clear();
  for (const auto& [name, block] : reading.routines) {
    const auto error = llvm::lower_bound(errors, name.begin);
    const bool isCorrect = error == errors.end() || *error > block.end;
    const bool isFar = block.end + nearby < place || block.begin > place + nearby;
    if (!isCorrect || !isFar || !isSelfContained(tokens, block)) continue;
    while (!farBlocks.empty() && farBlocks.back().begin >= block.begin) farBlocks.pop_back();
    farBlocks.push_back(block);
  }
}

Reading Trials::read(llvm::ArrayRef<Edit> edits) {
  std::vector<Span> skipped = farBlocks;
  llvm::erase_if(skipped, [&](Span block) {
    return llvm::any_of(
        edits, [&](const Edit& edit) { return edit.token >= block.begin && edit.token <= block.end; });
  });
  return readAndCharge({edits, skipped});
}

Reading Trials::complete(Reading trial, llvm::ArrayRef<Edit> edits) {
  return farBlocks.empty() ? std::move(trial) : readAndCharge({edits, {}});
}

Reading Trials::readAndCharge(Changes changes) {
  Reading reading = reader(changes);
  charge(reading, changes.skippedBlocks);
  return reading;
}

void Trials::charge(const Reading& reading, llvm::ArrayRef<Span> skippedBlocks) {
  latestCost = costOfText + reading.diagnostics.size() * costOfMessage;
  for (const Span block : skippedBlocks) latestCost -= block.end - block.begin;
  spent += latestCost;
}

}  // namespace pasc
