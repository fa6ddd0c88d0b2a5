// From the bytes that editors save to text that can be read and shown.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <cstddef>
#include <string>

namespace pasc {

// Converts UTF-16 to UTF-8, and drops a byte-order mark and DOS's padding. Other bytes pass through.
std::string decodeSource(llvm::StringRef bytes);
bool needsDecoding(llvm::StringRef bytes);

// The reverse: `text` in the encoding of `original`, with the same mark and padding.
std::string encodeLike(llvm::StringRef original, llvm::StringRef text);

bool looksBinary(llvm::StringRef text);
std::string encodeUtf8(unsigned codePoint);

// The bytes of the first character: a UTF-8 sequence, or else one byte of some code page.
size_t characterLength(llvm::StringRef text);
size_t countCharacters(llvm::StringRef text);

// Valid UTF-8 with no control character but tab, and with one character for each of `text`.
std::string printable(llvm::StringRef text);

}  // namespace pasc
