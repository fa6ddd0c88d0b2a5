// Knuth's test. A subtree is summed up by which synthesized attributes of its root depend on which inherited
// ones; each production is tried with every choice of summaries for its body, until no new summary appears.
#include "sdd/analysis/circularity.h"

namespace pasc::sdd {
namespace {

using Verdict = Circularity::Verdict;

// Bit `from * count + to`, for a symbol with `count` attributes.
using Summary = llvm::BitVector;

// The dependencies among the attributes of one production, with summaries in place of its subtrees.
class ProductionGraph {
public:
  ProductionGraph(const Definition& definition, const Alternative& alternative)
      : definition(definition), alternative(alternative) {
    for (uint32_t occurrence = 0; occurrence <= alternative.length(); ++occurrence) {
      firstVertex.push_back(refs.size());
      for (uint32_t index = 0; index < countOf(occurrence); ++index) refs.push_back({occurrence, index});
    }
    edges.assign(refs.size(), llvm::BitVector(refs.size()));
    for (const Rule& rule : alternative.rules)
      for (const Ref read : rule.reads)
        if (rule.target) edges[vertexOf(read)].set(vertexOf(rule.target->ref));
  }

  void addSubtree(uint32_t occurrence, const Summary& summary) {
    const uint32_t count = countOf(occurrence);
    for (const uint32_t bit : summary.set_bits())
      edges[vertexOf({occurrence, bit / count})].set(vertexOf({occurrence, bit % count}));
  }

  // Warshall's algorithm.
  void findPaths() {
    paths = edges;
    for (size_t middle = 0; middle < paths.size(); ++middle)
      for (llvm::BitVector& row : paths)
        if (row[middle]) row |= paths[middle];
  }

  Summary summary() const {
    Summary summary(countOf(0) * countOf(0));
    for (const Ref from : definition.inheritedRefs(alternative, 0))
      for (const Ref to : definition.synthesizedRefs(alternative, 0))
        summary[from.attribute * countOf(0) + to.attribute] = paths[vertexOf(from)][vertexOf(to)];
    return summary;
  }

  // Empty if there is none.
  std::string cycle() const {
    for (uint32_t vertex = 0; vertex < refs.size(); ++vertex)
      if (paths[vertex][vertex]) return cycleText(shortestCycleThrough(vertex));
    return "";
  }

private:
  uint32_t countOf(uint32_t occurrence) const {
    return definition.attributesOf(alternative, occurrence).size();
  }
  uint32_t vertexOf(Ref ref) const { return firstVertex[ref.occurrence] + ref.attribute; }

  std::vector<uint32_t> shortestCycleThrough(uint32_t start) const {
    std::vector<std::vector<uint32_t>> ways{{start}};
    llvm::BitVector isSeen(refs.size());
    for (size_t next = 0;; ++next)
      for (const uint32_t vertex : edges[ways[next].back()].set_bits()) {
        if (isSeen[vertex]) continue;
        isSeen.set(vertex);
        ways.push_back(ways[next]);
        ways.back().push_back(vertex);
        if (vertex == start) return ways.back();
      }
  }

  std::string cycleText(llvm::ArrayRef<uint32_t> vertices) const {
    std::string text = definition.refText(alternative, refs[vertices[0]]);
    for (const uint32_t vertex : vertices.drop_front()) {
      const Ref ref = refs[vertex];
      if (!alternative.ruleSetting(ref))
        text += " -> ... below " + alternative.occurrences[ref.occurrence].name + " ...";
      text += " -> " + definition.refText(alternative, ref);
    }
    return text + ", in `" + alternative.text() + "`";
  }

  const Definition& definition;
  const Alternative& alternative;
  std::vector<Ref> refs;              // By vertex.
  std::vector<uint32_t> firstVertex;  // By occurrence.
  std::vector<llvm::BitVector> edges;
  std::vector<llvm::BitVector> paths;
};

class CircularityTest {
public:
  // Merging all summaries of a symbol into one tests for strong non-circularity: polynomial, but it may find
  // a cycle that no tree has.
  CircularityTest(const Definition& definition, bool merges)
      : definition(definition), merges(merges), summaries(definition.attributes.size()) {
    for (SymbolId symbol = 0; symbol < summaries.size(); ++symbol)
      if (definition.grammar.isTerminal(symbol)) summaries[symbol].emplace_back();
  }

  Circularity run() {
    while (std::exchange(grew, false))
      for (const Alternative& alternative : llvm::reverse(definition.alternatives))
        if (Circularity found = tryAllChoices(alternative); found.verdict != Verdict::NonCircular)
          return found;
    return {};
  }

private:
  Circularity tryAllChoices(const Alternative& alternative) {
    std::vector<std::vector<Summary>> options;  // Copies, because the head may be in the body.
    for (const Occurrence& occurrence : llvm::drop_begin(alternative.occurrences)) {
      options.push_back(summaries[occurrence.symbol]);
      if (options.back().empty()) return {};
    }
    std::vector<size_t> choice(options.size());
    do {
      if (!merges && ++steps > mostCircularitySteps) return {Verdict::Undecided};
      ProductionGraph graph(definition, alternative);
      for (size_t index = 0; index < choice.size(); ++index)
        graph.addSubtree(index + 1, options[index][choice[index]]);
      graph.findPaths();
      if (std::string cycle = graph.cycle(); !cycle.empty()) return {Verdict::Circular, std::move(cycle)};
      record(summaries[alternative.occurrences[0].symbol], graph.summary());
    } while (advance(choice, options));
    return {};
  }

  static bool advance(std::vector<size_t>& choice, const std::vector<std::vector<Summary>>& options) {
    for (size_t index = 0; index < choice.size(); ++index) {
      if (++choice[index] < options[index].size()) return true;
      choice[index] = 0;
    }
    return false;
  }

  // A summary that is part of another can close no cycle that the other does not, so only the largest are
  // kept.
  void record(std::vector<Summary>& known, Summary summary) {
    if (llvm::any_of(known, [&](const Summary& other) { return !summary.test(other); })) return;
    if (merges && !known.empty()) summary |= known[0];
    llvm::erase_if(known, [&](const Summary& other) { return !other.test(summary); });
    known.push_back(std::move(summary));
    grew = true;
  }

  const Definition& definition;
  bool merges;
  std::vector<std::vector<Summary>> summaries;  // By symbol.
  size_t steps = 0;
  bool grew = true;
};

}  // namespace

Circularity testCircularity(const Definition& definition) {
  if (CircularityTest(definition, /*merges=*/true).run().verdict == Verdict::NonCircular) return {};
  return CircularityTest(definition, /*merges=*/false).run();
}

}  // namespace pasc::sdd
