#include "parser/repair/follow_on_errors.h"

#include <llvm/ADT/StringSet.h>

#include "lexer/token.h"
#include "parser/repair/error_kinds.h"

namespace pasc {
namespace {

// After such an error, a part of the program is missing, or the parser has skipped it.
bool leavesGap(const Diagnostic& error) {
  return isUnexplained(error) || error.id == Diag::ForeignReturn || error.id == Diag::NoMainBlock;
}

// Removes the messages that arise only because a declaration or an assignment was skipped, and all warnings.
void removeFollowOnErrors(const SourceManager& sources, Progress& progress) {
  Reading& reading = progress.reading;
  llvm::StringSet<> excused;
  for (const llvm::StringRef word : llvm::concat<llvm::StringRef>(reading.skippedWords, progress.lostNames))
    excused.insert(word.lower());
  if (excused.empty() && progress.unknownNames == 0 && progress.doubtful.empty() &&
      llvm::none_of(reading.diagnostics, leavesGap))
    return;
  const auto followsFromRepair = [&](const Diagnostic& error) {
    if (!isError(error) || error.id == Diag::ResultNeverAssigned || error.id == Diag::MissingBody)
      return true;
    if (error.id != Diag::UndeclaredName && error.id != Diag::UnknownField) return false;
    const std::string name = sources.text(error.span).lower();
    if (excused.contains(name)) return true;
    if (progress.unknownNames == 0 || error.span.begin < progress.edits.front().token) return false;
    --progress.unknownNames;
    excused.insert(name);
    return true;
  };
  llvm::erase_if(reading.diagnostics, followsFromRepair);
}

// Merges the repairs' messages with the remaining ones, in the order of their positions within each file.
std::vector<Diagnostic> merged(const SourceManager& sources, Progress progress) {
  std::vector<Diagnostic> all = std::move(progress.reading.diagnostics);
  for (const Diagnostic& message : progress.messages) {
    const SourceFile& file = sources.fileAt(message.span.begin);
    const auto isLater = [&](const Diagnostic& other) {
      return other.span.begin > message.span.begin && &sources.fileAt(other.span.begin) == &file;
    };
    all.insert(llvm::find_if(all, isLater), message);
  }
  return all;
}

}  // namespace

bool Progress::isDoubtful(Position place) const {
  return llvm::any_of(doubtful, [&](Span text) { return place >= text.begin && place <= text.end; });
}

bool quotesEdit(const Message& message, llvm::ArrayRef<Edit> edits) {
  if (!llvm::is_contained(
          {Diag::Expected, Diag::WrongToken, Diag::ReservedWord, Diag::OpenedHere, Diag::EmptyPart},
          message.id))
    return false;
  const llvm::StringRef quoted = llvm::StringRef(message.arguments.back()).trim('`');
  return llvm::any_of(edits, [&](const Edit& edit) {
    return edit.token == message.span.begin && edit.kind != Tok::EndOfFile && quoted == spellingOf(edit.kind);
  });
}

std::vector<Diagnostic> messagesToShow(const SourceManager& sources, Progress progress) {
  removeFollowOnErrors(sources, progress);
  const auto isMadeUp = [&](const Message& message) { return quotesEdit(message, progress.edits); };
  llvm::erase_if(progress.reading.diagnostics, [&](const Diagnostic& error) {
    return progress.isDoubtful(error.span.begin) || isMadeUp(error);
  });
  for (Diagnostic& error : llvm::concat<Diagnostic>(progress.reading.diagnostics, progress.messages))
    llvm::erase_if(error.notes, isMadeUp);
  return merged(sources, std::move(progress));
}

}  // namespace pasc
