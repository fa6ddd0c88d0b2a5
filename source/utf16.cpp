#include "source/utf16.h"

#include <array>
#include <bit>

namespace pasc {
namespace {

constexpr char32_t highSurrogates = 0xD800;
constexpr char32_t lowSurrogates = 0xDC00;
constexpr char32_t surrogateMask = 0x3FF;
constexpr char32_t firstOfPairs = 0x10000;
constexpr char32_t lastCodePoint = 0x10FFFF;

// The least code point that needs 1, 2, 3 and 4 bytes.
constexpr std::array<char32_t, 4> leastOfLength = {0, 0x80, 0x800, firstOfPairs};

char32_t consumeCodePoint(llvm::StringRef& bytes) {
  const unsigned char lead = bytes.front();
  bytes = bytes.drop_front();
  const size_t following = std::countl_one(lead) - 1;
  if (following < 1 || following > 3 || following > bytes.size()) return lead;
  char32_t code = lead & (0x3F >> following);
  for (const char next : bytes.take_front(following)) {
    if ((next & 0xC0) != 0x80) return lead;
    code = code << 6 | (next & 0x3F);
  }
  if (code < leastOfLength[following] || code > lastCodePoint) return lead;
  bytes = bytes.drop_front(following);
  return code;
}

void appendUtf8(std::string& bytes, char32_t code) {
  int following = 3;
  while (code < leastOfLength[following]) --following;
  const char32_t mark = following == 0 ? 0 : 0xFF80 >> following;
  bytes += static_cast<char>(mark | code >> 6 * following);
  while (following-- > 0) bytes += static_cast<char>(0x80 | (code >> 6 * following & 0x3F));
}

bool isAmong(char32_t surrogates, char32_t unit) { return (unit & ~surrogateMask) == surrogates; }

}  // namespace

void appendCodePoint(std::u16string& units, char32_t code) {
  if (code < firstOfPairs) return units.push_back(static_cast<char16_t>(code));
  code -= firstOfPairs;
  units.push_back(static_cast<char16_t>(highSurrogates | (code >> 10 & surrogateMask)));
  units.push_back(static_cast<char16_t>(lowSurrogates | (code & surrogateMask)));
}

std::u16string toUtf16(llvm::StringRef bytes) {
  std::u16string units;
  while (!bytes.empty()) appendCodePoint(units, consumeCodePoint(bytes));
  return units;
}

std::string toUtf8(std::u16string_view units) {
  std::string bytes;
  for (size_t index = 0; index < units.size(); ++index) {
    char32_t code = units[index];
    if (isAmong(highSurrogates, code) && index + 1 < units.size() && isAmong(lowSurrogates, units[index + 1]))
      code = firstOfPairs + ((code & surrogateMask) << 10 | (units[++index] - uint32_t{lowSurrogates}));
    appendUtf8(bytes, code);
  }
  return bytes;
}

}  // namespace pasc
