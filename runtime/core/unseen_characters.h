// Characters that cannot be seen, or that pass for others, as a run-time error shows and explains them.
#pragma once

#include <string_view>

#include "runtime/core/text_buffer.h"

namespace pasc::runtime {

// Writes what a terminal would hide in angle brackets, as in <U+FEFF>, and then says what the first of them
// is.
void appendRevealed(TextBuffer& out, std::string_view message);

// Names a character of `word` that only looks like part of a number. Empty if there is none.
std::string_view lookAlikeIn(std::string_view word);

}  // namespace pasc::runtime
