#include "sdd/grammar.h"

namespace pasc::sdd {

SymbolId Grammar::addSymbol(std::string name, SymbolKind kind) {
  symbols.push_back({std::move(name), kind});
  return symbols.size() - 1;
}

ProductionId Grammar::addProduction(Production production) {
  symbols[production.head].productions.push_back(productions.size());
  productions.push_back(std::move(production));
  return productions.size() - 1;
}

std::string Grammar::symbolText(SymbolId symbol) const {
  return symbols[symbol].kind == SymbolKind::Quoted ? quote(symbols[symbol].name) : symbols[symbol].name;
}

std::string Grammar::productionText(ProductionId production) const {
  const auto& [head, body] = productions[production];
  std::string text = symbolText(head) + " ->";
  for (const SymbolId symbol : body) text += " " + symbolText(symbol);
  return body.empty() ? text + " ε" : text;
}

SymbolSet Grammar::symbolsDeriving(SymbolSet given) const {
  for (bool grew = true; grew;) {
    grew = false;
    for (const auto& [head, body] : llvm::reverse(productions)) {
      if (given[head] || !llvm::all_of(body, [&](SymbolId symbol) { return given.test(symbol); })) continue;
      given.set(head);
      grew = true;
    }
  }
  return given;
}

SymbolSet Grammar::productiveSymbols() const {
  SymbolSet terminals(symbols.size());
  for (SymbolId symbol = 0; symbol < symbols.size(); ++symbol) terminals[symbol] = isTerminal(symbol);
  return symbolsDeriving(terminals);
}

SymbolSet Grammar::reachableSymbols() const {
  SymbolSet reached(symbols.size());
  for (llvm::SmallVector<SymbolId> pending{start}; !pending.empty();) {
    const SymbolId symbol = pending.pop_back_val();
    if (reached[symbol]) continue;
    reached.set(symbol);
    for (const ProductionId production : symbols[symbol].productions)
      llvm::append_range(pending, productions[production].body);
  }
  return reached;
}

// What is left, after removing all that lead to no cycle, lies on or before one.
bool Grammar::hasCycle() const {
  const SymbolSet nullable = nullableSymbols();
  SymbolSet left(symbols.size(), true);
  for (SymbolSet before; before != left;) {
    before = std::exchange(left, SymbolSet(left.size()));
    for (const auto& [head, body] : productions) {
      const auto solid = llvm::count_if(body, [&](SymbolId symbol) { return !nullable[symbol]; });
      for (const SymbolId symbol : body)
        if (before[symbol] && solid == (nullable[symbol] ? 0 : 1)) left.set(head);
    }
  }
  return left.any();
}

std::string quote(const std::string& text) {
  std::string quoted = "\"";
  for (const char c : text) {
    if (c == '"' || c == '\\' || c == '\n' || c == '\t') quoted += '\\';
    quoted += c == '\n' ? 'n' : c == '\t' ? 't' : c;
  }
  return quoted + '"';
}

}  // namespace pasc::sdd
