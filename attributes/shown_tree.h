// The part of an annotated tree that lies below its root, in the order and with the numbers that all formats
// use.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/SmallVector.h>

#include "attributes/annotated_tree.h"

namespace pasc::attributes {

class ShownTree {
public:
  ShownTree(const AnnotatedTree& tree, bool showsDependencies);

  const AnnotatedTree& tree;
  const bool showsDependencies;
  std::vector<NodeId> nodes;             // In preorder.
  std::vector<AttributeId> attributes;   // In order of evaluation; those never evaluated come last.
  std::vector<Dependency> dependencies;  // Each once, by the numbers of `to` and then of `from`.

  uint32_t depthOf(NodeId node) const { return depths[node]; }
  // Its place in `attributes`, from 1.
  uint32_t numberOf(AttributeId attribute) const { return numbers[attribute]; }
  llvm::SmallVector<AttributeId> attributesOf(NodeId node, AttributeKind kind) const;
  llvm::ArrayRef<Dependency> dependenciesOf(AttributeId attribute) const;
  bool isOnCycle(AttributeId attribute) const;

private:
  void collectNodes();
  void numberAttributes();
  void collectDependencies();

  std::vector<uint32_t> depths;
  std::vector<uint32_t> numbers;  // 0 for what is not shown.
};

}  // namespace pasc::attributes
