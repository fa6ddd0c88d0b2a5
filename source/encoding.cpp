#include "source/encoding.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/ADT/Twine.h>
#include <llvm/Support/ConvertUTF.h>

#include <optional>

namespace pasc {

namespace {

constexpr llvm::StringRef utf8Mark = "\xEF\xBB\xBF";
constexpr llvm::StringRef padding("\x1A\0", 2);

std::optional<std::string> fromUtf16(llvm::StringRef bytes) {
  std::string text;
  const llvm::ArrayRef<char> raw(bytes.data(), bytes.size());
  return llvm::hasUTF16ByteOrderMark(raw) && llvm::convertUTF16ToUTF8String(raw, text) ? std::optional(text)
                                                                                       : std::nullopt;
}

std::string toUtf16(llvm::StringRef text, llvm::StringRef mark) {
  llvm::SmallVector<llvm::UTF16> units;
  llvm::convertUTF8ToUTF16String(text, units);
  std::string bytes = mark.str();
  for (const llvm::UTF16 unit : units) {
    const auto low = static_cast<char>(unit);
    const auto high = static_cast<char>(unit >> 8);
    bytes += mark == "\xFF\xFE" ? std::string{low, high} : std::string{high, low};
  }
  return bytes;
}

}  // namespace

std::string decodeSource(llvm::StringRef bytes) {
  const std::optional<std::string> converted = fromUtf16(bytes);
  if (converted) bytes = *converted;
  bytes.consume_front(utf8Mark);
  return bytes.rtrim(padding).str();
}

bool needsDecoding(llvm::StringRef bytes) {
  return llvm::hasUTF16ByteOrderMark({bytes.data(), bytes.size()}) || bytes.starts_with(utf8Mark) ||
         bytes.rtrim(padding).size() != bytes.size();
}

std::string encodeLike(llvm::StringRef original, llvm::StringRef text) {
  if (const std::optional<std::string> converted = fromUtf16(original))
    return toUtf16(encodeLike(*converted, text), original.take_front(2));
  return (llvm::Twine(original.starts_with(utf8Mark) ? utf8Mark : "") + text +
          original.drop_front(original.rtrim(padding).size()))
      .str();
}

bool looksBinary(llvm::StringRef text) {
  // Old files have a stray NUL here and there; a binary file has many, or one among its first bytes.
  constexpr size_t sampleSize = 8000;
  constexpr size_t headerSize = 16;
  const llvm::StringRef sample = text.take_front(sampleSize);
  return sample.take_front(headerSize).contains('\0') ||
         sample.count('\0') * 500 > std::max<size_t>(sample.size(), 2000);
}

std::string encodeUtf8(unsigned codePoint) {
  char bytes[UNI_MAX_UTF8_BYTES_PER_CODE_POINT];
  char* end = bytes;
  return llvm::ConvertCodePointToUTF8(codePoint, end) ? std::string(bytes, end) : "?";
}

size_t characterLength(llvm::StringRef text) {
  return llvm::isLegalUTF8Sequence(text.bytes_begin(), text.bytes_end())
             ? llvm::getNumBytesForUTF8(text.front())
             : 1;
}

size_t countCharacters(llvm::StringRef text) {
  size_t count = 0;
  for (; !text.empty(); text = text.drop_front(characterLength(text))) ++count;
  return count;
}

std::string printable(llvm::StringRef text) {
  std::string result;
  while (!text.empty()) {
    const llvm::StringRef character = text.take_front(characterLength(text));
    const char first = character.front();
    const bool shows = character.size() > 1 || first == '\t' || (first >= ' ' && first <= '~');
    result += shows ? character : "\uFFFD";
    text = text.drop_front(character.size());
  }
  return result;
}

}  // namespace pasc
