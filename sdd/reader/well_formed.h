// What a file must obey once its names are known.
#pragma once

#include "sdd/definition.h"
#include "source/diagnostics.h"

namespace pasc::sdd {

// Each nonterminal derives a sentence, and should be part of one.
void checkUsefulness(const Definition& definition, Diagnostics& diagnostics);

// In any tree, each attribute is set exactly once.
void checkCompleteness(const Definition& definition, Diagnostics& diagnostics);

// The three rules for the actions of a scheme.
void checkPlacement(const Definition& definition, Diagnostics& diagnostics);

}  // namespace pasc::sdd
