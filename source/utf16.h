// Converts constant text between UTF-8 and UTF-16, as library/system/utf8.inc does at run time.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>

namespace pasc {

// Appends one code unit, or a pair of surrogates.
void appendCodePoint(std::u16string& units, char32_t code);

// Neither conversion loses text. A byte that is not part of a UTF-8 sequence stands for the code point of its
// own value, and a surrogate without its partner is encoded like any other code point.
std::u16string toUtf16(llvm::StringRef bytes);
std::string toUtf8(std::u16string_view units);

}  // namespace pasc
