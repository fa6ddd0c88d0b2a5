// All that is known of a definition before any input: its class, its tables, and which strategies apply.
#pragma once

#include "sdd/analysis/classification.h"
#include "sdd/analysis/marker_plan.h"
#include "sdd/options.h"
#include "sdd/parsing/tree_parser.h"

namespace pasc::sdd {

struct Analysis {
  explicit Analysis(const Definition& definition);

  // Why the strategy cannot evaluate the definition; empty if it can.
  std::string obstacleTo(Strategy strategy) const;
  // The three lines of `pasc sdd check`.
  std::string report() const;

  const Definition& definition;
  Classification classification;
  TreeParser parser;
  std::optional<MarkerPlan> markers;  // If one pass is enough.
};

}  // namespace pasc::sdd
