#include "lexer/lexer.h"

#include <llvm/ADT/StringExtras.h>

#include "source/encoding.h"

namespace pasc {
namespace {

bool startsWord(char c) { return llvm::isAlpha(c) || c == '_'; }
bool continuesWord(char c) { return startsWord(c) || llvm::isDigit(c); }
bool endsLine(char c) { return c == '\n' || c == '\r'; }

}  // namespace

Lexer::Lexer(const SourceFile& file, const Dialect& dialect, NameTable& names, Diagnostics& diagnostics)
    : file(file),
      dialect(dialect),
      names(names),
      diagnostics(diagnostics),
      cursor(file.text.data()),
      end(cursor + file.text.size()),
      commentsNest(dialect.has(Feature::NestedComments)) {
  if (!looksBinary(file.text)) return;
  diagnostics.report(Diag::NotText, spanFrom(cursor));
  cursor = end;
}

Token Lexer::next() {
  hasStumbled = false;
  for (;; skipStrayCharacters()) {
    skipSeparators();
    const char* first = cursor;
    if (atEnd()) return tokenFrom(first, Tok::EndOfFile);
    if (startsWord(*cursor)) return word();
    if (llvm::isDigit(*cursor)) return number();
    if (*cursor == '\'') return string();
    if (const std::optional<Tok> kind = symbol()) return tokenFrom(first, *kind);
  }
}

void Lexer::skipSeparators() {
  for (;;) {
    while (llvm::isSpace(*cursor)) ++cursor;
    if (*cursor == '{' || (*cursor == '(' && cursor[1] == '*'))
      skipComment();
    else if (*cursor == '/' && cursor[1] == '/')
      skipLineComment();
    else
      return;
  }
}

// A comment that nesting would leave open was probably written for ISO 7185, and so was the rest.
void Lexer::skipComment() {
  const char* first = cursor;
  const bool isBrace = *cursor == '{';
  cursor += isBrace ? 1 : 2;
  const char* content = cursor;
  const Span opening = spanFrom(first);
  if (commentsNest && (isBrace ? skipNestedComment("{", "}") : skipNestedComment("(*", "*)"))) return;
  cursor = content;
  if (!skipFlatComment()) return stumble(Diag::UnclosedComment, opening);
  if (std::exchange(commentsNest, false)) diagnostics.report(Diag::CommentNotNested, opening);
}

bool Lexer::skipNestedComment(llvm::StringRef open, llvm::StringRef close) {
  int depth = 1;
  while (depth > 0 && !atEnd()) {
    if (accept(close))
      --depth;
    else if (accept(open))
      ++depth;
    else
      ++cursor;
  }
  return depth == 0;
}

// In ISO 7185 `{` and `(*` are one token, and either closing bracket ends a comment.
bool Lexer::skipFlatComment() {
  for (; !atEnd(); ++cursor)
    if (accept("}") || accept("*)")) return true;
  return false;
}

void Lexer::skipLineComment() {
  const char* first = cursor;
  while (!atEnd() && !endsLine(*cursor)) ++cursor;
  dialect.require(Feature::LineComments, spanFrom(first), diagnostics);
}

void Lexer::skipStrayCharacters() {
  const char* first = cursor;
  cursor += characterLength({cursor, static_cast<size_t>(end - cursor)});
  if (!hasStumbled) stumble(Diag::StrayCharacter, spanFrom(first), tokenFrom(first, Tok::EndOfFile).text);
}

// identifier = letter { letter | digit }
Token Lexer::word() {
  const char* first = cursor;
  while (continuesWord(*cursor)) ++cursor;
  Token token = tokenFrom(first, Tok::Identifier);
  token.name = names.intern(token.text);
  token.kind = token.name->getValue();
  if (!dialect.has(Feature::Underscores) && token.text.contains('_'))
    dialect.require(Feature::Underscores, token.span, diagnostics);
  return token;
}

// unsigned-number = digit-sequence [ "." digit-sequence ] [ "e" [ sign ] digit-sequence ]
Token Lexer::number() {
  const char* first = cursor;
  skipDigits();
  const char* integerEnd = cursor;
  if (*cursor == '.' && llvm::isDigit(cursor[1])) {
    ++cursor;
    skipDigits();
  }
  if (llvm::toLower(*cursor) == 'e') {
    const char* digits = cursor + (cursor[1] == '+' || cursor[1] == '-' ? 2 : 1);
    if (llvm::isDigit(*digits)) cursor = digits;
    skipDigits();
  }
  if (startsWord(*cursor) && !dialect.has(Feature::NumbersTouchWords))
    stumble(Diag::NumberTouchesWord, spanFrom(first).after());
  return tokenFrom(first, cursor == integerEnd ? Tok::Integer : Tok::Real);
}

// character-string = "'" { "''" | string-character } "'"
Token Lexer::string() {
  const char* first = cursor;
  while (accept("'")) {
    while (!atEnd() && *cursor != '\'' && !endsLine(*cursor)) ++cursor;
    if (!accept("'")) stumble(Diag::UnclosedString, spanFrom(first));
  }
  return tokenFrom(first, Tok::String);
}

std::optional<Tok> Lexer::symbol() {
  switch (*cursor++) {
    case '+': return Tok::Plus;
    case '-': return Tok::Minus;
    case '*': return Tok::Star;
    case '/': return Tok::Slash;
    case '=': return Tok::Equal;
    case ',': return Tok::Comma;
    case ';': return Tok::Semicolon;
    case ')': return Tok::RightParen;
    case '[': return Tok::LeftBracket;
    case ']': return Tok::RightBracket;
    case '^':
    case '@': return Tok::Caret;
    case '(': return accept(".") ? Tok::LeftBracket : Tok::LeftParen;
    case ':': return accept("=") ? Tok::Becomes : Tok::Colon;
    case '>': return accept("=") ? Tok::GreaterEqual : Tok::Greater;
    case '<':
      if (accept(">")) return Tok::NotEqual;
      return accept("=") ? Tok::LessEqual : Tok::Less;
    case '.':
      if (accept(")")) return Tok::RightBracket;
      return accept(".") ? Tok::DotDot : Tok::Dot;
    default: --cursor; return std::nullopt;
  }
}

bool Lexer::accept(llvm::StringRef text) {
  if (!llvm::StringRef(cursor, end - cursor).starts_with(text)) return false;
  cursor += text.size();
  return true;
}

void Lexer::skipDigits() {
  while (llvm::isDigit(*cursor)) ++cursor;
}

Span Lexer::spanFrom(const char* first) const {
  const auto position = [&](const char* at) {
    return static_cast<Position>(file.start + (at - file.text.data()));
  };
  return {position(first), position(cursor)};
}

Token Lexer::tokenFrom(const char* first, Tok kind) const {
  return {kind, spanFrom(first), {first, static_cast<size_t>(cursor - first)}};
}

void Lexer::stumble(Diag id, Span span, llvm::StringRef argument) {
  diagnostics.report(id, span, argument);
  hasStumbled = true;
}

}  // namespace pasc
