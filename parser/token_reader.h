// The parser's view of the tokens, and its recovery from syntax errors.
//
// After an error the parser skips to a token that some enclosing construct can use: its `stop` set.
// Nothing more is reported until it has passed a token that surely starts something new.
#pragma once

#include <llvm/ADT/DenseSet.h>

#include <optional>

#include "parser/repair/edited_tokens.h"

namespace pasc {

class TokenReader {
protected:
  TokenReader(EditedTokens& tokens, const Dialect& dialect, Diagnostics& diagnostics);

  // Counts one level of nesting while it exists. Too deep a nesting ends the parse before the stack
  // overflows.
  class Nesting {
  public:
    explicit Nesting(TokenReader& reader);
    Nesting(const Nesting&) = delete;
    Nesting& operator=(const Nesting&) = delete;
    ~Nesting() { --reader.depth; }

  private:
    TokenReader& reader;
  };

  const Token& current() const { return token; }
  const Token& previous() const { return consumed; }
  bool at(TokenSet kinds) const { return kinds.contains(token.kind); }
  const Token& next();
  bool nextIs(TokenSet kinds) { return kinds.contains(next().kind); }
  size_t tokensRead() const { return count; }
  int depthOfNesting() const { return depth; }
  // From now on each token is appended, once it has been consumed or skipped.
  void logTokensTo(std::vector<Token>& list) { logs.push_back(&list); }
  void endLatestLog() { logs.pop_back(); }
  // The span from `first` to the last token that was consumed.
  Span from(Span first) const { return {first.begin, std::max(first.begin, consumed.span.end)}; }

  Token advance();
  bool accept(Tok kind);
  // Consumes a word that is a keyword only in this place.
  bool acceptWord(llvm::StringRef lowerCase);
  // Consumes the `>` that closes a list of types, even if it is only the first half of a token, as in `>=`.
  void expectClosingAngle(const Token& opening, TokenSet stop);
  // Drops what has been read ahead, after the tokens have been moved to another place.
  void restart();

  // Each consumes the token or reports it as missing; the parser then goes on as if it had been there.
  void expect(Tok kind);
  void expect(Tok kind, TokenSet stop);
  void expectClosing(Tok kind, const Token& opening, TokenSet stop);
  // Also accepts `mistaken`, which people often write for `kind`, and reports it with a fix.
  void expectInsteadOf(Tok kind, Tok mistaken);
  Token identifier();

  // Consumes a list's separator, and returns whether another item follows. If an item follows without the
  // separator, that is reported as missing.
  bool separator(Tok kind, TokenSet itemStart);

  Diagnostic& reportExpected(llvm::StringRef what);
  void skipTo(TokenSet stop);
  // Each ends the parse of this file, and silences all that follows.
  void giveUp();
  void abandon(llvm::StringRef unsupportedFeature, Span use = {});

  bool has(Feature feature) const { return dialect.has(feature); }
  void require(Feature feature, Span use) { dialect.require(feature, use, diagnostics); }

  Diagnostics& diagnostics;

private:
  void classify(Token& word) const;
  void fetch();
  void logConsumed();
  Diagnostic& reportMissing(Tok kind);

  EditedTokens& tokens;
  const Dialect& dialect;
  Token token;
  Token consumed;
  std::optional<Token> lookahead;
  llvm::DenseSet<Name> declaredKeywords;
  llvm::SmallVector<std::vector<Token>*, 2> logs;
  size_t count = 0;
  int depth = 0;
};

}  // namespace pasc
