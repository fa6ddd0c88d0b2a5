// The LL(1) table of a grammar.
#pragma once

#include <llvm/ADT/DenseMap.h>

#include <optional>

#include "sdd/grammar.h"

namespace pasc::sdd {

class LlTable {
public:
  explicit LlTable(const Grammar& grammar);

  // Why the grammar is not LL(1); empty if it is.
  const std::string& obstacle() const { return conflict; }
  std::optional<ProductionId> predict(SymbolId nonterminal, SymbolId lookahead) const;

private:
  llvm::DenseMap<std::pair<SymbolId, SymbolId>, ProductionId> entries;
  std::string conflict;
};

}  // namespace pasc::sdd
