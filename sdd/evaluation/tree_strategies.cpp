// The two strategies that build the parse tree first.
#include "sdd/evaluation/dependency_graph.h"
#include "sdd/evaluation/strategies.h"

namespace pasc::sdd {
namespace {

std::optional<AttributedTree> parse(const Evaluation& evaluation) {
  std::optional<ParseTree> tree = evaluation.analysis.parser.parse(evaluation.tokens, evaluation.diagnostics);
  if (!tree) return std::nullopt;
  return AttributedTree(evaluation.analysis.definition, std::move(*tree), evaluation.evaluator);
}

void reportCycle(const AttributedTree& tree, const DependencyGraph& graph, Diagnostics& diagnostics) {
  const Rule& first = *graph.vertices[graph.cycle[0]].rule;
  std::string text = first.target->text();
  for (const uint32_t vertex : llvm::reverse(graph.cycle)) {
    const Vertex& step = graph.vertices[vertex];
    text += " -> " + tree.definition.refText(tree.alternativeOf(step.node), step.ref);
  }
  diagnostics.report(Diag::SddCycleInTree, first.span, text);
}

std::vector<std::string> describeStep(const AttributedTree& tree, const Vertex& vertex,
                                      const Evaluator& evaluator) {
  const Alternative& alternative = tree.alternativeOf(vertex.node);
  if (vertex.rule)
    return {alternative.text(), tree.definition.ruleText(alternative, *vertex.rule), evaluator.latestDeed()};
  const Value value = tree.values[tree.instanceOf(vertex.node, vertex.ref)];
  return {alternative.text(), "from the input",
          tree.definition.refText(alternative, vertex.ref) + " = " + briefText(value)};
}

}  // namespace

std::optional<Values> evaluateByGraph(const Evaluation& evaluation) {
  std::optional<AttributedTree> tree = parse(evaluation);
  if (!tree) return std::nullopt;
  const DependencyGraph graph(*tree);
  if (!graph.cycle.empty()) {
    reportCycle(*tree, graph, evaluation.diagnostics);
    return std::nullopt;
  }
  if (evaluation.trace) evaluation.trace->addRow({"ORDER", "PRODUCTION", "RULE", "RESULT"});
  for (const auto& [index, id] : llvm::enumerate(graph.order)) {
    const Vertex& vertex = graph.vertices[id];
    if (vertex.rule) tree->run(vertex.node, *vertex.rule);
    if (!evaluation.trace) continue;
    std::vector<std::string> row = describeStep(*tree, vertex, evaluation.evaluator);
    row.insert(row.begin(), std::to_string(index + 1));
    evaluation.trace->addRow(std::move(row));
  }
  return tree->rootValues();
}

std::optional<Values> evaluateByWalk(const Evaluation& evaluation) {
  std::optional<AttributedTree> tree = parse(evaluation);
  if (!tree) return std::nullopt;
  Table* trace = evaluation.trace;
  const auto enter = [&](uint32_t node, size_t depth) {
    const Token* token = tree->nodes[node].token;
    if (trace)
      trace->addLine(depth,
                     token ? "leaf " + token->text.str() : "visit " + tree->alternativeOf(node).text());
  };
  const auto reach = [&](uint32_t node, size_t depth, const Rule& rule) {
    tree->run(node, rule);
    if (trace) trace->addLine(depth, evaluation.evaluator.latestDeed());
  };
  tree->walk({enter, reach});
  return tree->rootValues();
}

}  // namespace pasc::sdd
