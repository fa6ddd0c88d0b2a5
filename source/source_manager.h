// Owns the source files of a compilation, and turns positions into lines and columns.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/MemoryBuffer.h>

#include <deque>
#include <memory>
#include <string>
#include <vector>

#include "source/span.h"

namespace pasc {

struct SourceFile {
  std::string name;
  llvm::StringRef text;  // A NUL follows it.
  Position start = 0;
  std::vector<uint32_t> lineOffsets;
  bool isAscii = true;
  bool isLibrary = false;
};

struct Location {
  const SourceFile* file = nullptr;
  uint32_t line = 0;         // From 1.
  uint32_t column = 0;       // From 1, in characters.
  llvm::StringRef lineText;  // Without its line end.
};

class SourceManager {
public:
  // The path "-" is standard input.
  llvm::Expected<const SourceFile&> load(llvm::StringRef path);
  const SourceFile& add(llvm::StringRef name, llvm::StringRef bytes, bool isLibrary = false);

  const SourceFile& fileAt(Position position) const;
  Location locate(Position position) const;
  llvm::StringRef text(Span span) const;
  const SourceFile& first() const { return files.front(); }
  const std::deque<SourceFile>& all() const { return files; }

  bool isInLibrary(Position position) const { return fileAt(position).isLibrary; }

private:
  const SourceFile& keep(llvm::StringRef name, std::unique_ptr<llvm::MemoryBuffer> buffer, bool isLibrary);

  std::deque<SourceFile> files;
  std::vector<std::unique_ptr<llvm::MemoryBuffer>> buffers;
  Position nextStart = 1;
};

}  // namespace pasc
