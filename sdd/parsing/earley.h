// Earley's parser, for the grammars that have no table.
#pragma once

#include "sdd/parsing/tokens.h"

namespace pasc::sdd {

constexpr size_t mostEarleySteps = 20'000'000;

// A phrase with more than one tree, and the tree that was taken.
struct Ambiguity {
  ProductionId production;
  std::vector<size_t> boundaries;  // The token at which each symbol of the body begins, and the last ends.
};

struct EarleyResult {
  std::vector<ProductionId> leftmostDerivation;
  std::optional<Ambiguity> ambiguity;
  SyntaxError error;
  SymbolSet expected;  // At the error.
  bool reachedLimit = false;
};

// Of several trees it takes the one with the earliest production on top, and then the one that groups to the
// left. Where a nonterminal derives itself, so that trees are without number, it takes the first that it
// finds.
EarleyResult parseEarley(const Grammar& grammar, Tokens tokens);

}  // namespace pasc::sdd
