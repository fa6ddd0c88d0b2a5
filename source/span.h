// Places in the source text.
#pragma once

#include <cstdint>

namespace pasc {

// All files of a compilation share one run of positions, so that 32 bits name both file and byte.
// Position 0 is in no file: it is where predeclared names stand.
using Position = uint32_t;

struct Span {
  Position begin = 0;
  Position end = 0;

  explicit operator bool() const { return begin != 0; }
  Span to(Span last) const { return {begin, last.end}; }
  Span after() const { return {end, end}; }
  bool contains(Position position) const { return begin <= position && position < end; }
};

}  // namespace pasc
