#include "lexer/wide_literal.h"

#include <llvm/ADT/StringExtras.h>

#include <algorithm>
#include "source/utf16.h"

namespace pasc {
namespace {

// Appends the text between two quotes, and returns whether it goes beyond ASCII.
bool appendQuoted(std::u16string& units, llvm::StringRef& rest) {
  const auto [inside, after] = rest.split('\'');
  units += toUtf16(inside);
  rest = after;
  if (rest.starts_with("'")) units += u'\'';
  return !llvm::isASCII(inside);
}

// Appends the code after a `#`, and returns whether it is wide, by its value or by its number of digits.
bool appendCode(std::u16string& units, llvm::StringRef& rest) {
  const llvm::StringRef number = rest.take_front(rest.find_first_of("'#^"));
  rest = rest.drop_front(number.size());
  const uint64_t code = integerValue({.text = number}).value_or(0);
  appendCodePoint(units, static_cast<char32_t>(code));
  const size_t longestNarrow = number.starts_with("%") ? 9 : (number.starts_with("&") ? 4 : 3);
  return code > UINT8_MAX || number.size() > longestNarrow;
}

}  // namespace

std::optional<std::u16string> wideStringValue(const Token& token, bool hasWideLetters) {
  if (token.isMalformed || !(hasWideLetters || token.text.contains('#'))) return std::nullopt;
  std::u16string units;
  bool isWide = false;
  for (llvm::StringRef rest = token.text; !rest.empty();) {
    if (rest.consume_front("'")) {
      isWide |= appendQuoted(units, rest) && hasWideLetters;
    } else if (rest.consume_front("#")) {
      isWide |= appendCode(units, rest);
    } else {
      if (rest.consume_front("^")) units += static_cast<char16_t>(controlCharacter(rest.front()));
      rest = rest.drop_front();
    }
  }
  // Programs write bytes as `#0233` or `#$00E9` too, and those must stay one byte each in a narrow string.
  const char16_t highest = units.empty() ? 0 : *std::ranges::max_element(units);
  const bool isBytes = !hasWideLetters && highest > INT8_MAX && highest <= UINT8_MAX;
  return isWide && !isBytes ? std::optional(units) : std::nullopt;
}

}  // namespace pasc
