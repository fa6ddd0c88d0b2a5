#include "sdd/parsing/ll_table.h"

#include "sdd/parsing/first_sets.h"

namespace pasc::sdd {
namespace {

std::string describeConflict(const Grammar& grammar, ProductionId one, ProductionId other,
                             SymbolId lookahead) {
  std::string text = "on " + grammar.symbolText(lookahead) + " both `" + grammar.productionText(one) +
                     "` and `" + grammar.productionText(other) + "` apply";
  for (const ProductionId production : {one, other}) {
    const auto& [head, body] = grammar.productions[production];
    if (!body.empty() && body[0] == head) return grammar.symbolText(head) + " is left-recursive: " + text;
  }
  return text;
}

}  // namespace

LlTable::LlTable(const Grammar& grammar) {
  const FirstSets first(grammar);
  const std::vector<SymbolSet> follow = followSets(grammar, first);
  for (const auto& [id, production] : llvm::enumerate(grammar.productions)) {
    const SymbolSet lookaheads = first.of(production.body, follow[production.head]);
    for (const SymbolId lookahead : lookaheads.set_bits()) {
      const auto [entry, isNew] = entries.try_emplace({production.head, lookahead}, id);
      if (isNew) continue;
      conflict = describeConflict(grammar, entry->second, id, lookahead);
      return;
    }
  }
}

std::optional<ProductionId> LlTable::predict(SymbolId nonterminal, SymbolId lookahead) const {
  const auto found = entries.find({nonterminal, lookahead});
  return found == entries.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace pasc::sdd
