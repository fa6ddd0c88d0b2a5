// A dialect is a set of features. There is one grammar: it asks the dialect wherever they differ.
#pragma once

#include <bitset>
#include <cstdint>

#include "source/checks.h"
#include "source/diagnostics.h"

namespace pasc {

enum class Standard : uint8_t { Fpc, Iso7185 };

enum class Feature : uint8_t {
#define FEATURE(id, description) id,
#include "lexer/features.def"
  Count
};

class Dialect {
public:
  explicit Dialect(Standard standard);

  bool has(Feature feature) const { return features[static_cast<size_t>(feature)]; }

  void set(Feature feature, bool isOn) { features[static_cast<size_t>(feature)] = isOn; }

  // As {$mode} does. False if there is no such mode.
  bool setMode(llvm::StringRef mode);

  // Reports a feature that this dialect lacks. The caller goes on as if it had it.
  void require(Feature feature, Span use, Diagnostics& diagnostics) const;

  // No field of a record is aligned to more than this, as {$packrecords} says.
  static constexpr uint8_t naturalAlignment = 16;
  uint8_t fieldAlignment = naturalAlignment;

private:
  std::bitset<static_cast<size_t>(Feature::Count)> features;
};

CheckLevel defaultCheckLevel(Standard standard);

}  // namespace pasc
