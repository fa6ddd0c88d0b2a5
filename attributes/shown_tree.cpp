// Finds and numbers what lies below the root.
#include "attributes/shown_tree.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <tuple>

namespace pasc::attributes {

ShownTree::ShownTree(const AnnotatedTree& tree, bool showsDependencies)
    : tree(tree),
      showsDependencies(showsDependencies),
      depths(tree.nodes.size()),
      numbers(tree.attributes.size()) {
  if (!tree.nodes.empty()) collectNodes();
  numberAttributes();
  if (showsDependencies) collectDependencies();
}

void ShownTree::collectNodes() {
  std::vector<NodeId> pending{tree.root};
  while (!pending.empty()) {
    const NodeId node = pending.back();
    pending.pop_back();
    nodes.push_back(node);
    for (const NodeId child : llvm::reverse(tree.nodes[node].children)) {
      depths[child] = depths[node] + 1;
      pending.push_back(child);
    }
  }
}

void ShownTree::numberAttributes() {
  for (const NodeId node : nodes) llvm::append_range(attributes, tree.nodes[node].attributes);
  const auto key = [&](AttributeId id) {
    const uint32_t order = tree.attributes[id].order;
    return std::tuple(order == 0, order, id);
  };
  llvm::sort(attributes, [&](AttributeId a, AttributeId b) { return key(a) < key(b); });
  for (const auto [index, id] : llvm::enumerate(attributes)) numbers[id] = index + 1;
}

void ShownTree::collectDependencies() {
  for (const Dependency& edge : tree.dependencies)
    if (numbers[edge.from] != 0 && numbers[edge.to] != 0) dependencies.push_back(edge);
  // A rule may read an attribute twice. Of such repeats, the one marked as on a cycle is kept.
  const auto key = [&](Dependency edge) {
    return std::tuple(numbers[edge.to], numbers[edge.from], !edge.isOnCycle);
  };
  llvm::sort(dependencies, [&](Dependency a, Dependency b) { return key(a) < key(b); });
  const auto repeats = [](Dependency a, Dependency b) { return a.from == b.from && a.to == b.to; };
  dependencies.erase(llvm::unique(dependencies, repeats), dependencies.end());
}

llvm::SmallVector<AttributeId> ShownTree::attributesOf(NodeId node, AttributeKind kind) const {
  auto isOfKind = [&](AttributeId id) { return tree.attributes[id].kind == kind; };
  return llvm::to_vector(llvm::make_filter_range(tree.nodes[node].attributes, isOfKind));
}

llvm::ArrayRef<Dependency> ShownTree::dependenciesOf(AttributeId attribute) const {
  const auto found = std::ranges::equal_range(dependencies, numbers[attribute], {},
                                              [&](Dependency edge) { return numbers[edge.to]; });
  return {found.data(), found.size()};
}

bool ShownTree::isOnCycle(AttributeId attribute) const {
  return llvm::any_of(dependenciesOf(attribute), [](Dependency edge) { return edge.isOnCycle; });
}

}  // namespace pasc::attributes
