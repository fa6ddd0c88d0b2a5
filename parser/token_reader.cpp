#include "parser/token_reader.h"

#include "parser/token_sets.h"

namespace pasc {
namespace {

constexpr int maxDepth = 1000;
constexpr TokenSet landmarks = Tok::Semicolon | Tok::Then | Tok::Do | statementKeywords | declarationStart;

}  // namespace

TokenReader::TokenReader(EditedTokens& tokens, const Dialect& dialect, Diagnostics& diagnostics)
    : diagnostics(diagnostics), tokens(tokens), dialect(dialect) {
  fetch();
  consumed.span = {token.span.begin, token.span.begin};
}

TokenReader::Nesting::Nesting(TokenReader& reader) : reader(reader) {
  if (++reader.depth <= maxDepth) return;
  reader.diagnostics.report(Diag::NestedTooDeeply, reader.token.span, maxDepth);
  reader.giveUp();
}

void TokenReader::classify(Token& word) const {
  if (isSoftKeyword(word.kind) && declaredKeywords.contains(word.name)) word.kind = Tok::Identifier;
}

void TokenReader::fetch() {
  ++count;
  consumed = token;
  // This is the parser's hottest path. The token is built in place, since copying what was just stored stalls
  // the processor.
  new (&token) Token(lookahead ? Token(*lookahead) : tokens.next());
  lookahead.reset();
  classify(token);
  if (token.isMalformed) diagnostics.setMuted(true);
  if (!logs.empty()) logConsumed();
}

// Kept out of line, so that `fetch` stays small and fast.
[[gnu::noinline]] void TokenReader::logConsumed() {
  if (consumed.kind == Tok::EndOfFile) return;
  for (std::vector<Token>* log : logs) log->push_back(consumed);
}

const Token& TokenReader::next() {
  if (!lookahead) lookahead = tokens.next();
  classify(*lookahead);
  return *lookahead;
}

Token TokenReader::advance() {
  if (at(landmarks)) diagnostics.setMuted(false);
  fetch();
  return consumed;
}

void TokenReader::restart() {
  lookahead.reset();
  fetch();
}

bool TokenReader::accept(Tok kind) {
  if (!at(kind)) return false;
  advance();
  return true;
}

bool TokenReader::acceptWord(llvm::StringRef lowerCase) {
  return token.isWord(lowerCase) && accept(Tok::Identifier);
}

void TokenReader::expectClosingAngle(const Token& opening, TokenSet stop) {
  if (token.text != ">=" && token.text != ">>") return expectClosing(Tok::Greater, opening, stop);
  const Position middle = token.span.begin + 1;
  consumed = {.kind = Tok::Greater, .span = {token.span.begin, middle}, .text = token.text.take_front()};
  token = {.kind = at(Tok::GreaterEqual) ? Tok::Equal : Tok::Greater,
           .span = {middle, token.span.end},
           .text = token.text.drop_front()};
  logConsumed();
}

void TokenReader::expect(Tok kind) {
  if (!accept(kind)) reportMissing(kind);
}

void TokenReader::expect(Tok kind, TokenSet stop) {
  if (accept(kind)) return;
  reportMissing(kind);
  skipTo(stop | kind);
  accept(kind);
}

void TokenReader::expectClosing(Tok kind, const Token& opening, TokenSet stop) {
  if (accept(kind)) return;
  reportMissing(kind).note(Diag::OpenedHere, opening.span, opening);
  skipTo(stop | kind);
  accept(kind);
}

void TokenReader::expectInsteadOf(Tok kind, Tok mistaken) {
  if (!at(mistaken)) return expect(kind);
  diagnostics.report(Diag::WrongToken, token.span, kind, mistaken).fix(token.span, spellingOf(kind));
  advance();
}

Token TokenReader::identifier() {
  if (isSoftKeyword(token.kind) && token.name) {
    declaredKeywords.insert(token.name);
    classify(token);
  }
  if (at(Tok::Identifier)) return advance();
  const bool namesHeading = (routineStart | Tok::Program).contains(consumed.kind);
  if (token.name && (nextIs(afterDeclaredName | Tok::Becomes) ||
                     (namesHeading && nextIs(Tok::Semicolon | Tok::LeftParen)))) {
    diagnostics.report(Diag::ReservedWord, token.span, token);
    return {.kind = Tok::Identifier, .span = advance().span};
  }
  reportExpected(toText(Tok::Identifier));
  return {.kind = Tok::Identifier, .span = consumed.span.after()};
}

bool TokenReader::separator(Tok kind, TokenSet itemStart) {
  if (accept(kind)) return true;
  if (!at(itemStart)) return false;
  reportMissing(kind);
  return true;
}

// The message points just after the last token, where the missing one belongs; the next may be lines away.
Diagnostic& TokenReader::reportMissing(Tok kind) {
  Diagnostic& error = diagnostics.report(Diag::MissingToken, consumed.span.after(), kind);
  diagnostics.setMuted(true);
  return error;
}

Diagnostic& TokenReader::reportExpected(llvm::StringRef what) {
  Diagnostic& error = at(Tok::EndOfFile)
                          ? diagnostics.report(Diag::UnexpectedEnd, consumed.span.after(), what)
                          : diagnostics.report(Diag::Expected, token.span, what, token);
  diagnostics.setMuted(true);
  return error;
}

void TokenReader::giveUp() {
  diagnostics.giveUp();
  skipTo({});
}

void TokenReader::abandon(llvm::StringRef unsupportedFeature, Span use) {
  diagnostics.report(Diag::Unsupported, use ? use : token.span, unsupportedFeature);
  giveUp();
}

void TokenReader::skipTo(TokenSet stop) {
  for (; !at(stop | Tok::EndOfFile); fetch()) tokens.noteSkipped(token);
}

}  // namespace pasc
