// The dependency graph of a parse tree, in topological order.
#pragma once

#include "sdd/evaluation/attributed_tree.h"

namespace pasc::sdd {

// An attribute instance has its own number as a vertex, and the effects follow.
struct Vertex {
  uint32_t node = 0;           // In whose production it is computed; for a terminal's attribute, read.
  const Rule* rule = nullptr;  // None for a terminal's attribute.
  Ref ref;                     // None for an effect.
  std::vector<uint32_t> sources;

  bool isEffect() const { return rule && !rule->target; }
};

struct DependencyGraph {
  explicit DependencyGraph(const AttributedTree& tree);

  std::vector<Vertex> vertices;
  // As close to depth-first order as the edges allow. It lacks the attributes of terminals that nothing
  // reads.
  std::vector<uint32_t> order;
  std::vector<uint32_t> cycle;  // If there is one: each vertex is computed from the next.
};

}  // namespace pasc::sdd
