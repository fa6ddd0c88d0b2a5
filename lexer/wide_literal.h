// The string literals that stand for UTF-16 text.
#pragma once

#include "lexer/token.h"

namespace pasc {

// The code units of a literal that holds a wide code, such as #256 or #$0041, or, if `hasWideLetters`, a
// character beyond ASCII between its quotes. Any other literal yields nothing.
std::optional<std::u16string> wideStringValue(const Token& token, bool hasWideLetters);

}  // namespace pasc
