#include "parser/repair/search.h"

#include <llvm/ADT/SmallPtrSet.h>

#include "parser/repair/candidates.h"
#include "parser/repair/error_kinds.h"
#include "parser/repair/follow_on_errors.h"
#include "parser/token_sets.h"

namespace pasc {
namespace {

bool mayLackParentheses(const Diagnostic& error) {
  return llvm::is_contained({Diag::ChainedComparison, Diag::BadOperand, Diag::BadOperands}, error.id);
}

bool beatsParsersGuess(const Repair& repair) {
  if (repair.kind == Repair::ForeignPhrase) return true;
  return repair.message &&
         llvm::is_contained({Diag::BareComparison, Diag::UngroupedStatements, Diag::DoubledToken},
                            repair.message->id);
}

ptrdiff_t errorsOf(const Reading& reading) { return llvm::count_if(reading.diagnostics, isError); }
ptrdiff_t unexplainedErrorsOf(const Reading& reading) {
  return llvm::count_if(reading.diagnostics, isUnexplained);
}

bool changesNesting(const Repair& repair) {
  return repair.message &&
         (repair.message->id == Diag::UnmatchedCloser || llvm::any_of(repair.edits, [](const Edit& edit) {
            return edit.action == Edit::InsertBefore && (Tok::Begin | Tok::End).contains(edit.kind);
          }));
}

struct Choice {
  Repair repair;
  Reading reading;
};

// Whether no further trial could replace the choice, or cast doubt on its fix.
bool isBeyondRivals(const Choice& choice) {
  const bool hasFix = choice.repair.message && !choice.repair.message->fixes.empty();
  return choice.repair.kind == Repair::ForeignPhrase || (errorsOf(choice.reading) == 0 && !hasFix);
}

// Repairs one file.
class Search : Progress {
public:
  Search(const SourceFile& file, Standard standard, Progress progress, Trials& trials)
      : Progress(std::move(progress)), tokens(file, standard), trials(trials) {}

  Progress run() &&;

private:
  std::optional<Diagnostic> nextError();
  void explain(const Diagnostic& error);
  Repairs candidatesFor(const Diagnostic& error, int at) const;
  std::optional<Choice> bestRepair(const Diagnostic& error);
  bool improves(const Reading& trial, const Repair& repair, const Diagnostic& error) const;
  bool endsEarly(const Reading& trial) const;
  bool getsPast(const Reading& trial, const Repair& repair, const Diagnostic& error) const;
  bool isQuietAround(const Reading& trial, int at) const;
  bool hasRiddleNear(int at) const;
  void adopt(Choice choice, const Diagnostic& error);
  void addMessage(const Diagnostic& message, const Diagnostic& error);
  void reportAsFound(const Diagnostic& error, const Edit* cure);
  Diagnostic withoutGuess(const Diagnostic& error, const Edit* cure) const;
  void stopAt(Position place);
  void stopAtLineOf(const Diagnostic& error) { stopAt(tokens[tokens[tokenOf(error)].lineStart].span.begin); }
  void explainBraces(Diagnostic& error) const;
  int tokenOf(const Diagnostic& error) const;

