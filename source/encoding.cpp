#include "source/encoding.h"

#include <llvm/ADT/ArrayRef.h>
#include <llvm/Support/ConvertUTF.h>

namespace pasc {

std::string decodeSource(llvm::StringRef bytes) {
  std::string converted;
  const llvm::ArrayRef<char> raw(bytes.data(), bytes.size());
  if (llvm::hasUTF16ByteOrderMark(raw) && llvm::convertUTF16ToUTF8String(raw, converted)) bytes = converted;
  bytes.consume_front("\xEF\xBB\xBF");
  const llvm::StringRef padding("\x1A\0", 2);
  return bytes.rtrim(padding).str();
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
