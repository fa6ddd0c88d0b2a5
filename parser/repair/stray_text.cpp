// Recognises text that is not meant as Pascal: the statement of an exercise, the line numbers of a listing,
// or dots that stand for a gap.
#include "parser/repair/candidates.h"
#include "parser/token_sets.h"

namespace pasc {
namespace {

constexpr TokenSet numbers = Tok::Integer | Tok::Real;

bool startsWithNumber(const TokenList& tokens, int index) {
  return tokens.startsLine(index) && tokens.is(index, numbers) &&
         !tokens.is(index + 1, Tok::Colon | Tok::Comma | Tok::DotDot);
}

bool hasLineNumbers(const TokenList& tokens) {
  const int second = tokens.lineEnd(0);
  return startsWithNumber(tokens, 0) && startsWithNumber(tokens, second) &&
         startsWithNumber(tokens, tokens.lineEnd(second)) &&
         tokens.is(tokens.is(1, Tok::Dot) ? 2 : 1, blockStart | Tok::Program | Tok::Uses);
}

bool precedesHeading(const TokenList& tokens) {
  for (int index = tokens.lineEnd(0); index < tokens.last(); index = tokens.lineEnd(index))
    if (tokens.is(index, blockStart | Tok::Program))
      return tokens.is(index, Tok::Program) && tokens.is(index + 2, Tok::Semicolon | Tok::LeftParen);
  return false;
}

// Three names in a row occur in a sentence, but in a statement only if its quotes or commas are missing.
bool isSentence(const TokenList& tokens, int first, int end) {
  if (isKeyword(tokens[first].kind) || tokens.is(first + 1, Tok::LeftParen) ||
      tokens.is(end - 1, Tok::Semicolon))
    return false;
  bool hasThreeNames = false;
  for (int index = first, names = 0; index < end; ++index) {
    if (tokens.is(index, Tok::Becomes)) return false;
    names = tokens.is(index, Tok::Identifier) ? names + 1 : 0;
    hasThreeNames = hasThreeNames || names == 3;
  }
  return hasThreeNames;
}

bool areDots(const TokenList& tokens, int first, int end) {
  if (tokens.is(end - 1, Tok::Semicolon)) --end;
  for (int index = first; index < end; ++index)
    if (!tokens.is(index, Tok::Dot | Tok::DotDot)) return false;
  return end > first && tokens.text(first, end).size() > 1;
}

// The text from the last `;` before `at`, or else from the start of the line, to the end of the line.
std::optional<Diagnostic> recognizeRestOfLine(const TokenList& tokens, int at) {
  int first = at;
  while (!tokens.startsLine(first) && !tokens.is(first - 1, Tok::Semicolon | Tok::Begin)) --first;
  const int end = tokens.lineEnd(at);
  if (first >= end) return std::nullopt;
  const Span span = tokens[first].span.to(tokens[end - 1].span);
  if (areDots(tokens, first, end)) return draft(Diag::Placeholder, span);
  if (isSentence(tokens, first, end)) return draft(Diag::Prose, span);
  return std::nullopt;
}

}  // namespace

std::optional<Diagnostic> recognizeStrayText(const TokenList& tokens, int at) {
  if (at == 0 && hasLineNumbers(tokens)) return draft(Diag::LineNumbers, tokens[0].span);
  if (at == 0 && precedesHeading(tokens))
    return draft(Diag::Prose, tokens[0].span.to(tokens[tokens.lineEnd(0) - 1].span));
  return recognizeRestOfLine(tokens, at);
}

}  // namespace pasc
