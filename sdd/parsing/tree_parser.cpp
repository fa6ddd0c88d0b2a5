#include "sdd/parsing/tree_parser.h"

#include "sdd/consume.h"
#include "sdd/parsing/earley.h"

namespace pasc::sdd {
namespace {

SyntaxError deriveLeftmost(const Grammar& grammar, const LlTable& table, Tokens tokens,
                           std::vector<ProductionId>& derivation) {
  size_t next = 0;
  for (llvm::SmallVector<SymbolId> stack{endOfInput, grammar.start}; !stack.empty();) {
    const SymbolId top = stack.pop_back_val();
    if (top == tokens[next].symbol) {
      ++next;
      continue;
    }
    const std::optional<ProductionId> production = table.predict(top, tokens[next].symbol);
    if (!production) return next;
    derivation.push_back(*production);
    llvm::append_range(stack, llvm::reverse(grammar.productions[*production].body));
  }
  return std::nullopt;
}

ParseTree buildTree(const Grammar& grammar, Tokens tokens, llvm::ArrayRef<ProductionId> derivation,
                    bool isLeftmost) {
  ParseTree tree{{grammar.start}};
  tokens = tokens.drop_back();
  for (llvm::SmallVector<uint32_t> pending{0}; !pending.empty();) {
    ParseNode& node = tree[pending.pop_back_val()];
    if (grammar.isTerminal(node.symbol)) {
      node.token = isLeftmost ? &consumeFront(tokens) : &consumeBack(tokens);
      continue;
    }
    node.production = consumeFront(derivation);
    node.firstChild = tree.size();
    const std::vector<SymbolId>& body = grammar.productions[node.production].body;
    for (const SymbolId symbol : body) {
      pending.push_back(tree.size());
      tree.push_back({symbol});
    }
    if (isLeftmost) std::reverse(pending.end() - body.size(), pending.end());
  }
  return tree;
}

void reportSyntaxError(const Grammar& grammar, const Token& found, const SymbolSet& expected,
                       Diagnostics& diagnostics) {
  const std::string end = "the end of the input";
  std::vector<std::string> names;
  for (const SymbolId symbol : expected.set_bits())
    if (symbol != endOfInput) names.push_back(grammar.symbolText(symbol));
  if (expected[endOfInput]) names.push_back(end);
  std::string list;
  for (const auto& [index, name] : llvm::enumerate(names))
    list += (index == 0 ? "" : index + 1 == names.size() ? " or " : ", ") + name;
  diagnostics.report(Diag::SddInputSyntax, found.span, list,
                     found.symbol == endOfInput ? end : "`" + found.text.str() + "`");
}

void reportAmbiguity(const Grammar& grammar, Tokens tokens, const Ambiguity& ambiguity,
                     Diagnostics& diagnostics) {
  const auto& [production, boundaries] = ambiguity;
  const auto& [head, body] = grammar.productions[production];
  std::string grouping;
  for (const auto& [index, symbol] : llvm::enumerate(body)) {
    std::string part;
    for (size_t token = boundaries[index]; token < boundaries[index + 1]; ++token)
      part += (part.empty() ? "" : " ") + tokens[token].text.str();
    grouping += (index == 0 ? "" : " ") + (grammar.isTerminal(symbol) ? part : "[" + part + "]");
  }
  Span span = tokens[boundaries.front()].span;
  span.end = boundaries.back() > boundaries.front() ? tokens[boundaries.back() - 1].span.end : span.begin;
  diagnostics.report(Diag::SddAmbiguousInput, span, grammar.symbolText(head))
      .help(Diag::SddTreeTaken, grammar.productionText(production), body.empty() ? "[]" : grouping);
}

std::optional<ParseTree> parseWithoutTable(const Grammar& grammar, Tokens tokens, Diagnostics& diagnostics) {
  const EarleyResult result = parseEarley(grammar, tokens);
  if (result.reachedLimit) diagnostics.report(Diag::SddParseLimit, tokens[0].span, mostEarleySteps);
  if (result.error) reportSyntaxError(grammar, tokens[*result.error], result.expected, diagnostics);
  if (result.ambiguity) reportAmbiguity(grammar, tokens, *result.ambiguity, diagnostics);
  if (result.reachedLimit || result.error) return std::nullopt;
  return buildTree(grammar, tokens, result.leftmostDerivation, /*isLeftmost=*/true);
}

}  // namespace

std::optional<ParseTree> TreeParser::parse(Tokens tokens, Diagnostics& diagnostics) const {
  if (!isLl() && !lr.obstacle.empty()) return parseWithoutTable(grammar, tokens, diagnostics);
  std::vector<ProductionId> derivation;
  const SyntaxError error = deriveByTable(tokens, derivation);
  if (!error) return buildTree(grammar, tokens, derivation, isLl());
  reportSyntaxError(grammar, tokens[*error], expectedAfter(tokens.take_front(*error)), diagnostics);
  return std::nullopt;
}

SyntaxError TreeParser::deriveByTable(Tokens tokens, std::vector<ProductionId>& derivation) const {
  if (isLl()) return deriveLeftmost(grammar, ll, tokens, derivation);
  const SyntaxError error = parseLr(grammar, lr, tokens, [&](LrAction action, size_t) {
    if (action.kind == LrAction::Kind::Reduce) derivation.push_back(action.target);
  });
  std::ranges::reverse(derivation);
  return error;
}

// A row of a table may allow too much or too little, so each terminal is tried.
SymbolSet TreeParser::expectedAfter(Tokens prefix) const {
  SymbolSet expected(grammar.symbols.size());
  std::vector<Token> trial = prefix;
  trial.resize(prefix.size() + 2, {endOfInput});
  for (SymbolId symbol = 0; symbol < expected.size(); ++symbol) {
    if (!grammar.isTerminal(symbol)) continue;
    trial[prefix.size()].symbol = symbol;
    std::vector<ProductionId> derivation;
    expected[symbol] = deriveByTable(trial, derivation) != prefix.size();
  }
  return expected;
}

}  // namespace pasc::sdd
