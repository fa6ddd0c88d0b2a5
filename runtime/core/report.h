// Reports of run-time errors.
#pragma once

#include <cstddef>
#include <string_view>

#include "runtime/core/text_buffer.h"
#include "runtime/runtime.h"

namespace pasc::runtime {

constexpr size_t longestMessage = 8192;

// Replaces a site in a library unit by the user's call of the library. Returns `callersSite` if there is
// none.
int32_t resolveSite(int32_t site);
// Looks up the resolved site. Returns null if there is none.
const Site* siteAt(int32_t site);

// "FILE:LINE:COLUMN: ", and the source line with a caret under it.
void appendPosition(TextBuffer& out, const Site& site);
void appendExcerpt(TextBuffer& out, const Site& site);

// Appends the message and, unless `place` is null, the source line and the chain of calls.
void appendReport(TextBuffer& out, const Site* place, std::string_view message);

}  // namespace pasc::runtime
