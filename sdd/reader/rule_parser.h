// Parses one rule: an assignment to an attribute, or an effect.
#pragma once

#include "sdd/definition.h"
#include "sdd/reader/words.h"

namespace pasc::sdd {

// Reports the first mistake, and stops there.
std::optional<Rule> parseRule(Words& words, Diagnostics& diagnostics);

}  // namespace pasc::sdd
