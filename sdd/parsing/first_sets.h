// FIRST and FOLLOW.
#pragma once

#include "sdd/grammar.h"

namespace pasc::sdd {

class FirstSets {
public:
  explicit FirstSets(const Grammar& grammar);

  // The terminals that can begin `symbols`, when one of `following` comes after them.
  SymbolSet of(llvm::ArrayRef<SymbolId> symbols, const SymbolSet& following) const;

private:
  SymbolSet nullable;
  std::vector<SymbolSet> first;
};

std::vector<SymbolSet> followSets(const Grammar& grammar, const FirstSets& first);

// Says whether the set grew.
inline bool unite(llvm::BitVector& set, const llvm::BitVector& more) {
  const bool grows = more.test(set);
  set |= more;
  return grows;
}

}  // namespace pasc::sdd
