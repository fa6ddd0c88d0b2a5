// Tests the geometry of drawings on random trees.
#include <gtest/gtest.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/Sequence.h>

#include <climits>
#include <random>

#include "attributes/drawing/routes.h"
#include "tests/unit/attributes/tree_building.h"

namespace pasc::attributes {
namespace {

using enum AttributeKind;

AnnotatedTree randomTree(unsigned seed) {
  std::mt19937 random(seed);
  const auto word = [&] { return std::string(1 + random() % 20, 'x'); };
  AnnotatedTree tree;
  tree.addNode(word());
  while (tree.nodes.size() < 20) addChild(tree, random() % tree.nodes.size(), word());
  while (tree.attributes.size() < 30) {
    const AttributeId id = compute(tree, random() % 20, {static_cast<AttributeKind>(random() % 3), word()});
    tree.dependencies.push_back({static_cast<AttributeId>(random() % 30), id});
  }
  return tree;
}

TEST(TreeLayout, KeepsEverythingInOrderFromLeftToRight) {
  for (const unsigned seed : llvm::seq(50U)) {
    const AnnotatedTree tree = randomTree(seed);
    const ShownTree shown(tree, true);
    const Layout layout = layOut(shown);
    std::vector<int> taken(layout.rows.size(), INT_MIN);
    const auto expectNext = [&](const Label& label) {
      EXPECT_LT(std::exchange(taken[label.row], label.right()), label.left - label.badgeWidth / 2) << seed;
    };
    for (const NodeId node : shown.nodes) {
      for (const AttributeId id : shown.attributesOf(node, Inherited)) expectNext(layout.attributes[id]);
      expectNext(layout.symbols[node]);
      for (const AttributeKind kind : {Synthesized, Action})
        for (const AttributeId id : shown.attributesOf(node, kind)) expectNext(layout.attributes[id]);
    }
  }
}

bool crossesNode(const Layout& layout, llvm::ArrayRef<Point> piece) {
  return llvm::any_of(llvm::seq(1, 20), [&](int step) {
    const double t = step / 20.0;
    const double u = 1 - t;
    const auto along = [&](int Point::* axis) {
      return u * u * u * piece[0].*axis + 3 * u * t * (u * piece[1].*axis + t * piece[2].*axis) +
             t * t * t * piece[3].*axis;
    };
    const double x = along(&Point::x);
    const double y = along(&Point::y);
    return llvm::any_of(layout.rows, [&](const Row& row) {
      return row.top < y && y < row.bottom() &&
             llvm::any_of(row.nodes, [&](Extent node) { return node.left < x && x < node.right; });
    });
  });
}

TEST(TreeLayout, KeepsArrowsOffTheLabels) {
  for (const unsigned seed : llvm::seq(50U)) {
    const AnnotatedTree tree = randomTree(seed);
    const ShownTree shown(tree, true);
    const Layout layout = layOut(shown);
    for (const Route& route : routeArrows(shown, layout))
      for (llvm::ArrayRef<Point> rest = route.curve; rest.size() > 1; rest = rest.drop_front(3))
        EXPECT_FALSE(crossesNode(layout, rest)) << seed;
  }
}

}  // namespace
}  // namespace pasc::attributes
