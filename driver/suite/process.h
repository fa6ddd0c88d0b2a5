// Runs a program that may loop, flood its output, crash or leave children.
#pragma once

#include <llvm/Support/Error.h>

#include <chrono>
#include <string>
#include <vector>

#include "driver/suite/interruption.h"

namespace pasc::suite {

using Seconds = std::chrono::duration<double>;

struct Command {
  std::vector<std::string> arguments;  // The first is the program. Paths here must be absolute.
  std::string folder;                  // Its working folder, and its TMPDIR.
  std::string inputFile = "/dev/null";
  Seconds timeLimit{10};
  size_t outputLimit = size_t{32} << 20;
};

enum class Ending { Exited, Signalled, TimedOut, Flooded, Interrupted };

struct ProcessResult {
  Ending ending = Ending::Exited;
  int status = 0;  // The exit status, or the signal's number.
  std::string output;
  std::string errorOutput;
};

// Fails only if the program cannot be started. Its whole process group is dead on return.
llvm::Expected<ProcessResult> runProcess(const Command& command, Interruption& interruption);

}  // namespace pasc::suite
