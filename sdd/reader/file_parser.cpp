#include "sdd/reader/file_parser.h"

#include <llvm/ADT/StringExtras.h>

#include "sdd/reader/rule_parser.h"

namespace pasc::sdd {
namespace {

class FileParser {
public:
  FileParser(const SourceFile& file, Diagnostics& diagnostics)
      : words(file, diagnostics), diagnostics(diagnostics) {}

  Definition parse() {
    definition.isScheme = !words.atProduction() && words.accept("scheme");
    if (words.atEnd()) diagnostics.report(Diag::SddEmpty, words.peek().span);
    while (!words.atEnd()) {
      if (words.atProduction())
        parseProduction();
      else
        skipToProduction();
    }
    return std::move(definition);
  }

private:
  bool atAlternativeEnd() const { return words.atEnd() || words.atProduction() || words.peek().is("|"); }

  void skipToProduction() {
    const bool hasHead = words.peek().kind == WordKind::Name;
    if (hasHead) words.take();
    words.reportExpected(hasHead ? "`->`" : "the head of a production");
    while (!words.atEnd() && !words.atProduction()) words.take();
  }

  void parseProduction() {
    const Word& head = words.take();
    words.take();
    Span begin = head.span;
    do {
      Alternative alternative{.occurrences = {{head.text, false, head.span}}};
      parseBody(alternative);
      alternative.span = begin.to(words.previous());
      definition.alternatives.push_back(std::move(alternative));
      begin = words.peek().span;
    } while (words.accept("|"));
  }

  void parseBody(Alternative& alternative) {
    Span braces;
    while (!atAlternativeEnd()) {
      if (words.peek().is("{")) {
        braces = parseAction(alternative);
        continue;
      }
      const bool isSymbol = parseSymbol(alternative);
      if (isSymbol && braces && !definition.isScheme)
        diagnostics.report(Diag::SddEmbeddedAction, std::exchange(braces, {})).help(Diag::SddWriteScheme);
    }
  }

  bool parseSymbol(Alternative& alternative) {
    const Word& word = words.peek();
    const bool isQuoted = word.kind == WordKind::String;
    const bool isSymbol = isQuoted || word.kind == WordKind::Name;
    if (isQuoted && (word.text.empty() || llvm::isSpace(word.text[0])))
      diagnostics.report(Diag::SddBadTerminal, word.span);
    if (isSymbol)
      alternative.occurrences.push_back({word.text, isQuoted, word.span});
    else if (word.is("}") || word.is("::="))
      words.reportExpected(word.is("}") ? "a symbol or `{`" : "`->`");
    else if (word.kind != WordKind::Invalid && !word.is("ε"))
      diagnostics.report(Diag::SddUnquotedTerminal, word.span, word.text);
    words.take();
    return isSymbol;
  }

  Span parseAction(Alternative& alternative) {
    const Span opening = words.take().span;
    bool isSound = true;
    while (!words.accept("}")) {
      if (atAlternativeEnd()) {
        if (isSound) diagnostics.report(Diag::SddUnclosedBraces, opening);
        break;
      }
      if (!words.accept(";")) isSound = parseRuleInto(alternative);
    }
    return opening.to(words.previous());
  }

  // After a mistake, goes on with the next rule.
  bool parseRuleInto(Alternative& alternative) {
    const auto atRuleEnd = [&] { return words.peek().is(";") || words.peek().is("}"); };
    if (std::optional<Rule> rule = parseRule(words, diagnostics)) {
      rule->place = alternative.length();
      alternative.rules.push_back(std::move(*rule));
      if (atRuleEnd() || atAlternativeEnd()) return true;
      words.reportExpected("`;` or `}`");
    }
    while (!atRuleEnd() && !words.atEnd() && !words.atProduction()) words.take();
    return false;
  }

  Words words;
  Diagnostics& diagnostics;
  Definition definition;
};

}  // namespace

Definition parseFile(const SourceFile& file, Diagnostics& diagnostics) {
  return FileParser(file, diagnostics).parse();
}

}  // namespace pasc::sdd
