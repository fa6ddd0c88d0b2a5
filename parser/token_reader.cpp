#include "parser/token_reader.h"

#include "parser/token_sets.h"

namespace pasc {
namespace {

constexpr int maxDepth = 1000;
constexpr TokenSet landmarks = Tok::Semicolon | Tok::Then | Tok::Do | statementKeywords | declarationStart;

}  // namespace

TokenReader::TokenReader(Lexer& lexer, const Dialect& dialect, Diagnostics& diagnostics)
    : diagnostics(diagnostics), lexer(lexer), dialect(dialect) {
  fetch();
  consumed.span = {token.span.begin, token.span.begin};
}

TokenReader::Nesting::Nesting(TokenReader& reader) : reader(reader) {
  if (++reader.depth <= maxDepth) return;
  reader.diagnostics.report(Diag::NestedTooDeeply, reader.token.span, maxDepth);
  reader.diagnostics.setMuted(true);
  reader.skipTo({});
}

TokenReader::Scanned TokenReader::scan() {
  const Token next = lexer.next();
  return {next, lexer.stumbled()};
}

void TokenReader::fetch() {
  const Scanned next = lookahead ? *lookahead : scan();
  lookahead.reset();
  ++count;
  consumed = token;
  token = next.token;
  if (next.isMalformed) diagnostics.setMuted(true);
}

bool TokenReader::nextIs(TokenSet kinds) {
  if (!lookahead) lookahead = scan();
  return kinds.contains(lookahead->token.kind);
}

Token TokenReader::advance() {
  if (at(landmarks)) diagnostics.setMuted(false);
  fetch();
  return consumed;
}

bool TokenReader::accept(Tok kind) {
  if (!at(kind)) return false;
  advance();
  return true;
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

void TokenReader::expectInsteadOf(Tok kind, Tok slip) {
  if (!at(slip)) return expect(kind);
  diagnostics.report(Diag::WrongToken, token.span, kind, slip);
  advance();
}

Token TokenReader::identifier() {
  if (at(Tok::Identifier)) return advance();
  if (token.name && nextIs(Tok::Colon | Tok::Comma | Tok::Equal | Tok::Becomes)) {
    diagnostics.report(Diag::ReservedWord, token.span, token);
    return {Tok::Identifier, advance().span};
  }
  reportExpected("a name");
  return {Tok::Identifier, consumed.span.after()};
}

bool TokenReader::separator(Tok kind, TokenSet itemStart) {
  if (accept(kind)) return true;
  if (!at(itemStart)) return false;
  reportMissing(kind);
  return true;
}

// It belongs right after the last token, which may be lines before the next.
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

void TokenReader::skipTo(TokenSet stop) {
  while (!at(stop | Tok::EndOfFile)) fetch();
}

}  // namespace pasc
