// Runs a definition on an input.
#pragma once

#include "sdd/analysis/analysis.h"

namespace pasc::sdd {

struct Outcome {
  std::string trace;
  std::string output;  // The prints, the types, and if all went well the start symbol's attributes.
  std::vector<std::string> errors;  // From `error(...)`.
};

// The strategy must apply, except that the graph can be tried on a circular definition.
Outcome run(const Analysis& analysis, const SourceFile& input, Strategy strategy, bool traces,
            Diagnostics& diagnostics);

}  // namespace pasc::sdd
