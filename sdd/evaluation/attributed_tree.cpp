#include "sdd/evaluation/attributed_tree.h"

namespace pasc::sdd {

AttributedTree::AttributedTree(const Definition& definition, ParseTree parsed, Evaluator& evaluator)
    : definition(definition), nodes(std::move(parsed)), evaluator(evaluator) {
  for (const ParseNode& node : nodes) {
    firstInstance.push_back(values.size());
    Values own = node.token ? evaluator.attributesOf(*node.token) : Values();
    own.resize(definition.attributes[node.symbol].size());
    llvm::append_range(values, own);
  }
}

void AttributedTree::walk(const Visitor& visitor) const {
  struct Visit {
    uint32_t node;
    uint32_t place = 0;
  };
  visitor.enter(0, 0);
  for (std::vector<Visit> path{{0}}; !path.empty();) {
    const auto [node, place] = path.back();
    for (const Rule& rule : alternativeOf(node).rulesAt(place)) visitor.reach(node, path.size(), rule);
    if (path.back().place++ == alternativeOf(node).length()) {
      path.pop_back();
      continue;
    }
    const uint32_t child = nodes[node].firstChild + place;
    visitor.enter(child, path.size());
    if (!nodes[child].token) path.push_back({child});
  }
}

void AttributedTree::run(uint32_t node, const Rule& rule) {
  const Value value = evaluator.run(rule, [&](Ref ref) { return values[instanceOf(node, ref)]; });
  if (rule.target) values[instanceOf(node, rule.target->ref)] = value;
}

Values AttributedTree::rootValues() const {
  return Values(llvm::ArrayRef(values).take_front(definition.attributes[nodes[0].symbol].size()));
}

}  // namespace pasc::sdd
