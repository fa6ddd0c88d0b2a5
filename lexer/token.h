// A token, as the lexer hands it to the parser.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <optional>
#include <string>

#include "lexer/names.h"
#include "lexer/token_kind.h"
#include "source/span.h"

namespace pasc {

struct Token {
  Tok kind = Tok::EndOfFile;
  bool isMalformed = false;  // The lexer has reported it, or the text before it.
  Span span;
  llvm::StringRef text;  // As written.
  Name name = nullptr;   // Of a word. Null in the identifier that the parser makes up for a missing one.

  // For words such as `forward`, which have a meaning in one place and are not reserved.
  bool isWord(llvm::StringRef lowerCase) const {
    return kind == Tok::Identifier && name && name->getKey() == lowerCase;
  }
};

// Nothing if it needs more than 64 bits.
std::optional<uint64_t> integerValue(const Token& token);
// The characters that a string token stands for.
std::string stringValue(const Token& token);
// Of a string in double or typographic quotes.
llvm::StringRef betweenQuotes(llvm::StringRef text);
// What ^A stands for.
char controlCharacter(char letter);

// Of a symbol or keyword.
llvm::StringRef spellingOf(Tok kind);
std::string toText(Tok kind);
inline std::string toText(const Token& token) { return token.text.str(); }

}  // namespace pasc
