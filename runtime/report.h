// Reports of faults that have no place in the source.
#pragma once

namespace pasc::runtime {

// Prints and clears the pending fault, and returns its status.
int reportPendingFault();

// Flushes all files, reports the pending fault and exits. It does not allocate, so a signal handler may call
// it.
[[noreturn]] void stopWithPendingFault();

}  // namespace pasc::runtime
