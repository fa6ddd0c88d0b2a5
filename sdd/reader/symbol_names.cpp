// From the names in productions to the symbols of a grammar.
#include <llvm/ADT/StringMap.h>
#include <llvm/ADT/StringSet.h>

#include "sdd/reader/names.h"

namespace pasc::sdd {
namespace {

constexpr std::pair<llvm::StringRef, SymbolKind> tokenClasses[] = {
    {"id", SymbolKind::Id}, {"num", SymbolKind::Num}, {"digit", SymbolKind::Digit}};

class SymbolResolver {
public:
  SymbolResolver(Definition& definition, Diagnostics& diagnostics)
      : alternatives(definition.alternatives), grammar(definition.grammar), diagnostics(diagnostics) {}

  void resolve() {
    declareHeads();
    grammar.start = alternatives[0].occurrences[0].symbol;
    for (Alternative& alternative : alternatives) {
      Production production{alternative.occurrences[0].symbol};
      for (Occurrence& occurrence : llvm::drop_begin(alternative.occurrences))
        production.body.push_back(occurrence.symbol = symbolOf(occurrence));
      grammar.addProduction(std::move(production));
    }
  }

private:
  // The head `E1` is an `E` if the file has other `E`s. Heads `M1` and `M2` alone are two nonterminals.
  void declareHeads() {
    llvm::StringSet<> heads;
    for (const Alternative& alternative : alternatives) heads.insert(alternative.occurrences[0].name);
    llvm::StringSet<> stems = heads;
    for (const Alternative& alternative : alternatives)
      for (const Occurrence& occurrence : alternative.occurrences)
        if (!occurrence.isQuoted && !heads.contains(occurrence.name)) stems.insert(stemOf(occurrence.name));
    for (Alternative& alternative : alternatives) {
      Occurrence& head = alternative.occurrences[0];
      const llvm::StringRef stem = stemOf(head.name);
      head.symbol = intern(named, stems.contains(stem) ? stem : head.name, SymbolKind::Nonterminal);
    }
  }

  SymbolId symbolOf(const Occurrence& occurrence) {
    if (occurrence.isQuoted) return intern(quoted, occurrence.name, SymbolKind::Quoted);
    const llvm::StringRef stem = stemOf(occurrence.name);
    for (const llvm::StringRef name : {llvm::StringRef(occurrence.name), stem})
      if (named.contains(name)) return named.at(name);
    for (const auto& [name, kind] : tokenClasses)
      if (name == stem) return intern(named, name, kind);
    reportUndefined(occurrence);
    return intern(named, stem, SymbolKind::Nonterminal);
  }

  void reportUndefined(const Occurrence& occurrence) {
    llvm::SmallVector<std::string> known;
    for (const Alternative& alternative : alternatives) known.push_back(alternative.occurrences[0].name);
    for (const auto& [name, kind] : tokenClasses) known.push_back(name.str());
    Diagnostic& error = diagnostics.report(Diag::SddUndefinedSymbol, occurrence.span, occurrence.name);
    if (!suggest(error, stemOf(occurrence.name), known)) error.help(Diag::SddQuoteIt, occurrence.name);
  }

  SymbolId intern(llvm::StringMap<SymbolId>& table, llvm::StringRef name, SymbolKind kind) {
    const auto [entry, isNew] = table.try_emplace(name);
    if (isNew) entry->second = grammar.addSymbol(name.str(), kind);
    return entry->second;
  }

  std::vector<Alternative>& alternatives;
  Grammar& grammar;
  Diagnostics& diagnostics;
  llvm::StringMap<SymbolId> named;
  llvm::StringMap<SymbolId> quoted;
};

}  // namespace

bool suggest(Diagnostic& error, llvm::StringRef written, llvm::ArrayRef<std::string> candidates) {
  const std::string* best = nullptr;
  // Any name of one letter is one slip from any other, so short names get less room.
  unsigned bound = std::min<size_t>((written.size() + 1) / 3, 2) + 1;
  for (const std::string& candidate : candidates) {
    const bool isSwap = std::ranges::is_permutation(written, candidate);
    const unsigned distance =
        written.edit_distance_insensitive(candidate, true, bound + 1) - (isSwap ? 1 : 0);
    if (distance >= bound) continue;
    bound = distance;
    best = &candidate;
  }
  if (best) error.help(Diag::DidYouMean, *best);
  return best != nullptr;
}

void resolveSymbols(Definition& definition, Diagnostics& diagnostics) {
  SymbolResolver(definition, diagnostics).resolve();
}

}  // namespace pasc::sdd
