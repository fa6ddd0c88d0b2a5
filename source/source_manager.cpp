#include "source/source_manager.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FileSystem.h>
#include <llvm/Support/MemoryBuffer.h>

#include "source/encoding.h"

namespace pasc {
namespace {

// Leaves room in 32 bits for UTF-16 that grows when it is decoded.
constexpr uint64_t maxSourceBytes = uint64_t{1} << 30;

// A line ends with LF, CRLF or CR.
std::vector<uint32_t> findLines(const std::string& text) {
  std::vector<uint32_t> offsets{0};
  for (uint32_t offset = 0; offset < text.size(); ++offset)
    if (text[offset] == '\n' || (text[offset] == '\r' && text[offset + 1] != '\n'))
      offsets.push_back(offset + 1);
  return offsets;
}

llvm::Error cannotRead(llvm::StringRef path, std::error_code why) {
  return llvm::createStringError(why,
                                 "cannot read `" + path + "`: " + llvm::StringRef(why.message()).lower());
}

}  // namespace

llvm::Expected<const SourceFile&> SourceManager::load(llvm::StringRef path) {
  auto buffer = llvm::MemoryBuffer::getFileOrSTDIN(path);
  if (!buffer) return cannotRead(path, buffer.getError());
  const llvm::StringRef bytes = (*buffer)->getBuffer();
  if (nextStart + bytes.size() > maxSourceBytes)
    return cannotRead(path, std::make_error_code(std::errc::file_too_large));
  return add(path == "-" ? "<stdin>" : path, bytes);
}

const SourceFile& SourceManager::add(llvm::StringRef name, llvm::StringRef bytes, bool isLibrary) {
  SourceFile& file = files.emplace_back(SourceFile{name.str(), decodeSource(bytes), nextStart});
  file.lineOffsets = findLines(file.text);
  file.isAscii = llvm::isASCII(file.text);
  file.isLibrary = isLibrary;
  nextStart += file.text.size() + 1;  // The end of a file is a position too.
  return file;
}

const SourceFile& SourceManager::fileAt(Position position) const {
  return *std::prev(
      llvm::partition_point(files, [&](const SourceFile& file) { return file.start <= position; }));
}

size_t SourceManager::sizeOutsideLibrary() const {
  size_t size = 0;
  for (const SourceFile& file : files) size += file.isLibrary ? 0 : file.text.size();
  return size;
}

Location SourceManager::locate(Position position) const {
  const SourceFile& file = fileAt(position);
  const llvm::StringRef text = file.text;
  const uint32_t offset = position - file.start;
  const auto next = llvm::upper_bound(file.lineOffsets, offset);
  const uint32_t lineStart = *std::prev(next);
  const size_t lineEnd = next == file.lineOffsets.end() ? text.size() : *next;
  const llvm::StringRef before = text.slice(lineStart, offset);
  return {.file = &file,
          .line = static_cast<uint32_t>(next - file.lineOffsets.begin()),
          .column = static_cast<uint32_t>(1 + (file.isAscii ? before.size() : countCharacters(before))),
          .lineText = text.slice(lineStart, lineEnd).rtrim("\r\n")};
}

llvm::StringRef SourceManager::text(Span span) const {
  const SourceFile& file = fileAt(span.begin);
  return llvm::StringRef(file.text).slice(span.begin - file.start, span.end - file.start);
}

}  // namespace pasc
