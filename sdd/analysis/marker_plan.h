// Chooses the markers that let an LR parser evaluate an L-attributed definition.
#pragma once

#include "sdd/analysis/stack_layout.h"
#include "sdd/parsing/lr_table.h"

namespace pasc::sdd {

struct MarkerPlan {
  explicit MarkerPlan(const Definition& definition);

  StackLayout layout;
  // With the markers in its bodies. Their own productions follow those of the definition.
  Grammar grammar;
  std::vector<Site> sites;  // By production: where the rules stand that its reduction runs.
  // By production: what each field holds in the entry that its reduction pushes.
  std::vector<std::map<uint32_t, Ref>> results;
  LrTable table;
};

}  // namespace pasc::sdd
