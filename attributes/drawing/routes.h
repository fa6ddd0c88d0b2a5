// The ways that dependency arrows take between the labels.
#pragma once

#include "attributes/drawing/layout.h"

namespace pasc::attributes {

struct Point {
  int x;
  int y;
};

struct Route {
  llvm::SmallVector<Point, 4> curve;  // Its start, then three points for each cubic Bézier piece.
  Point tip;                          // Of the arrowhead, which begins where the curve ends.
};

// One for each of `shown.dependencies`.
std::vector<Route> routeArrows(const ShownTree& shown, const Layout& layout);

}  // namespace pasc::attributes
