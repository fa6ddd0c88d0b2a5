// The five ways to evaluate a definition.
#pragma once

#include "sdd/analysis/analysis.h"
#include "sdd/evaluation/evaluator.h"
#include "sdd/evaluation/table.h"

namespace pasc::sdd {

struct Evaluation {
  const Analysis& analysis;
  Tokens tokens;
  Evaluator& evaluator;
  Diagnostics& diagnostics;
  Table* trace;  // Null if none is wanted.
};

// Each gives the attributes of the start symbol, or nothing if it cannot get through the input. The three
// that build no tree leave it to the caller to describe a syntax error.
std::optional<Values> evaluateByGraph(const Evaluation& evaluation);
std::optional<Values> evaluateByWalk(const Evaluation& evaluation);
std::optional<Values> evaluateByDescent(const Evaluation& evaluation);
std::optional<Values> evaluateOnLlStack(const Evaluation& evaluation);
std::optional<Values> evaluateOnLrStack(const Evaluation& evaluation);

}  // namespace pasc::sdd
