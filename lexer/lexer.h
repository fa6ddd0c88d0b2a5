// Cuts a source file into tokens, one at a time as the parser asks.             (ISO 7185, 6.1)
#pragma once

#include "lexer/dialect.h"
#include "lexer/names.h"
#include "lexer/token.h"
#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc {

class Lexer {
public:
  Lexer(const SourceFile& file, const Dialect& dialect, NameTable& names, Diagnostics& diagnostics);

  Token next();

  // Whether the lexer has reported the latest token, or the text before it, as malformed.
  bool stumbled() const { return hasStumbled; }

private:
  void skipSeparators();
  void skipComment();
  bool skipNestedComment(llvm::StringRef open, llvm::StringRef close);
  bool skipFlatComment();
  void skipLineComment();
  void skipStrayCharacters();
  Token word();
  Token number();
  Token string();
  std::optional<Tok> symbol();

  bool atEnd() const { return cursor == end; }
  bool accept(llvm::StringRef text);
  void skipDigits();
  Span spanFrom(const char* first) const;
  Token tokenFrom(const char* first, Tok kind) const;
  void stumble(Diag id, Span span, llvm::StringRef argument = "");

  const SourceFile& file;
  const Dialect& dialect;
  NameTable& names;
  Diagnostics& diagnostics;
  const char* cursor;  // The text ends with a NUL, so looking one character ahead needs no test.
  const char* end;
  bool commentsNest;
  bool hasStumbled = false;
};

}  // namespace pasc
