#include "sdd/parsing/earley.h"

#include <llvm/ADT/DenseMap.h>

namespace pasc::sdd {
namespace {

constexpr uint32_t none = UINT32_MAX;

struct Item {
  ProductionId production;
  uint32_t dot;
  uint32_t origin;
  // How the dot got here: from which item, and over which phrase (none for a terminal).
  uint32_t predecessor = none;
  uint32_t phrase = none;
  bool isAmbiguous = false;
};

// A nonterminal that derives a stretch of the input.
struct Phrase {
  uint32_t item;
  uint32_t end;
  bool isAmbiguous = false;
};

class EarleyParser {
public:
  EarleyParser(const Grammar& grammar, Tokens tokens)
      : grammar(grammar), tokens(tokens), mayChoose(!grammar.hasCycle()) {}

  EarleyResult parse() {
    waiting.try_emplace({0, grammar.start});
    predict(grammar.start);
    for (size_t next = 0;;) {
      for (; next < items.size() && steps <= mostEarleySteps; ++next) process(next);
      if (steps > mostEarleySteps) return {.reachedLimit = true};
      const auto whole = phrasesHere.find({grammar.start, 0});
      const bool isSentence = whole != phrasesHere.end();
      const SymbolId lookahead = tokens[position].symbol;
      if (lookahead == endOfInput && isSentence) return derivationOf(whole->second);
      if (!waiting.contains({position, lookahead})) return syntaxError(isSentence);
      scan(lookahead);
    }
  }

private:
  void process(uint32_t id) {
    const std::vector<SymbolId>& body = grammar.productions[items[id].production].body;
    if (items[id].dot == body.size()) return complete(id);
    const SymbolId wanted = body[items[id].dot];
    const auto [entry, isFirst] = waiting.try_emplace({position, wanted});
    entry->second.push_back(id);
    if (isFirst) predict(wanted);
    // An empty phrase may be complete before all who want it have come.
    if (const auto empty = phrasesHere.find({wanted, position}); empty != phrasesHere.end())
      advance(id, empty->second);
  }

  void predict(SymbolId symbol) {
    for (const ProductionId production : grammar.symbols[symbol].productions)
      items.push_back({production, 0, position});
    steps += grammar.symbols[symbol].productions.size();
  }

  void scan(SymbolId terminal) {
    itemsHere.clear();
    phrasesHere.clear();
    for (const uint32_t id : waiting[{position++, terminal}]) advance(id, none);
  }

  void complete(uint32_t id) {
    const Item item = items[id];
    const SymbolId head = grammar.productions[item.production].head;
    const auto [entry, isNew] = phrasesHere.try_emplace({head, item.origin}, phrases.size());
    if (isNew) {
      phrases.push_back({id, position});
      for (const uint32_t waiter : waiting[{item.origin, head}]) advance(waiter, entry->second);
      return;
    }
    Phrase& phrase = phrases[entry->second];
    phrase.isAmbiguous = true;
    if (mayChoose && item.production < items[phrase.item].production) phrase.item = id;
  }

  void advance(uint32_t id, uint32_t phrase) {
    ++steps;
    const Item moved{items[id].production, items[id].dot + 1, items[id].origin, id, phrase};
    const auto [entry, isNew] =
        itemsHere.try_emplace({moved.production, moved.dot, moved.origin}, items.size());
    if (isNew) return items.push_back(moved);
    Item& known = items[entry->second];
    if (mayChoose && originOf(phrase) > originOf(known.phrase)) known = moved;
    known.isAmbiguous = true;
  }

  uint32_t originOf(uint32_t phrase) const { return items[phrases[phrase].item].origin; }

  EarleyResult syntaxError(bool isSentence) const {
    SymbolSet expected(grammar.symbols.size());
    for (SymbolId symbol = 0; symbol < expected.size(); ++symbol)
      expected[symbol] = grammar.isTerminal(symbol) && waiting.contains({position, symbol});
    expected[endOfInput] = isSentence;
    return {.error = position, .expected = expected};
  }

  EarleyResult derivationOf(uint32_t root) const {
    EarleyResult result;
    for (llvm::SmallVector<uint32_t> pending{root}; !pending.empty();) {
      const Phrase& phrase = phrases[pending.pop_back_val()];
      result.leftmostDerivation.push_back(items[phrase.item].production);
      bool isAmbiguous = phrase.isAmbiguous;
      for (const Item* item = &items[phrase.item]; item->dot > 0; item = &items[item->predecessor]) {
        isAmbiguous |= item->isAmbiguous;
        if (item->phrase != none) pending.push_back(item->phrase);
      }
      if (isAmbiguous && !result.ambiguity) result.ambiguity = ambiguityOf(phrase);
    }
    return result;
  }

  Ambiguity ambiguityOf(const Phrase& phrase) const {
    std::vector<size_t> boundaries{phrase.end};
    for (const Item* item = &items[phrase.item]; item->dot > 0; item = &items[item->predecessor])
      boundaries.push_back(item->phrase == none ? boundaries.back() - 1 : originOf(item->phrase));
    std::ranges::reverse(boundaries);
    return {items[phrase.item].production, boundaries};
  }

  const Grammar& grammar;
  Tokens tokens;
  bool mayChoose;  // With a cycle in the grammar, a later choice could make a phrase its own part.
  uint32_t position = 0;
  size_t steps = 0;
  std::vector<Item> items;
  std::vector<Phrase> phrases;
  // By position, and by the symbol after their dot.
  llvm::DenseMap<std::pair<uint32_t, SymbolId>, llvm::SmallVector<uint32_t, 2>> waiting;
  // Those that end at the current position.
  llvm::DenseMap<std::tuple<ProductionId, uint32_t, uint32_t>, uint32_t> itemsHere;
  llvm::DenseMap<std::pair<SymbolId, uint32_t>, uint32_t> phrasesHere;
};

}  // namespace

EarleyResult parseEarley(const Grammar& grammar, Tokens tokens) {
  return EarleyParser(grammar, tokens).parse();
}

}  // namespace pasc::sdd
