// `pasc help` lists the codes of the diagnostics, or prints the page of one.
#pragma once

#include <string>

namespace pasc {

struct HelpOptions {
  std::string code;  // Empty for the list.
};

// Returns the exit status.
int helpCommand(const HelpOptions& options);

}  // namespace pasc
