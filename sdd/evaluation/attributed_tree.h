// A parse tree with room for the attributes of its nodes.
#pragma once

#include "sdd/evaluation/evaluator.h"
#include "sdd/parsing/tree_parser.h"

namespace pasc::sdd {

// One attribute of one node.
using Instance = uint32_t;

class AttributedTree {
public:
  AttributedTree(const Definition& definition, ParseTree parsed, Evaluator& evaluator);

  struct Visitor {
    llvm::function_ref<void(uint32_t node, size_t depth)> enter;
    llvm::function_ref<void(uint32_t node, size_t depth, const Rule& rule)> reach;
  };

  // Depth first and from left to right, coming to each rule at its place.
  void walk(const Visitor& visitor) const;
  void run(uint32_t node, const Rule& rule);

  // `ref` is seen from the production of `node`.
  uint32_t nodeOf(uint32_t node, Ref ref) const {
    return ref.occurrence == 0 ? node : nodes[node].firstChild + ref.occurrence - 1;
  }
  Instance instanceOf(uint32_t node, Ref ref) const {
    return firstInstance[nodeOf(node, ref)] + ref.attribute;
  }
  const Alternative& alternativeOf(uint32_t node) const {
    return definition.alternatives[nodes[node].production];
  }
  Values rootValues() const;

  const Definition& definition;
  const ParseTree nodes;
  std::vector<Value> values;  // By instance.

private:
  Evaluator& evaluator;
  std::vector<Instance> firstInstance;  // By node.
};

}  // namespace pasc::sdd
