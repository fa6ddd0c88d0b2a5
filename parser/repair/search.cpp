#include "parser/repair/search.h"

#include <llvm/ADT/STLExtras.h>

#include "parser/repair/candidates.h"

namespace pasc {
namespace {

// The search may read so many bytes in all, and a trial costs some for the library too.
constexpr size_t searchBudget = 24'000'000;
constexpr size_t costOfLibrary = 25'000;

bool isError(const Diagnostic& diagnostic) {
  return diagnosticTable()[static_cast<size_t>(diagnostic.id)].severity == Severity::Error;
}

// The parser could not tell what was meant.
bool isStumble(const Diagnostic& error) {
  return llvm::is_contained({Diag::MissingToken, Diag::Expected, Diag::UnexpectedEnd}, error.id);
}

// The parser has a good guess, which only a better one displaces.
bool isSlip(const Diagnostic& error) {
  return llvm::is_contained(
      {Diag::WrongToken, Diag::SemicolonBeforeElse, Diag::ReservedWord, Diag::ChainedComparison,
       Diag::UnknownDirective, Diag::DeclarationInBody, Diag::TypeBeforeName},
      error.id);
}

bool isSyntaxError(const Diagnostic& error) { return isStumble(error) || isSlip(error); }
bool mayLackParentheses(const Diagnostic& error) {
  return error.id == Diag::ChainedComparison || error.code() == "bad-operands";
}

bool explainsSlip(const Repair& repair) {
  return repair.message &&
         llvm::is_contained({Diag::BareComparison, Diag::UngroupedStatements, Diag::DoubledToken},
                            repair.message->id);
}

// The parser has left out a part of the program.
bool leavesGap(const Diagnostic& error) { return isStumble(error) || error.id == Diag::ForeignReturn; }

ptrdiff_t errorsOf(const Reading& reading) { return llvm::count_if(reading.diagnostics, isError); }
ptrdiff_t stumblesOf(const Reading& reading) { return llvm::count_if(reading.diagnostics, isStumble); }

class Search {
public:
  Search(const SourceFile& file, Standard standard, Reading asWritten, Reader read)
      : tokens(file, standard),
        read(read),
        reading(std::move(asWritten)),
        trialsLeft(searchBudget / (file.text.size() + costOfLibrary)) {}

  std::vector<Diagnostic> run();

private:
  std::optional<Diagnostic> nextError() const;
  Repairs candidatesFor(const Diagnostic& error, int at) const;
  void repair(const Diagnostic& error);
  bool improves(const Reading& trial, const Repair& repair, const Diagnostic& error) const;
  bool endsEarly(const Reading& trial) const;
  bool getsPast(const Reading& trial, const Repair& repair, const Diagnostic& error) const;
  void adopt(const Repair& repair, const Diagnostic& error);
  void removeEchoes();

