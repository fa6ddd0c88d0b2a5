// Faults of files whose messages also give the likely cause.
#pragma once

#include <string_view>

#include "runtime/core/text_buffer.h"
#include "runtime/io/file.h"

namespace pasc::runtime {

// `fault` is NotAnInteger or NotAReal, and `word` is what stands in the number's place.
[[gnu::cold]] void raiseMalformedNumber(const File& file, Fault fault, std::string_view word);
// The reason is in `errno`.
[[gnu::cold]] void raiseCannotOpen(const File& file);
[[gnu::cold]] void raiseNothingToReset(const File& file);
// These two are for typed files.
[[gnu::cold]] void raiseNoComponentLeft(File& file);
[[gnu::cold]] void raisePartialComponent(File& file);

// Whether the file is on disk, and its size is no multiple of its component's.
bool endsInPartialComponent(const File& file);
// Adds a line for each such file that is being read, since what came from it may be the cause of any error.
void appendNotesOnFiles(TextBuffer& out);

}  // namespace pasc::runtime
