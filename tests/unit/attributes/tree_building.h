// Builds annotated trees by hand.
#pragma once

#include <llvm/ADT/ArrayRef.h>

#include "attributes/annotated_tree.h"

namespace pasc::attributes {

inline NodeId addChild(AnnotatedTree& tree, NodeId parent, const std::string& symbol,
                       bool isTerminal = false) {
  const NodeId child = tree.addNode(symbol, isTerminal);
  tree.nodes[parent].children.push_back(child);
  return child;
}

// Adds an attribute as the next to be evaluated.
inline AttributeId compute(AnnotatedTree& tree, NodeId node, Attribute attribute,
                           llvm::ArrayRef<AttributeId> sources = {}) {
  attribute.order = tree.attributes.size() + 1;
  const AttributeId id = tree.addAttribute(node, std::move(attribute));
  for (const AttributeId source : sources) tree.dependencies.push_back({source, id});
  return id;
}

}  // namespace pasc::attributes
