#include "lexer/token.h"

#include <llvm/ADT/StringExtras.h>

#include "source/encoding.h"

namespace pasc {
namespace {

unsigned consumeRadix(llvm::StringRef& text) {
  if (text.consume_front("$")) return 16;
  if (text.consume_front("&")) return 8;
  return text.consume_front("%") ? 2 : 10;
}

// A doubled quote is read as the end of one piece and the start of the next, and adds one quote to the value.
void appendQuoted(std::string& value, llvm::StringRef& rest) {
  const auto [inside, after] = rest.split('\'');
  value += inside;
  rest = after;
  if (rest.starts_with("'")) value += '\'';
}

void appendCode(std::string& value, llvm::StringRef& rest) {
  unsigned code = 0;
  rest.consumeInteger(consumeRadix(rest), code);
  value += code <= UINT8_MAX ? std::string(1, static_cast<char>(code)) : encodeUtf8(code);
}

}  // namespace

std::optional<uint64_t> integerValue(const Token& token) {
  llvm::StringRef digits = token.text;
  const unsigned radix = consumeRadix(digits);
  uint64_t value = 0;
  return digits.getAsInteger(radix, value) ? std::nullopt : std::optional(value);
}

std::string stringValue(const Token& token) {
  if (!llvm::StringRef("'#^").contains(token.text.front())) return betweenQuotes(token.text).str();
  std::string value;
  for (llvm::StringRef rest = token.text; !rest.empty();) {
    if (rest.consume_front("'")) {
      appendQuoted(value, rest);
    } else if (rest.consume_front("#")) {
      appendCode(value, rest);
    } else {
      if (rest.consume_front("^")) value += controlCharacter(rest.front());
      rest = rest.drop_front();
    }
  }
  return value;
}

llvm::StringRef betweenQuotes(llvm::StringRef text) {
  const llvm::StringRef inside = text.drop_front(characterLength(text));
  constexpr size_t typographicQuoteLength = 3;
  if (text.ends_with("´")) return inside.drop_back(llvm::StringRef("´").size());
  return inside.drop_back(llvm::isASCII(text.back()) ? 1 : typographicQuoteLength);
}

char controlCharacter(char letter) { return static_cast<char>(llvm::toUpper(letter) ^ '@'); }

llvm::StringRef spellingOf(Tok kind) {
  static constexpr const char* spellings[] = {
#define TOKEN(id, description) "",
#define SYMBOL(id, spelling) spelling,
#include "lexer/tokens.def"
  };
  return spellings[static_cast<size_t>(kind)];
}

Tok operatorOf(Tok assignment) {
  switch (assignment) {
#define COMPOUND_ASSIGNMENT(id, spelling, operation) \
  case Tok::id: return Tok::operation;
#include "lexer/tokens.def"
    default: llvm_unreachable("not a compound assignment");
  }
}

std::string toText(Tok kind) {
  static constexpr const char* descriptions[] = {
#define TOKEN(id, description) description,
#include <llvm/Support/ErrorHandling.h>
#include "lexer/tokens.def"
  };
  return descriptions[static_cast<size_t>(kind)];
}

}  // namespace pasc
