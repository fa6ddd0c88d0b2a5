// Hands the compiled program its arguments, and takes its status for our own.
#include "driver/run_command.h"

#include "driver/pipeline.h"

namespace pasc {

int runCommand(const RunOptions& options) {
  std::vector<std::string> arguments{options.file};
  llvm::append_range(arguments, options.arguments);
  return withCompiledModule(options.file, options.common, OptLevel::O0, [&](NativeModule& module) {
    llvm::Expected<int> status = module.run(arguments);
    return status ? *status : reportFailure(status.takeError());
  });
}

}  // namespace pasc
