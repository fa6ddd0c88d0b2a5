// Arrows leave and enter labels only at the top or bottom, bend only in the channels, and pass other rows
// only between two nodes. So they cross no label.
#include "attributes/drawing/routes.h"

#include <llvm/ADT/STLExtras.h>

#include <algorithm>
#include <cmath>
#include <map>

namespace pasc::attributes {
namespace {

constexpr int arrowheadLength = 8;
constexpr int cornerWidth = 8;  // Of a label's rounded corner, where no arrow ends.
// A longer arrow runs straight behind the labels, which keeps the drawing's size linear.
constexpr int mostRowsAvoided = 24;

// The values are the direction of y away from the label.
enum Side : int8_t { Top = -1, Bottom = 1 };

// Where an arrow meets a label.
struct Port {
  const Label* label;
  Side side;
  int x = 0;
};

struct Arrow {
  Port from;
  Port to;
};

Arrow arrowFor(const Dependency& edge, const ShownTree& shown, const Layout& layout) {
  const Label* from = &layout.attributes[edge.from];
  const Label* to = &layout.attributes[edge.to];
  if (from->row < to->row) return {{from, Bottom}, {to, Top}};
  if (from->row > to->row) return {{from, Top}, {to, Bottom}};
  // An arc lies on the side of the production whose rule it shows.
  const Attribute& target = shown.tree.attributes[edge.to];
  const bool isOwnRule =
      shown.tree.attributes[edge.from].node == target.node && target.kind != AttributeKind::Inherited;
  const Side side = isOwnRule ? Bottom : Top;
  return {{from, side}, {to, side}};
}

// Ports in this order from left to right keep the arrows of one label from crossing: arcs take the outer
// places, and the shorter an arc, the further out.
std::pair<int, int> rankOf(const Port& port, const Port& other) {
  const int distance = other.label->middle() - port.label->middle();
  if (port.label->row != other.label->row) return {0, distance};
  return {distance < 0 ? -1 : 1, -distance};
}

void spreadPorts(std::vector<Arrow>& arrows) {
  using RankedPort = std::pair<std::pair<int, int>, Port*>;
  std::map<std::pair<const Label*, Side>, llvm::SmallVector<RankedPort, 2>> sides;
  for (auto& [from, to] : arrows) {
    sides[{from.label, from.side}].emplace_back(rankOf(from, to), &from);
    sides[{to.label, to.side}].emplace_back(rankOf(to, from), &to);
  }
  for (auto& ports : llvm::make_second_range(sides)) {
    llvm::sort(ports);
    for (const auto [index, port] : llvm::enumerate(llvm::make_second_range(ports))) {
      const size_t room = port->label->width - 2 * cornerWidth;
      port->x =
          port->label->left + cornerWidth + static_cast<int>(room * (2 * index + 1) / (2 * ports.size()));
    }
  }
}

int edgeOf(const Row& row, Side side) { return side == Top ? row.top : row.bottom(); }

// The place nearest to `x` where a line can pass through `row`.
int passageNear(const Row& row, int x) {
  constexpr int clearance = gapBetweenNodes / 2;
  const auto node =
      llvm::partition_point(row.nodes, [&](Extent extent) { return extent.right + clearance <= x; });
  if (node == row.nodes.end() || x <= node->left - clearance) return x;
  return x - node->left < node->right - x ? node->left - clearance : node->right + clearance;
}

// Goes on to `end`, leaving and arriving vertically.
void bendTo(Route& route, Point end) {
  const Point start = route.curve.back();
  const int middle = (start.y + end.y) / 2;
  route.curve.append({{start.x, middle}, {end.x, middle}, end});
}

void passRows(Route& route, const Arrow& arrow, const Layout& layout) {
  const int first = arrow.from.label->row;
  const int steps = std::abs(static_cast<int>(arrow.to.label->row) - first);
  if (steps > mostRowsAvoided) return;
  for (int step = 1; step < steps; ++step) {
    const Row& row = layout.rows[first + step * arrow.from.side];
    const int previous = route.curve.back().x;
    const int x = passageNear(row, previous + (arrow.to.x - previous) / (steps - step + 1));
    bendTo(route, {x, edgeOf(row, arrow.to.side)});
    bendTo(route, {x, edgeOf(row, arrow.from.side)});
  }
}

// Ends the route by way of two control points, stopping short to leave room for the arrowhead.
void finish(Route& route, Point first, Point second) {
  const double scale = arrowheadLength / std::hypot(second.x - route.tip.x, second.y - route.tip.y);
  const auto towards = [&](int from, int to) {
    return from + static_cast<int>(std::lround((to - from) * scale));
  };
  route.curve.append({first, second, {towards(route.tip.x, second.x), towards(route.tip.y, second.y)}});
}

Route routeOf(const Arrow& arrow, const Layout& layout) {
  const auto pointOf = [&](Port port) {
    return Point{port.x, edgeOf(layout.rows[port.label->row], port.side)};
  };
  Route route{{pointOf(arrow.from)}, pointOf(arrow.to)};
  passRows(route, arrow, layout);
  const Point start = route.curve.back();
  const Point tip = route.tip;
  const int run = tip.x - start.x;
  const bool isArc = arrow.from.side == arrow.to.side;
  const int rise =
      isArc ? std::min(lowestChannel / 2 + std::abs(run) / 16, lowestChannel) : std::abs(tip.y - start.y) / 2;
  const int lean = std::clamp(run / 4, -2 * rise, 2 * rise);
  const int startLean = route.curve.size() == 1 ? lean : 0;  // No kink after passing a row.
  finish(route, {start.x + startLean, start.y + rise * arrow.from.side},
         {tip.x - lean, tip.y + rise * arrow.to.side});
  return route;
}

}  // namespace

std::vector<Route> routeArrows(const ShownTree& shown, const Layout& layout) {
  std::vector<Arrow> arrows;
  arrows.reserve(shown.dependencies.size());
  for (const Dependency& edge : shown.dependencies) arrows.push_back(arrowFor(edge, shown, layout));
  spreadPorts(arrows);
  std::vector<Route> routes;
  routes.reserve(arrows.size());
  for (const Arrow& arrow : arrows) routes.push_back(routeOf(arrow, layout));
  return routes;
}

}  // namespace pasc::attributes
