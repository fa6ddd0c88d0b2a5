// Decides on colour, and prints failures.
#include "driver/report.h"

#include <llvm/Support/Process.h>

namespace pasc {

bool usesColor(ColorMode mode, const llvm::raw_ostream& stream) {
  if (mode != ColorMode::Auto) return mode == ColorMode::Always;
  return llvm::sys::Process::GetEnv("NO_COLOR").value_or("").empty() && stream.has_colors();
}

int reportFailure(llvm::Error failure) {
  llvm::errs() << "pasc: error: " + llvm::toString(std::move(failure)) + "\n";
  return exitFailure;
}

}  // namespace pasc
