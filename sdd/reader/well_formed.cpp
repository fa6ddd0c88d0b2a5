#include "sdd/reader/well_formed.h"

namespace pasc::sdd {
namespace {

void checkSetOnce(const Definition& definition, const Alternative& alternative, Ref ref,
                  Diagnostics& diagnostics) {
  const Rule* first = alternative.ruleSetting(ref);
  const AttributeInfo& attribute = definition.attribute(alternative, ref);
  const std::string name = definition.refText(alternative, ref);
  const Span place = ref.occurrence == 0 ? alternative.span : alternative.occurrences[ref.occurrence].span;
  if (!first)
    diagnostics.report(Diag::SddNeverSet, place, attribute.kindName(), name, alternative.text())
        .note(Diag::SddSetHere, attribute.firstSet, attribute.kindName());
  for (const Rule& rule : alternative.rules)
    if (rule.sets(ref) && &rule != first)
      diagnostics.report(Diag::SddSetTwice, rule.target->span, name)
          .note(Diag::SddFirstSet, first->target->span);
}

void checkStart(const Definition& definition, Diagnostics& diagnostics) {
  const Alternative& first = definition.alternatives[0];
  const Occurrence& start = first.occurrences[0];
  for (const Ref ref : definition.inheritedRefs(first, 0)) {
    const std::string name = definition.refText(first, ref);
    diagnostics.report(Diag::SddStartInherits, start.span, name, start.name)
        .note(Diag::SddSetHere, definition.attribute(first, ref).firstSet, "inherited")
        .help(Diag::SddAddStart, start.name, name);
  }
}

void checkRead(const Definition& definition, const Alternative& alternative, const Rule& rule, Ref read,
               Diagnostics& diagnostics) {
  const std::string name = definition.refText(alternative, read);
  const std::string& owner = alternative.occurrences[read.occurrence].name;
  if (const Rule* setter = alternative.ruleSetting(read)) {
    if (setter >= &rule)
      diagnostics.report(Diag::SddReadBeforeSet, rule.span, name)
          .note(Diag::SddSetLater, setter->target->span);
  } else if (read.occurrence > rule.place) {
    if (rule.target && rule.target->ref.occurrence == 0)
      diagnostics.report(Diag::SddSynthesizedEarly, rule.span, rule.target->text(), owner, name);
    else
      diagnostics.report(Diag::SddReadsRight, rule.span, name, owner);
  }
}

}  // namespace

void checkUsefulness(const Definition& definition, Diagnostics& diagnostics) {
  const Grammar& grammar = definition.grammar;
  const SymbolSet productive = grammar.productiveSymbols();
  const SymbolSet reachable = grammar.reachableSymbols();
  for (const auto& [id, symbol] : llvm::enumerate(grammar.symbols)) {
    if (symbol.productions.empty()) continue;
    const Span head = definition.alternatives[symbol.productions[0]].occurrences[0].span;
    if (!reachable[id])
      diagnostics.report(Diag::SddUnreachable, head, symbol.name, grammar.symbolText(grammar.start));
    else if (!productive[id])
      diagnostics.report(Diag::SddUnproductive, head, symbol.name);
  }
}

void checkCompleteness(const Definition& definition, Diagnostics& diagnostics) {
  checkStart(definition, diagnostics);
  for (const Alternative& alternative : definition.alternatives) {
    for (const Ref ref : definition.synthesizedRefs(alternative, 0))
      checkSetOnce(definition, alternative, ref, diagnostics);
    for (uint32_t occurrence = 1; occurrence <= alternative.length(); ++occurrence)
      for (const Ref ref : definition.inheritedRefs(alternative, occurrence))
        checkSetOnce(definition, alternative, ref, diagnostics);
  }
}

void checkPlacement(const Definition& definition, Diagnostics& diagnostics) {
  for (const Alternative& alternative : definition.alternatives)
    for (const Rule& rule : alternative.rules) {
      const uint32_t heir = rule.target ? rule.target->ref.occurrence : 0;
      if (heir != 0 && heir <= rule.place)
        diagnostics.report(Diag::SddInheritedLate, rule.span, rule.target->text(), rule.target->occurrence);
      for (const Ref read : rule.reads) checkRead(definition, alternative, rule, read, diagnostics);
    }
}

}  // namespace pasc::sdd