  const TokenList tokens;
  Reader read;
  Reading reading;  // With the edits so far.
  size_t trialsLeft;
  std::vector<Edit> edits;
  std::vector<Diagnostic> messages;
  Position settled = 0;  // The errors up to here have had their turn.
  int lostNames = 0;     // Left out by the program, and so perhaps never declared.
};

std::vector<Diagnostic> Search::run() {
  while (const std::optional<Diagnostic> error = nextError()) {
    settled = error->span.begin;
    repair(*error);
  }
  removeEchoes();
  std::vector<Diagnostic> all = std::move(reading.diagnostics);
  for (const Diagnostic& message : messages)
    all.insert(
        llvm::find_if(all, [&](const Diagnostic& other) { return other.span.begin > message.span.begin; }),
        message);
  for (Diagnostic& error : llvm::make_filter_range(all, isStumble)) {
    const llvm::StringRef comment = tokens.gapBefore(tokens.indexAt(error.span.begin)).split('{').second;
    if (!tokens.contains(error.span) || !comment.split('}').first.rtrim().ends_with(";")) continue;
    error.help(Diag::BracesAreComments).fixes.clear();
  }
  return all;
}

std::optional<Diagnostic> Search::nextError() const {
  if (trialsLeft == 0) return std::nullopt;
  const auto found = llvm::find_if(reading.diagnostics, [&](const Diagnostic& error) {
    return (isSyntaxError(error) || mayLackParentheses(error)) && error.span.begin > settled &&
           tokens.contains(error.span);
  });
  return found == reading.diagnostics.end() ? std::nullopt : std::optional(*found);
}

Repairs Search::candidatesFor(const Diagnostic& error, int at) const {
  Repairs repairs;
  if (mayLackParentheses(error)) parenthesizeComparisons(tokens, at, repairs);
  if (!isSyntaxError(error)) return repairs;
  removeDoubledTokens(tokens, at, repairs);
  for (const int index : {at, at - 1, at - 2}) respellKeyword(tokens, index, repairs);
  // A misspelt keyword may have passed for an undeclared name.
  for (const Diagnostic& earlier : reading.diagnostics)
    if (earlier.code() == "undeclared-name" && earlier.span.begin < tokens[at - 2].span.begin)
      respellKeyword(tokens, tokens.indexAt(earlier.span.begin), repairs);
  balanceByIndentation(tokens, at, repairs);
  changePunctuation(tokens, at, repairs);
  groupStatements(tokens, at, repairs);
  changeAnyToken(tokens, at, repairs);
  return repairs;
}

// Takes the first of the repairs that leave the fewest errors.
void Search::repair(const Diagnostic& error) {
  const int at = tokens.indexAt(error.span.begin);
  const Repairs candidates = candidatesFor(error, at);
  const Repair* best = nullptr;
  Reading bestReading;
  for (const Repair& candidate : candidates) {
    if (trialsLeft == 0 || (best && errorsOf(bestReading) == 0)) break;
    --trialsLeft;
    Reading trial = read(llvm::to_vector(llvm::concat<const Edit>(edits, candidate.edits)));
    if (!improves(trial, candidate, error) || !getsPast(trial, candidate, error)) continue;
    if (best && errorsOf(trial) >= errorsOf(bestReading)) continue;
    best = &candidate;
    bestReading = std::move(trial);
  }
  if (!best) return;
  adopt(*best, error);
  reading = std::move(bestReading);
}

bool Search::improves(const Reading& trial, const Repair& repair, const Diagnostic& error) const {
  const bool respells = repair.message && repair.message->id == Diag::MisspeltKeyword;
  const bool readsMore =
      (endsEarly(reading) && !endsEarly(trial)) || trial.skippedWords.size() < reading.skippedWords.size();
  if (respells && readsMore) return true;
  // Text that is not read has no errors, which is no cure.
  if (trial.wasGivenUp != reading.wasGivenUp ||
      (!respells && trial.skippedWords.size() > reading.skippedWords.size()) ||
      (endsEarly(trial) && !endsEarly(reading)))
    return false;
  const ptrdiff_t gain = errorsOf(reading) - errorsOf(trial);
  if (isSlip(error)) return gain > (explainsSlip(repair) ? 0 : 1);
  // A repair may bring to light the mistakes of text that was passed over.
  return gain > 0 || (repair.message && stumblesOf(trial) < stumblesOf(reading));
}

// Whether an `end` was taken for the last, while the file goes on.
bool Search::endsEarly(const Reading& trial) const {
  const std::string missingDot = draft(Diag::MissingToken, {}, Tok::Dot).text;
  return llvm::any_of(trial.diagnostics, [&](const Diagnostic& error) {
    return error.text == missingDot && tokens.indexAt(error.span.begin) + 1 < tokens.last();
  });
}

// Whether all goes well from the repair to a little beyond the error.
bool Search::getsPast(const Reading& trial, const Repair& repair, const Diagnostic& error) const {
  const int at = tokens.indexAt(error.span.begin);
  const int edited = tokens.indexAt(repair.edits.front().token);
  const Position first = tokens[std::max(0, std::min(at, edited) - 1)].span.begin;
  const Position last = tokens[at + 1].span.end;
  return llvm::none_of(trial.diagnostics, [&](const Diagnostic& left) {
    return (isStumble(left) || left.id == error.id) && left.span.begin >= first && left.span.begin <= last;
  });
}

void Search::adopt(const Repair& repair, const Diagnostic& error) {
  llvm::append_range(edits, repair.edits);
  const Edit& edit = repair.edits.front();
  const bool addsDeclaredName =
      edit.kind == Tok::Identifier && tokens.is(tokens.indexAt(edit.token), Tok::Colon | Tok::Equal);
  if (addsDeclaredName || llvm::StringRef(error.text).starts_with("expected a name")) ++lostNames;
  const Diagnostic message = repair.message.value_or(error);
  // The lexer has spoken of `&&` already.
  if (message.id == Diag::BareComparison && !tokens[tokens.indexAt(message.span.begin)].name) return;
  // Where both say the same, the parser's message knows the opening bracket.
  const bool saysMore =
      message.text == error.text && message.span.begin == error.span.begin && message.notes.empty();
  messages.push_back(message);
  if (saysMore) messages.back().notes = error.notes;
}

// What is missed only because its declaration or assignment was passed over.
void Search::removeEchoes() {
  std::vector<llvm::StringRef> excused = reading.skippedWords;
  if (excused.empty() && lostNames == 0 && llvm::none_of(reading.diagnostics, leavesGap)) return;
  const auto isEcho = [&](const Diagnostic& error) {
    if (!isError(error) || error.code() == "missing-result" || error.code() == "missing-body") return true;
    if (error.code() != "undeclared-name" && error.code() != "unknown-field") return false;
    const llvm::StringRef name = tokens[tokens.indexAt(error.span.begin)].text;
    if (llvm::any_of(excused, [&](llvm::StringRef word) { return word.equals_insensitive(name); }))
      return true;
    if (lostNames == 0 || error.span.begin < edits.front().token) return false;
    --lostNames;
    excused.push_back(name);
    return true;
  };
  llvm::erase_if(reading.diagnostics, isEcho);
}

}  // namespace

std::vector<Diagnostic> explainMistakes(const SourceFile& file, Standard standard, const Reading& asWritten,
                                        Reader read) {
  std::vector<Diagnostic> explained = Search(file, standard, asWritten, read).run();
  // A program with errors must never pass for one without.
  return llvm::any_of(explained, isError) ? explained : asWritten.diagnostics;
}

}  // namespace pasc
