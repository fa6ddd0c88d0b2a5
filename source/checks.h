// Which run-time checks a program is compiled with.
#pragma once

#include <cstdint>

namespace pasc {

enum class CheckLevel : uint8_t { None, Safe, All };

struct Checks {
  bool index = false;
  bool nil = false;
  bool division = false;
  bool io = false;
  bool stack = false;
  bool range = false;
  bool overflow = false;
  bool realOperations = false;

  static constexpr Checks of(CheckLevel level) {
    const bool safe = level != CheckLevel::None;
    const bool all = level == CheckLevel::All;
    // Without its check a failed write would lose data in silence, so no level turns `io` off.
    return {.index = safe,
            .nil = safe,
            .division = safe,
            .io = true,
            .stack = safe,
            .range = all,
            .overflow = all,
            .realOperations = all};
  }
};

}  // namespace pasc
