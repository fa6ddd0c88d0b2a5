#include "sdd/parsing/first_sets.h"

namespace pasc::sdd {

FirstSets::FirstSets(const Grammar& grammar) : nullable(grammar.nullableSymbols()) {
  const SymbolSet none(grammar.symbols.size());
  first.assign(grammar.symbols.size(), none);
  for (SymbolId symbol = 0; symbol < first.size(); ++symbol)
    first[symbol][symbol] = grammar.isTerminal(symbol);
  for (bool grew = true; grew;) {
    grew = false;
    for (const auto& [head, body] : llvm::reverse(grammar.productions))
      grew |= unite(first[head], of(body, none));
  }
}

SymbolSet FirstSets::of(llvm::ArrayRef<SymbolId> symbols, const SymbolSet& following) const {
  SymbolSet terminals(first.size());
  for (const SymbolId symbol : symbols) {
    terminals |= first[symbol];
    if (!nullable[symbol]) return terminals;
  }
  terminals |= following;
  return terminals;
}

std::vector<SymbolSet> followSets(const Grammar& grammar, const FirstSets& first) {
  std::vector<SymbolSet> follow(grammar.symbols.size(), SymbolSet(grammar.symbols.size()));
  follow[grammar.start].set(endOfInput);
  for (bool grew = true; grew;) {
    grew = false;
    for (const auto& [head, body] : grammar.productions)
      for (llvm::ArrayRef rest = body; !rest.empty(); rest = rest.drop_front())
        grew |= unite(follow[rest.front()], first.of(rest.drop_front(), follow[head]));
  }
  return follow;
}

}  // namespace pasc::sdd
