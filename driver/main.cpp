// Where pasc starts and ends.
#include <llvm/ADT/STLExtras.h>
#include <malloc.h>

#include "driver/commands/build.h"
#include "driver/commands/check.h"
#include "driver/commands/command_line.h"
#include "driver/commands/run.h"
#include "driver/crash_report.h"
#include "driver/large_stack.h"

namespace pasc {
namespace {

int execute(const Command& command) {
  return std::visit(llvm::makeVisitor([](Finished finished) { return finished.status; },
                                      [](const RunOptions& options) { return runCommand(options); },
                                      [](const BuildOptions& options) { return buildCommand(options); },
                                      [](const CheckOptions& options) { return checkCommand(options); },
                                      [](const ExplainOptions& options) { return explainCommand(options); },
                                      [](const HelpOptions& options) { return helpCommand(options); },
                                      [](const SddOptions& options) { return sddCommand(options); },
                                      [](const TestOptions& options) { return runTestCommand(options); }),
                    command);
}

// The C library would otherwise grow the heap of each thread page by page, with a system call for each.
void growHeapsInLargeSteps() {
  constexpr int step = 64 << 20;
  mallopt(M_TOP_PAD, step);
}

// LLVM's streams abort the process at exit if they have an error that was never cleared.
int flushStreams(int status) {
  llvm::outs().flush();
  if (const std::error_code error = llvm::outs().error())
    status = reportFailure(llvm::createStringError("cannot write to standard output: " + error.message()));
  llvm::outs().clear_error();
  llvm::errs().clear_error();
  return status;
}

// The main thread only waits, and blocks all signals. They are thus delivered to the thread that does the
// work, where `pasc test` can defer them.
int executeOnLargeStack(const Command& command) {
  sigset_t all;
  sigset_t usual;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, &usual);
  int status = exitFailure;
  runOnLargeStack([&] {
    pthread_sigmask(SIG_SETMASK, &usual, nullptr);
    status = execute(command);
  });
  pthread_sigmask(SIG_SETMASK, &usual, nullptr);
  return status;
}

}  // namespace
}  // namespace pasc

int main(int argc, char** argv) {
  pasc::reportCrashes();
  pasc::growHeapsInLargeSteps();
  const pasc::Command command = pasc::parseCommandLine({argv + 1, argv + argc});
  return pasc::flushStreams(pasc::executeOnLargeStack(command));
}