  const TokenList tokens;
  Trials& trials;
  Position settled = 0;    // Repairs have been tried for the errors up to this position.
  size_t cursor = 0;       // The index of the next of `reading.diagnostics` to look at.
  int unrepairedLine = 0;  // The line of the latest syntax error that nothing has cured, if any.
};

Progress Search::run() && {
  while (const std::optional<Diagnostic> error = nextError()) {
    if (isSyntaxError(*error)) settled = error->span.begin;
    explain(*error);
  }
  for (Diagnostic& error : llvm::concat<Diagnostic>(reading.diagnostics, messages))
    if (isUnexplained(error) && tokens.contains(error.span)) explainBraces(error);
  return std::move(static_cast<Progress&>(*this));
}

// A comment in braces whose text ends with `;` was probably meant as a block, as in C.
void Search::explainBraces(Diagnostic& error) const {
  const llvm::StringRef comment = tokens.gapBefore(tokens.indexAt(error.span.begin)).split('{').second;
  if (comment.split('}').first.rtrim().ends_with(";")) error.help(Diag::BracesAreComments).fixes.clear();
}

// The token that the error is at; or, if it is about a gap, the token before that.
int Search::tokenOf(const Diagnostic& error) const {
  return std::max(0, tokens.indexAt(error.span.begin + 1) - 1);
}

std::optional<Diagnostic> Search::nextError() {
  while (cursor < reading.diagnostics.size()) {
    const Diagnostic& error = reading.diagnostics[cursor++];
    if (isError(error) && error.span.begin > settled && tokens.contains(error.span) &&
        !isDoubtful(error.span.begin))
      return error;
  }
  return std::nullopt;
}

// After an error that nothing cures, the parser may have lost its place. The search ends at the first sign of
// that: another error that is close by, has no cure either, or is about the nesting.
void Search::explain(const Diagnostic& error) {
  constexpr int closeBy = 2;
  const int at = tokens.indexAt(error.span.begin);
  if (const auto stray = isSyntaxError(error) ? recognizeStrayText(tokens, at) : std::nullopt) {
    messages.push_back(*stray);
    return stopAt(stray->span.begin);
  }
  if (isUnexplained(error) && trials.isExhausted() && !messages.empty()) return stopAtLineOf(error);
  std::optional<Choice> choice = bestRepair(error);
  const int line = tokens[tokenOf(error)].line;
  if (unrepairedLine > 0 && isUnexplained(error) &&
      (!choice || changesNesting(choice->repair) || line <= unrepairedLine + closeBy))
    return stopAtLineOf(error);
  if (choice) return adopt(std::move(*choice), error);
  if (!isUnexplained(error)) return;
  reportAsFound(error, nullptr);
  unrepairedLine = line;
  if (at == 0 || trials.isExhausted()) stopAt(error.span.begin);
}

// Drops all that the parser has said from `place` on, in other files too.
void Search::stopAt(Position place) {
  doubtful.push_back({place, tokens[tokens.last()].span.end});
  reading.diagnostics.erase(reading.diagnostics.begin() + static_cast<ptrdiff_t>(cursor),
                            reading.diagnostics.end());
}

Repairs Search::candidatesFor(const Diagnostic& error, int at) const {
  Repairs repairs;
  if (at == 0 && tokens.is(at, statementKeywords)) return repairs;
  const bool isLabel =
      error.id == Diag::UndeclaredLabel && tokens.is(at, Tok::Identifier) && tokens.is(at + 1, Tok::Colon);
  if (isUnexplained(error)) supplyBodies(tokens, reading, error, repairs);
  if (isSyntaxError(error) || isLabel || passesForName(tokens[at]))
    rewriteForeignPhrases(tokens, at, repairs);
  if (isLabel) readLabelAsSlip(tokens, at, repairs);
  if (mayLackParentheses(error)) parenthesizeComparisons(tokens, at, repairs);
  if (!isSyntaxError(error)) return repairs;
  removeDoubledTokens(tokens, at, repairs);
  for (const int index : {at, at - 1, at - 2}) respellKeyword(tokens, index, repairs);
  // What starts neither as a program nor with a declaration is a fragment, which no small change completes.
  if (at == 0 && !tokens.is(1, Tok::Semicolon | Tok::LeftParen | Tok::Program)) return repairs;
  // A misspelt keyword may have passed for an undeclared name.
  constexpr int mostNames = 8;
  int names = 0;
  for (const Diagnostic& earlier : llvm::reverse(reading.diagnostics))
    if (earlier.id == Diag::UndeclaredName && earlier.span.begin < tokens[at - 2].span.begin &&
        ++names <= mostNames)
      respellKeyword(tokens, tokens.indexAt(earlier.span.begin), repairs);
  balanceByIndentation(tokens, at, repairs);
  changePunctuation(tokens, at, repairs);
  groupStatements(tokens, at, repairs);
  changeAnyToken(tokens, at, repairs);
  return repairs;
}

// Yields the first foreign phrase that helps, or else the first of the repairs that leave the fewest errors.
// It keeps its fix only if no other repair with a message does as well.
std::optional<Choice> Search::bestRepair(const Diagnostic& error) {
  const int at = tokens.indexAt(error.span.begin);
  const Repairs candidates = trials.isExhausted() ? Repairs() : candidatesFor(error, at);
  if (candidates.empty()) return std::nullopt;
  trials.focusOn(error.span.begin, reading, tokens);
  // Candidates without a message are many. They get a few trials, and only if the error is still a riddle.
  constexpr int mostBlindTrials = 30;
  int blindTrialsLeft = isUnexplained(error) || hasRiddleNear(at) ? mostBlindTrials : 0;
  std::optional<Choice> best;
  for (const Repair& candidate : candidates) {
    if (trials.isExhausted() || (best && isBeyondRivals(*best))) break;
    if (!looksViable(tokens, at, candidate) || (best && candidate.edits == best->repair.edits)) continue;
    if (!candidate.message && ((best && isQuietAround(best->reading, at)) || blindTrialsLeft-- <= 0))
      continue;
    Reading trial = trials.read(llvm::to_vector(llvm::concat<const Edit>(edits, candidate.edits)));
    if (!improves(trial, candidate, error) || !getsPast(trial, candidate, error)) continue;
    if (!best || errorsOf(trial) < errorsOf(best->reading))
      best = {candidate, std::move(trial)};
    else if (errorsOf(trial) == errorsOf(best->reading) && candidate.message && best->repair.message)
      best->repair.message->fixes.clear();
  }
  return best;
}

bool Search::improves(const Reading& trial, const Repair& repair, const Diagnostic& error) const {
  const bool respells = repair.message && repair.message->id == Diag::MisspeltKeyword;
  const bool readsMore =
      (endsEarly(reading) && !endsEarly(trial)) || trial.skippedWords.size() < reading.skippedWords.size();
  if (respells && readsMore) return true;
  // A repair that makes the parser skip more text only hides errors, and so does not count.
  if (trial.wasGivenUp != reading.wasGivenUp ||
      (!respells && trial.skippedWords.size() > reading.skippedWords.size()) ||
      (endsEarly(trial) && !endsEarly(reading)))
    return false;
  const ptrdiff_t gain = errorsOf(reading) - errorsOf(trial);
  if (isParsersGuess(error)) return gain > (beatsParsersGuess(repair) ? 0 : 1);
  if (!isUnexplained(error)) return gain > 0;
  // A right repair may uncover mistakes in text that was skipped before, so the count need not fall.
  if (repair.kind == Repair::ForeignPhrase && gain == 0) return true;
  // The same holds for a `;` missing at the end of a line, which hides another on the next.
  const bool endsLine =
      error.is(Diag::MissingToken, Tok::Semicolon) && tokens.startsLine(tokens.indexAt(error.span.begin));
  if (endsLine && repair.message && repair.message->saysTheSameAs(error)) return true;
  return gain > 0 || (repair.message && unexplainedErrorsOf(trial) < unexplainedErrorsOf(reading));
}

// Whether the parser took some `end` for that of the program, although the file goes on.
bool Search::endsEarly(const Reading& trial) const {
  return llvm::any_of(trial.diagnostics, [&](const Diagnostic& error) {
    return error.is(Diag::MissingToken, Tok::Dot) && tokens.indexAt(error.span.begin) + 1 < tokens.last();
  });
}

// Whether the trial parses cleanly from the repair to a little beyond the original error.
bool Search::getsPast(const Reading& trial, const Repair& repair, const Diagnostic& error) const {
  const int at = tokens.indexAt(error.span.begin);
  const int edited = tokens.indexAt(repair.edits.front().token);
  // The routines after a heading without a body may have had mistakes of their own.
  const bool suppliesBody = repair.message && repair.message->id == Diag::HeadingWithoutBody;
  const Position first = tokens[std::max(0, (suppliesBody ? at : std::min(at, edited)) - 1)].span.begin;
  const int beyond = repair.kind == Repair::ForeignPhrase ? tokens.indexAt(repair.edits.back().token) + 2 : 0;
  const Position last = tokens[std::max(at + 1, beyond)].span.end;
  // A block that is meant as the main program must not be made into a routine's.
  const bool hasMainBlock = error.id == Diag::DotAfterRoutine || error.is(Diag::MissingToken, Tok::Dot);
  return llvm::none_of(trial.diagnostics, [&](const Diagnostic& left) {
    if (quotesEdit(left, repair.edits) || (left.id == Diag::NoMainBlock && hasMainBlock)) return true;
    return (isUnexplained(left) || left.id == error.id || left.id == Diag::UndeclaredLabel) &&
           left.span.begin >= first && left.span.begin <= last;
  });
}

bool Search::isQuietAround(const Reading& trial, int at) const {
  return llvm::none_of(llvm::make_filter_range(trial.diagnostics, isError), [&](const Diagnostic& left) {
    return tokens.contains(left.span) &&
           std::abs(tokens[tokens.indexAt(left.span.begin)].line - tokens[at].line) <= 1;
  });
}

bool Search::hasRiddleNear(int at) const {
  return llvm::any_of(reading.diagnostics, [&](const Diagnostic& other) {
    return isUnexplained(other) && other.span.begin >= tokens[at].span.begin &&
           other.span.begin <= tokens[tokens.lineEnd(at + 1)].span.end;
  });
}

void Search::adopt(Choice choice, const Diagnostic& error) {
  const Repair& repair = choice.repair;
  llvm::append_range(edits, repair.edits);
  const Edit& edit = repair.edits.front();
  const int edited = tokens.indexAt(edit.token);
  const bool addsDeclaredName = edit.kind == Tok::Identifier && tokens.is(edited, Tok::Colon | Tok::Equal);
  if (repair.kind == Repair::Trial && (addsDeclaredName || error.is(Diag::Expected, Tok::Identifier)))
    ++unknownNames;
  if (!repair.lostName.empty()) lostNames.push_back(repair.lostName);
  if (!repair.message && edit.action == Edit::Remove) lostNames.push_back(tokens[edited].text);
  if (repair.message)
    addMessage(*repair.message, error);
  else
    reportAsFound(error, &edit);
  llvm::append_range(messages, repair.furtherMessages);
  reading = trials.complete(std::move(choice.reading), edits);
  settled = error.span.begin;
  cursor = 0;
}

void Search::addMessage(const Diagnostic& message, const Diagnostic& error) {
  // An operator that is not a word is `&&` or `||`, which the lexer has reported already.
  if (message.id == Diag::BareComparison && !tokens[tokens.indexAt(message.span.begin)].name) return;
  // If the repair only repeats the parser's message, keep the parser's note on the opening bracket.
  const bool saysMore =
      message.saysTheSameAs(error) && message.span.begin == error.span.begin && message.notes.empty();
  messages.push_back(message);
  if (saysMore) messages.back().notes = error.notes;
}

// Reports an error whose cure is unknown, or only one of several. What its line means is then unknown too, so
// the line gets this one message; or that of the lexer, if it could not read an earlier token.
void Search::reportAsFound(const Diagnostic& error, const Edit* cure) {
  const int at = tokenOf(error);
  const Span line{std::min(error.span.begin, tokens[tokens[at].lineStart].span.begin),
                  std::max(error.span.begin, tokens[tokens.lineEnd(at) - 1].span.end)};
  const auto unreadable = llvm::find_if(reading.diagnostics, [&](const Diagnostic& other) {
    return llvm::is_contained({Diag::StrayCharacter, Diag::UnclosedString, Diag::UnclosedComment},
                              other.id) &&
           other.span.begin >= line.begin && other.span.begin <= line.end;
  });
  messages.push_back(unreadable == reading.diagnostics.end() ? withoutGuess(error, cure) : *unreadable);
  messages.back().fixes.clear();
  doubtful.push_back(line);
}

// The parser calls a token missing whenever another stands in its place. No trial has borne that out here.
Diagnostic Search::withoutGuess(const Diagnostic& error, const Edit* cure) const {
  const int at = tokens.indexAt(error.span.begin);
  if (error.id == Diag::Expected && tokens.is(at - 1, Tok::End) && tokens.is(at, Tok::Dot) &&
      !tokens.is(at + 1, blockStart))
    return draft(Diag::TooFewEnds, error.span);
  if (error.id == Diag::Expected && tokens.is(at - 2, Tok::End) && tokens.is(at - 1, Tok::Semicolon) &&
      tokens.is(at, Tok::End))
    return draft(Diag::TooManyEnds, error.span);
  if (error.id != Diag::MissingToken || at == 0 || at == tokens.last()) return error;
  if (cure && cure->action == Edit::Remove) {
    const Token& surplus = tokens[tokens.indexAt(cure->token)];
    return draft(Diag::Misfit, surplus.span, surplus);
  }
  if (tokens.startsLine(at)) return error;
  Diagnostic message =
      draft(Diag::ExpectedBefore, error.span, error.arguments.front(), tokens[at - 1], tokens[at]);
  message.notes = error.notes;
  return message;
}

// The first file that has an error and has not been searched yet.
const SourceFile* nextFile(const SourceManager& sources, const Reading& reading,
                           llvm::SmallPtrSetImpl<const SourceFile*>& done) {
  for (const Diagnostic& error : llvm::make_filter_range(reading.diagnostics, isError))
    if (const SourceFile& file = sources.fileAt(error.span.begin); done.insert(&file).second) return &file;
  return nullptr;
}

}  // namespace

std::vector<Diagnostic> explainMistakes(const SourceManager& sources, Standard standard,
                                        const Reading& asWritten, Reader read, size_t budget) {
  Progress progress{asWritten};
  Trials trials(sources, asWritten, read, budget);
  llvm::SmallPtrSet<const SourceFile*, 4> done;
  while (const SourceFile* file = nextFile(sources, progress.reading, done))
    progress = Search(*file, standard, std::move(progress), trials).run();
  std::vector<Diagnostic> explained = messagesToShow(sources, std::move(progress));
  // A program with errors must never pass for one without.
  return llvm::any_of(explained, isError) ? explained : asWritten.diagnostics;
}

}  // namespace pasc
