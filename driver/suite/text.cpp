// Reading the suite's files, and showing bytes that may be anything.
#include "driver/suite/text.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ConvertUTF.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/Support/Unicode.h>

#include "source/encoding.h"

namespace pasc::suite {
namespace {

constexpr size_t linesShown = 60;
constexpr size_t bytesShownPerLine = 500;

// The length in bytes of the printable character that opens `text`, or 0 if none does.
size_t printableLength(llvm::StringRef text) {
  const llvm::UTF8* next = text.bytes_begin();
  llvm::UTF32 character = 0;
  if (llvm::convertUTF8Sequence(&next, text.bytes_end(), &character, llvm::strictConversion) !=
      llvm::conversionOK)
    return 0;
  bool isLayout = character == '\n' || character == '\t';
  return isLayout || llvm::sys::unicode::isPrintable(int(character)) ? next - text.bytes_begin() : 0;
}

}  // namespace

llvm::Expected<std::string> readFile(const std::string& path) {
  auto buffer = llvm::MemoryBuffer::getFile(path);
  if (!buffer) return llvm::createFileError(path, buffer.getError());
  return (*buffer)->getBuffer().str();
}

bool hasByteOrderMark(llvm::StringRef text) {
  return text.starts_with("\xEF\xBB\xBF") || llvm::hasUTF16ByteOrderMark({text.data(), text.size()});
}

std::string withoutWindowsMarks(llvm::StringRef text) {
  const std::string decoded = decodeSource(text);
  const llvm::StringRef lineEnd = llvm::is_contained(decoded, '\n') ? "\r\n" : "\r";
  return llvm::join(llvm::split(decoded, lineEnd), "\n");
}

std::string abridged(llvm::StringRef text) {
  std::string result;
  for (size_t count = 0; count < linesShown && !text.empty(); ++count) {
    auto [line, rest] = text.split('\n');
    result += line.take_front(bytesShownPerLine);
    result += line.size() > bytesShownPerLine ? "...\n" : "\n";
    text = rest;
  }
  if (!text.empty()) result += "... and " + std::to_string(text.drop_back().count('\n') + 1) + " more\n";
  return result;
}

std::string printable(llvm::StringRef text) {
  std::string result;
  while (!text.empty()) {
    size_t length = printableLength(text);
    result += length > 0 ? text.take_front(length).str() : "\\x" + llvm::toHex(text.take_front());
    text = text.drop_front(std::max<size_t>(length, 1));
  }
  return result;
}

}  // namespace pasc::suite
