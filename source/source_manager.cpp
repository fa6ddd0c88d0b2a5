#include "source/source_manager.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/FileSystem.h>

#include <tuple>

#include "source/encoding.h"

namespace pasc {
namespace {

namespace fs = llvm::sys::fs;

// Positions have 32 bits, and this leaves room for UTF-16 text that grows when it is decoded.
constexpr uint64_t maxSourceBytes = uint64_t{1} << 30;

// A line ends with LF, CRLF or CR.
std::vector<uint32_t> findLines(llvm::StringRef text) {
  std::vector<uint32_t> offsets{0};
  offsets.reserve(text.size() / 16);  // More than most files need, but untouched pages cost nothing.
  size_t feed = text.find('\n');
  size_t carriageReturn = text.find('\r');
  while (feed != carriageReturn) {
    const size_t end = std::min(feed, carriageReturn);
    const size_t next = end + (text.substr(end).starts_with("\r\n") ? 2 : 1);
    offsets.push_back(next);
    if (feed < next) feed = text.find('\n', next);
    if (carriageReturn < next) carriageReturn = text.find('\r', next);
  }
  return offsets;
}

// The loop has no early exit, so that the compiler can vectorise it.
bool isAscii(llvm::StringRef text) {
  uint8_t bits = 0;
  for (const uint8_t byte : text.bytes()) bits |= byte;
  return bits <= INT8_MAX;
}

llvm::Error cannotRead(llvm::StringRef path, std::error_code why) {
  return llvm::createStringError(why,
                                 "cannot read `" + path + "`: " + llvm::StringRef(why.message()).lower());
}

llvm::Error tooLarge(llvm::StringRef path) {
  return llvm::createStringError("`" + path +
                                 "` is too large: the sources of a program may take 1 GiB in all");
}

using Buffer = llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>>;

// A pipe or a device does not tell its size, and may never end.
Buffer readStream(fs::file_t file, llvm::StringRef path, uint64_t limit) {
  std::string bytes;
  std::vector<char> chunk(size_t{1} << 16);
  while (true) {
    llvm::Expected<size_t> count = fs::readNativeFile(file, chunk);
    if (!count) return cannotRead(path, llvm::errorToErrorCode(count.takeError()));
    if (*count == 0) return llvm::MemoryBuffer::getMemBufferCopy(bytes);
    if (bytes.size() + *count > limit) return tooLarge(path);
    bytes.append(chunk.data(), *count);
  }
}

Buffer readOpenFile(fs::file_t file, llvm::StringRef path, uint64_t limit) {
  fs::file_status status;
  if (fs::status(file, status) || !fs::is_regular_file(status)) return readStream(file, path, limit);
  if (status.getSize() > limit) return tooLarge(path);
  auto buffer = llvm::MemoryBuffer::getOpenFile(file, path, status.getSize());
  if (!buffer) return cannotRead(path, buffer.getError());
  return std::move(*buffer);
}

Buffer readFile(llvm::StringRef path, uint64_t limit) {
  if (path == "-") return readStream(fs::getStdinHandle(), path, limit);
  llvm::Expected<fs::file_t> file = fs::openNativeFileForRead(path);
  if (!file) return cannotRead(path, llvm::errorToErrorCode(file.takeError()));
  Buffer buffer = readOpenFile(*file, path, limit);
  std::ignore = fs::closeFile(*file);  // Nothing was written, so nothing can be lost.
  return buffer;
}

}  // namespace

llvm::Expected<const SourceFile&> SourceManager::load(llvm::StringRef path) {
  Buffer buffer = readFile(path, maxSourceBytes - std::min<uint64_t>(nextStart, maxSourceBytes));
  if (!buffer) return buffer.takeError();
  const llvm::StringRef bytes = (*buffer)->getBuffer();
  const llvm::StringRef name = path == "-" ? "<stdin>" : path;
  if (needsDecoding(bytes)) return add(name, bytes);
  return keep(name, std::move(*buffer), false);
}

const SourceFile& SourceManager::add(llvm::StringRef name, llvm::StringRef bytes, bool isLibrary) {
  return keep(name, llvm::MemoryBuffer::getMemBufferCopy(decodeSource(bytes)), isLibrary);
}

const SourceFile& SourceManager::keep(llvm::StringRef name, std::unique_ptr<llvm::MemoryBuffer> buffer,
                                      bool isLibrary) {
  SourceFile& file = files.emplace_back(SourceFile{name.str(), buffer->getBuffer(), nextStart});
  buffers.push_back(std::move(buffer));
  file.lineOffsets = findLines(file.text);
  file.isAscii = isAscii(file.text);
  file.isLibrary = isLibrary;
  nextStart += file.text.size() + 1;  // The end of a file is a position too.
  return file;
}

const SourceFile& SourceManager::fileAt(Position position) const {
  return *std::prev(
      llvm::partition_point(files, [&](const SourceFile& file) { return file.start <= position; }));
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
  return file.text.slice(span.begin - file.start, span.end - file.start);
}

}  // namespace pasc
