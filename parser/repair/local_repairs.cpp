// Repairs that change a token or two near the error.
#include <llvm/ADT/STLExtras.h>

#include <algorithm>

#include "parser/repair/candidates.h"
#include "parser/token_sets.h"

namespace pasc {
namespace {

struct Confusion {
  Tok written;
  Tok meant;
};

constexpr Confusion confusions[] = {{Tok::Comma, Tok::Semicolon},
                                    {Tok::Semicolon, Tok::Comma},
                                    {Tok::Becomes, Tok::Equal},
                                    {Tok::Colon, Tok::Becomes},
                                    {Tok::Colon, Tok::Semicolon},
                                    {Tok::Semicolon, Tok::Colon},
                                    {Tok::Becomes, Tok::Colon},
                                    {Tok::Equal, Tok::Colon},
                                    {Tok::Dot, Tok::Semicolon},
                                    {Tok::Dot, Tok::DotDot},
                                    {Tok::To, Tok::DotDot},
                                    {Tok::Comma, Tok::DotDot},
                                    {Tok::Minus, Tok::DotDot},
                                    {Tok::DotDot, Tok::To},
                                    {Tok::Do, Tok::Then},
                                    {Tok::Then, Tok::Do},
                                    {Tok::Do, Tok::Of},
                                    {Tok::Colon, Tok::Then},
                                    {Tok::Colon, Tok::Do},
                                    {Tok::Semicolon, Tok::Then},
                                    {Tok::Semicolon, Tok::Do},
                                    {Tok::Semicolon, Tok::Of},
                                    {Tok::RightParen, Tok::RightBracket},
                                    {Tok::RightBracket, Tok::RightParen}};

// When one of these is missing it can go in only one place, so it is safe to insert it as a fix.
constexpr TokenSet fixableOmissions = Tok::Semicolon | Tok::Then | Tok::Do | Tok::Of | Tok::Colon | Tok::Dot;
constexpr Tok commonOmissions[] = {Tok::Then,       Tok::Do,           Tok::Of,
                                   Tok::Comma,      Tok::Colon,        Tok::Becomes,
                                   Tok::RightParen, Tok::RightBracket, Tok::Semicolon};
constexpr Tok lineOpeners[] = {Tok::Begin,    Tok::Var,   Tok::Const, Tok::Type,   Tok::Procedure,
                               Tok::Function, Tok::If,    Tok::While, Tok::For,    Tok::Case,
                               Tok::With,     Tok::Until, Tok::Label, Tok::Program};
constexpr Tok otherOmissions[] = {Tok::Identifier, Tok::LeftParen, Tok::LeftBracket, Tok::Equal, Tok::Plus,
                                  Tok::Dot,        Tok::DotDot,    Tok::And,         Tok::In,    Tok::To,
                                  Tok::Else,       Tok::End,       Tok::Begin,       Tok::Array, Tok::Record,
                                  Tok::Set,        Tok::If};

// The parser notices a mistake up to a few tokens late.
llvm::SmallVector<int> tokensNear(const TokenList& tokens, int at) {
  llvm::SmallVector<int> near;
  for (const int index : {at, at - 1, at + 1, at - 2, at - 3})
    if (index >= 0 && index <= tokens.last()) near.push_back(index);
  return near;
}

bool resembles(llvm::StringRef word, llvm::StringRef keyword) {
  constexpr size_t longWord = 7;
  return std::ranges::is_permutation(word, keyword) ||
         (word.size() > 1 && word.edit_distance(keyword) <= (keyword.size() < longWord ? 1 : 2));
}

bool isUsedAsName(const TokenList& tokens, Name word) {
  for (int index = 0; index < tokens.last(); ++index)
    if (tokens[index].name == word && tokens.is(index + 1, afterDeclaredName | Tok::Becomes)) return true;
  return false;
}

Repair replacement(const TokenList& tokens, int index, Tok meant) {
  const Token& written = tokens[index];
  const bool needsSpace = isKeyword(meant) && !isKeyword(written.kind);
  Diagnostic message = draft(Diag::WrongToken, written.span, meant, written.kind);
  if (!needsSpace) message.fix(written.span, spellingOf(meant));
  return {{tokens.edit(Edit::Replace, index, meant)}, message};
}

Repair insertion(const TokenList& tokens, int index, Tok kind) {
  const Span place = tokens[index - 1].span.after();
  Diagnostic message = draft(Diag::MissingToken, place, kind);
  const bool isSure = fixableOmissions.contains(kind) && (kind != Tok::Semicolon || tokens.startsLine(index));
  if (isSure) message.fix(place, (isKeyword(kind) ? " " : "") + spellingOf(kind).str());
  return {{tokens.edit(Edit::InsertBefore, index, kind)}, message};
}

void openLine(const TokenList& tokens, int start, Repairs& repairs) {
  // A call would pass for the condition of `until`, but is far more likely a statement.
  const bool isCall =
      tokens.is(start, Tok::Identifier) && tokens.is(start + 1, Tok::Semicolon | Tok::LeftParen);
  for (const Tok kind : lineOpeners) {
    if (kind == Tok::Until && isCall) continue;
    repairs.push_back({{tokens.edit(Edit::InsertBefore, start, kind)},
                       draft(Diag::MissingToken, tokens[start].span, kind)});
  }
}

// `(.` is the old spelling of `[`, so `(.5)` is read as `[5)`.
void splitBracketDigraph(const TokenList& tokens, int at, Repairs& repairs) {
  for (int index = tokens[at].lineStart; index <= at; ++index) {
    if (tokens[index].text != "(." || tokens[index + 1].text.find_first_of("0123456789") != 0) continue;
    repairs.push_back({{tokens.edit(Edit::Replace, index, Tok::LeftParen)},
                       draft(Diag::LeadingPoint, tokens[index].span.to(tokens[index + 1].span),
                             "." + tokens[index + 1].text.str())});
  }
}

// Turns parentheses into square brackets, as for `array (1..3) of`.
void squareBrackets(const TokenList& tokens, int open, Repairs& repairs) {
  int close = open;
  while (!tokens.is(close, Tok::Of | Tok::EndOfFile)) ++close;
  if (!tokens.is(--close, Tok::RightParen)) return;
  Repair repair = replacement(tokens, open, Tok::LeftBracket);
  repair.edits.push_back(tokens.edit(Edit::Replace, close, Tok::RightBracket));
  repair.message->fix(tokens[close].span, "]");
  repairs.push_back(repair);
}

// The first token from `index` on, in the direction of `step`, that is in `ends` or is outside the brackets.
int operandEnd(const TokenList& tokens, int index, int step, TokenSet ends) {
  constexpr TokenSet inOperand = expressionStart | addingOperators | multiplyingOperators |
                                 relationalOperators | Tok::Dot | Tok::RightParen | Tok::RightBracket;
  for (int depth = 0; !tokens.is(index, Tok::EndOfFile | Tok::Semicolon); index += step) {
    if (depth == 0 && (tokens.is(index, ends) || !tokens.is(index, inOperand))) break;
    if (tokens.is(index, Tok::LeftParen | Tok::LeftBracket)) depth += step;
    if (tokens.is(index, Tok::RightParen | Tok::RightBracket)) depth -= step;
    if (depth < 0) break;
  }
  return index;
}

}  // namespace

void respellKeyword(const TokenList& tokens, int at, Repairs& repairs) {
  const Token& word = tokens[at];
  if (word.kind != Tok::Identifier) return;
  if (word.isWord("elif") || word.isWord("elsif") || word.isWord("elseif")) {
    Repair repair{{tokens.edit(Edit::InsertBefore, at, Tok::Else), tokens.edit(Edit::Replace, at, Tok::If)},
                  draft(Diag::ForeignSpelling, word.span, word, "else if").fix(word.span, "else if")};
    if (tokens.is(at - 1, Tok::Semicolon)) {
      repair.edits.push_back(tokens.edit(Edit::Remove, at - 1));
      repair.message->fix(tokens[at - 1].span, "");
    }
    repairs.push_back(repair);
  }
  for (const Tok keyword : llvm::make_filter_range(allTokenKinds, isKeyword)) {
    if (!resembles(word.name->getKey(), spellingOf(keyword))) continue;
    Diagnostic message = draft(Diag::MisspeltKeyword, word.span, word, keyword);
    if (!isUsedAsName(tokens, word.name)) message.fix(word.span, spellingOf(keyword));
    repairs.push_back({{tokens.edit(Edit::Replace, at, keyword)}, message});
  }
}

// Removes a token that is written twice. A doubled `begin` or `end` is noticed only long after its place.
void removeDoubledTokens(const TokenList& tokens, int at, Repairs& repairs) {
  constexpr int reach = 3;
  for (int index = std::min(at + 1, tokens.last()); index > 0; --index) {
    const PlacedToken& token = tokens[index];
    if (token.text != tokens[index - 1].text || token.line != tokens[index - 1].line) continue;
    if (index < at - reach && !tokens.is(index, Tok::Begin | Tok::End | Tok::Repeat)) continue;
    Diagnostic message = draft(Diag::DoubledToken, token.span, token);
    if (token.name && token.kind != Tok::Identifier) message.fix(token.span, "");
    // A doubled parenthesis may be right, with its partner missing elsewhere.
    const bool isBracket = tokens.is(index, Tok::LeftParen | Tok::RightParen);
    repairs.push_back(
        {{tokens.edit(Edit::Remove, index)}, isBracket ? std::nullopt : std::optional(message)});
  }
}

// Puts each comparison in parentheses, as `a > 1 and b < 2` needs.
void parenthesizeComparisons(const TokenList& tokens, int at, Repairs& repairs) {
  constexpr TokenSet connectives = Tok::And | Tok::Or;
  int first = operandEnd(tokens, at - 1, -1, {}) + 1;
  const Token& connective = tokens[operandEnd(tokens, first, 1, connectives)];
  if (!connectives.contains(connective.kind)) return;
  Repair repair{{}, draft(Diag::BareComparison, connective.span, spellingOf(connective.kind))};
  repair.message->help(Diag::ParenthesizeComparisons);
  for (int after = first; after == first || tokens.is(first - 1, connectives); first = after + 1) {
    after = operandEnd(tokens, first, 1, connectives);
    if (operandEnd(tokens, first, 1, connectives | relationalOperators) == after) continue;
    repair.edits.append({tokens.edit(Edit::InsertBefore, first, Tok::LeftParen),
                         tokens.edit(Edit::InsertBefore, after, Tok::RightParen)});
    const Position begin = tokens[first].span.begin;
    repair.message->fix({begin, begin}, "(").fix(tokens[after - 1].span.after(), ")");
  }
  if (!repair.edits.empty()) repairs.push_back(repair);
}

// `name:` passes for a label, but more often it starts an assignment or a misplaced declaration.
void readLabelAsSlip(const TokenList& tokens, int at, Repairs& repairs) {
  constexpr llvm::StringRef commonTypes[] = {"integer", "longint", "byte",   "real",
                                             "char",    "string",  "boolean"};
  if (llvm::none_of(commonTypes, [&](llvm::StringRef type) { return tokens[at + 2].isWord(type); })) {
    if (!tokens.startsLine(at + 2)) repairs.push_back(replacement(tokens, at + 1, Tok::Becomes));
    return;
  }
  Repair repair{{}, draft(Diag::DeclarationInBody, tokens[at].span.to(tokens[at + 2].span))};
  for (const int index : {at, at + 1, at + 2}) repair.edits.push_back(tokens.edit(Edit::Remove, index));
  repair.lostName = tokens[at].text;
  repairs.push_back(repair);
}

void changePunctuation(const TokenList& tokens, int at, Repairs& repairs) {
  splitBracketDigraph(tokens, at, repairs);
  if (at == tokens.last()) repairs.push_back(insertion(tokens, at, Tok::Dot));
  if (at + 1 == tokens.last() && tokens.is(at, Tok::Semicolon))
    repairs.push_back(replacement(tokens, at, Tok::Dot));
  if (tokens.is(at - 1, Tok::Array) && tokens.is(at, Tok::LeftParen)) squareBrackets(tokens, at, repairs);
  if (tokens.startsLine(at)) repairs.push_back(insertion(tokens, at, Tok::Semicolon));
  if (tokens.is(at - 1, Tok::Caret) && !tokens.startsLine(at))
    repairs.push_back(insertion(tokens, at, Tok::Dot));
  const int start = tokens[at].lineStart;
  if (tokens.is(start, Tok::Procedure) && tokens.is(at, Tok::Colon))
    repairs.push_back({{tokens.edit(Edit::Replace, start, Tok::Function)},
                       draft(Diag::ProcedureWithResult, tokens[start].span)});
  if (tokens.is(at, Tok::RightParen | Tok::RightBracket))
    repairs.push_back(
        {{tokens.edit(Edit::Remove, at)}, draft(Diag::UnmatchedCloser, tokens[at].span, tokens[at])});
  for (const Tok kind : commonOmissions) repairs.push_back(insertion(tokens, at, kind));
  for (const int index : tokensNear(tokens, at))
    for (const auto [written, meant] : confusions)
      if (tokens.is(index, written)) repairs.push_back(replacement(tokens, index, meant));
}

void changeAnyToken(const TokenList& tokens, int at, Repairs& repairs) {
  for (const int index : tokensNear(tokens, at)) {
    repairs.push_back({{tokens.edit(Edit::SwapWithNext, index)}});
    repairs.push_back({{tokens.edit(Edit::Remove, index)}});
  }
  openLine(tokens, tokens[at].lineStart, repairs);
  if (tokens.startsLine(at)) openLine(tokens, tokens[at - 1].lineStart, repairs);
  for (const int index : tokensNear(tokens, at)) {
    for (const Tok kind : llvm::concat<const Tok>(otherOmissions, commonOmissions)) {
      // Nothing is read after `end.`, so a dot there would hide all later errors and look like a repair.
      if (kind == Tok::Dot && tokens.is(index - 1, Tok::End)) continue;
      repairs.push_back({{tokens.edit(Edit::InsertBefore, index, kind)}});
    }
  }
}

}  // namespace pasc
