#include "sema/advice/repeats.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringMap.h>

namespace pasc {
namespace {

bool isAboutName(const Diagnostic& error) {
  return error.id == Diag::UndeclaredName || error.id == Diag::UnknownField;
}

bool isAboutType(const Diagnostic& error) {
  return llvm::is_contained(
      {Diag::TypeMismatch, Diag::BadOperands, Diag::BadSelector, Diag::BadArgument, Diag::BadCast,
       Diag::VarArgumentType, Diag::ArgumentNotVariable, Diag::WrongArgumentCount, Diag::NoOverload,
       Diag::WrongKindOfName, Diag::NotVariable, Diag::NoValue, Diag::NotOrdinal},
      error.id);
}

// Whether the error is about the name that `fix` respells, or about an operator or a value next to it.
bool involves(const SourceManager& sources, const Diagnostic& error, const Fix& fix) {
  if (&sources.fileAt(error.span.begin) != &sources.fileAt(fix.span.begin)) return false;
  if (error.span.begin < fix.span.end && fix.span.begin < error.span.end) return true;
  const llvm::StringRef between =
      sources.text({std::min(error.span.end, fix.span.end), std::max(error.span.begin, fix.span.begin)})
          .trim();
  return between.empty() || (between == ":=" && fix.span.begin < error.span.begin);
}

void withdrawBadGuesses(const SourceManager& sources, std::vector<Diagnostic>& diagnostics) {
  std::vector<Fix> withdrawn;
  const auto isCausedBy = [&](const Diagnostic& error, llvm::ArrayRef<Fix> fixes) {
    return isAboutType(error) &&
           llvm::any_of(fixes, [&](const Fix& fix) { return involves(sources, error, fix); });
  };
  for (Diagnostic& guess : llvm::make_filter_range(diagnostics, isAboutName)) {
    if (guess.fixes.empty() ||
        llvm::none_of(diagnostics, [&](const Diagnostic& error) { return isCausedBy(error, guess.fixes); }))
      continue;
    llvm::append_range(withdrawn, std::exchange(guess.fixes, {}));
    std::erase_if(guess.notes, [](const Message& note) { return note.id == Diag::DidYouMean; });
  }
  std::erase_if(diagnostics, [&](const Diagnostic& error) { return isCausedBy(error, withdrawn); });
}

// Two errors are the same mistake if this text is the same for both.
std::string identityOf(const SourceManager& sources, const Diagnostic& error) {
  std::string identity = error.code().str();
  // The members of a set and the labels of a `case` differ in their text, and still share one mistake.
  const bool isOneOfMany = llvm::any_of(error.notes, [](const Message& note) {
    return note.id == Diag::NoStringsInSets || note.id == Diag::NameTheValue;
  });
  if (!isOneOfMany) identity += sources.text(error.span).lower();
  if (!isAboutName(error)) identity += error.text;
  if (!error.fixes.empty()) identity += error.fixes.front().replacement;
  for (const Message& note : error.notes)
    if (note.span)
      identity += " " + std::to_string(note.span.begin);
    else if (error.id != Diag::UndeclaredName && note.id != Diag::FieldOfOtherLevel)
      identity += note.text;
  return identity;
}

struct Mistake {
  size_t first;  // The index of its message.
  std::vector<Span> repeats;
};

void noteRepeats(Diagnostic& error, llvm::ArrayRef<Span> repeats) {
  constexpr size_t mostShown = 3;
  for (const Span place : repeats.take_front(mostShown)) error.note(Diag::RepeatedHere, place);
  if (repeats.size() > mostShown) error.help(Diag::RepeatedMore, repeats.size() + 1);
}

}  // namespace

void foldRepeats(const SourceManager& sources, std::vector<Diagnostic>& diagnostics) {
  withdrawBadGuesses(sources, diagnostics);
  std::vector<Diagnostic> kept;
  llvm::StringMap<Mistake> mistakes;
  for (Diagnostic& error : diagnostics) {
    if (error.span && (isAboutName(error) || isAboutType(error))) {
      const auto [known, isNew] = mistakes.try_emplace(identityOf(sources, error), Mistake{kept.size(), {}});
      if (!isNew) {
        known->second.repeats.push_back(error.span);
        llvm::append_range(kept[known->second.first].fixes, error.fixes);
        continue;
      }
    }
    kept.push_back(std::move(error));
  }
  for (const auto& entry : mistakes) noteRepeats(kept[entry.second.first], entry.second.repeats);
  diagnostics = std::move(kept);
}

}  // namespace pasc
