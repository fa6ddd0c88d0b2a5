#include "sdd/reader/reader.h"

#include "sdd/reader/file_parser.h"
#include "sdd/reader/names.h"
#include "sdd/reader/well_formed.h"
#include "source/encoding.h"

namespace pasc::sdd {
namespace {

void dropUnreachable(Definition& definition) {
  Grammar& grammar = definition.grammar;
  const SymbolSet reachable = grammar.reachableSymbols();
  llvm::erase_if(definition.alternatives, [&](const Alternative& alternative) {
    return !reachable[alternative.occurrences[0].symbol];
  });
  for (Symbol& symbol : grammar.symbols) symbol.productions.clear();
  for (Production& production : std::exchange(grammar.productions, {}))
    if (reachable[production.head]) grammar.addProduction(std::move(production));
}

// Appends a rule after those of its place that it reads from.
void appendInOrder(const Alternative& alternative, const Rule& rule, llvm::BitVector& isTaken,
                   std::vector<Rule>& ordered) {
  const size_t index = &rule - alternative.rules.data();
  if (isTaken[index]) return;
  isTaken.set(index);
  for (const Ref read : rule.reads)
    if (const Rule* setter = alternative.ruleSetting(read); setter && setter->place == rule.place)
      appendInOrder(alternative, *setter, isTaken, ordered);
  ordered.push_back(rule);
}

// The textbook's way from a definition to a scheme: an inherited attribute is set just before its symbol, and
// all else stays at the end.
void placeRules(Alternative& alternative) {
  for (Rule& rule : alternative.rules)
    if (rule.target && rule.target->ref.occurrence != 0) rule.place = rule.target->ref.occurrence - 1;
  llvm::BitVector isTaken(alternative.rules.size());
  std::vector<Rule> ordered;
  for (uint32_t place = 0; place <= alternative.length(); ++place)
    for (const Rule& rule : alternative.rules)
      if (rule.place == place) appendInOrder(alternative, rule, isTaken, ordered);
  alternative.rules = std::move(ordered);
}

}  // namespace

// Each stage runs only on what the one before found sound, so that no error is the echo of another.
std::optional<Definition> readDefinition(const SourceFile& file, Diagnostics& diagnostics) {
  if (looksBinary(file.text)) {
    diagnostics.report(Diag::SddNotText, {file.start, file.start});
    return std::nullopt;
  }
  Definition definition = parseFile(file, diagnostics);
  if (diagnostics.hasErrors()) return std::nullopt;
  resolveSymbols(definition, diagnostics);
  resolveAttributes(definition, diagnostics);
  if (diagnostics.hasErrors()) return std::nullopt;
  checkUsefulness(definition, diagnostics);
  dropUnreachable(definition);
  checkCompleteness(definition, diagnostics);
  if (definition.isScheme) checkPlacement(definition, diagnostics);
  if (diagnostics.hasErrors()) return std::nullopt;
  if (!definition.isScheme) llvm::for_each(definition.alternatives, placeRules);
  return definition;
}

}  // namespace pasc::sdd
