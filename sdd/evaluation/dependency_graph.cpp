#include "sdd/evaluation/dependency_graph.h"

namespace pasc::sdd {
namespace {

// Returns the vertices of all rules, in depth-first order.
std::vector<uint32_t> addVertices(const AttributedTree& tree, std::vector<Vertex>& vertices) {
  std::vector<uint32_t> depthFirst;
  vertices.resize(tree.values.size());
  const auto addRule = [&](uint32_t node, size_t, const Rule& rule) {
    Vertex vertex{node, &rule, rule.target ? rule.target->ref : Ref()};
    for (const Ref read : rule.reads) {
      vertex.sources.push_back(tree.instanceOf(node, read));
      if (tree.nodes[tree.nodeOf(node, read)].token) vertices[vertex.sources.back()] = {node, nullptr, read};
    }
    depthFirst.push_back(rule.target ? tree.instanceOf(node, vertex.ref) : vertices.size());
    if (!rule.target) vertices.emplace_back();
    vertices[depthFirst.back()] = std::move(vertex);
  };
  tree.walk({[](uint32_t, size_t) {}, addRule});
  return depthFirst;
}

enum class Mark : uint8_t { Unseen, OnPath, Sorted };

void sortAfterSources(DependencyGraph& graph, uint32_t start, std::vector<Mark>& marks) {
  llvm::SmallVector<std::pair<uint32_t, size_t>> path{{start, 0}};  // With how many sources each has seen.
  while (!path.empty()) {
    auto& [vertex, seen] = path.back();
    const std::vector<uint32_t>& sources = graph.vertices[vertex].sources;
    marks[vertex] = seen == sources.size() ? Mark::Sorted : Mark::OnPath;
    if (seen == sources.size()) {
      graph.order.push_back(path.pop_back_val().first);
      continue;
    }
    const uint32_t source = sources[seen++];
    if (marks[source] == Mark::Unseen) path.emplace_back(source, 0);
    if (marks[source] != Mark::OnPath || !graph.cycle.empty()) continue;
    const auto loop = llvm::ArrayRef(path).drop_until([&](const auto& step) { return step.first == source; });
    llvm::append_range(graph.cycle, llvm::make_first_range(loop));
  }
}

}  // namespace

// Nothing reads an effect, so the effects keep their depth-first order.
DependencyGraph::DependencyGraph(const AttributedTree& tree) {
  const std::vector<uint32_t> depthFirst = addVertices(tree, vertices);
  std::vector<Mark> marks(vertices.size(), Mark::Unseen);
  for (const uint32_t vertex : depthFirst)
    if (marks[vertex] == Mark::Unseen) sortAfterSources(*this, vertex, marks);
}

}  // namespace pasc::sdd
