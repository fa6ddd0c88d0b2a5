// Builds parse trees for any context-free grammar, in linear time if it is LL(1) or LALR(1).
#pragma once

#include "sdd/parsing/ll_table.h"
#include "sdd/parsing/lr_table.h"

namespace pasc::sdd {

struct ParseNode {
  SymbolId symbol;
  ProductionId production = 0;  // Of a nonterminal.
  uint32_t firstChild = 0;      // Its siblings follow it.
  const Token* token = nullptr;
};

using ParseTree = std::vector<ParseNode>;  // The root is first.

class TreeParser {
public:
  explicit TreeParser(const Grammar& grammar) : grammar(grammar), ll(grammar), lr(buildLrTable(grammar)) {}

  // Reports why there is no tree, or that there are several.
  std::optional<ParseTree> parse(Tokens tokens, Diagnostics& diagnostics) const;

  const LlTable& llTable() const { return ll; }
  const LrTable& lrTable() const { return lr; }

private:
  bool isLl() const { return ll.obstacle().empty(); }
  // The derivation is leftmost from the LL table, and rightmost from the LR table.
  SyntaxError deriveByTable(Tokens tokens, std::vector<ProductionId>& derivation) const;
  SymbolSet expectedAfter(Tokens prefix) const;

  const Grammar& grammar;
  LlTable ll;
  LrTable lr;
};

}  // namespace pasc::sdd
