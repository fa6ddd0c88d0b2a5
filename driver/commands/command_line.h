// Turns pasc's arguments into the options of one command.
#pragma once

#include <string>
#include <variant>
#include <vector>

#include "driver/commands/explain.h"

#include "driver/commands/build.h"
#include "driver/commands/check.h"
#include "driver/commands/help.h"
#include "driver/commands/run.h"
#include "driver/commands/sdd.h"
#include "driver/commands/test.h"

namespace pasc {

// Means that no command is to run, because help, the version or a usage error has been printed.
struct Finished {
  int status;
};

using Command = std::variant<Finished, RunOptions, BuildOptions, CheckOptions, TestOptions, ExplainOptions,
                             SddOptions, HelpOptions>;

// The arguments are those after the program's name.
Command parseCommandLine(std::vector<std::string> arguments);

}  // namespace pasc
