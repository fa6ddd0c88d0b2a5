// Hands the compiled program its arguments, and takes its status for our own.
#include "driver/run_command.h"

#include "backend/jit.h"
#include "driver/pipeline.h"
#include "driver/translation.h"

namespace pasc {

int runCommand(const RunOptions& options) {
  std::vector<std::string> arguments{options.file};
  llvm::append_range(arguments, options.arguments);
  const OptLevel level = options.common.optLevel.value_or(OptLevel::O0);
  // Asking the processor for its features takes milliseconds in a virtual machine, and only the optimiser
  // gains.
  const MachineOptions machine{level, options.common.cpu.value_or(level == OptLevel::O0 ? "" : "native")};
  return withCheckedProgram(options.file, options.common, [&](const Compilation& compilation) {
    auto code = translateInParts(compilation, machine);
    if (!code) return reportFailure(code.takeError());
    llvm::Expected<int> status = runInProcess(std::move(*code), arguments);
    return status ? *status : reportFailure(status.takeError());
  });
}

}  // namespace pasc
