// Reports of run-time errors.
#pragma once

#include <cstddef>
#include <string_view>

#include "runtime/runtime.h"

namespace pasc::runtime {

constexpr size_t longestMessage = 8192;

inline int32_t resolveSite(int32_t site) { return site == callersSite ? pas_call_site : site; }
// Null for `callersSite` before any call.
const Site* siteAt(int32_t site);

// Flushes all files, reports the error with its source line, and exits.
[[noreturn]] void stopAt(int32_t site, std::string_view message, int status);

// Prints and clears the pending fault, and returns its status.
int reportPendingFault();

// Flushes all files, reports the pending fault and exits. It does not allocate, so a signal handler may call
// it.
[[noreturn]] void stopWithPendingFault();

}  // namespace pasc::runtime
