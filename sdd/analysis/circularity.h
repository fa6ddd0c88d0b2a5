// Decides whether any parse tree has a cycle among its attributes.
#pragma once

#include "sdd/definition.h"

namespace pasc::sdd {

constexpr size_t mostCircularitySteps = 200'000;

struct Circularity {
  enum class Verdict : uint8_t { NonCircular, Circular, Undecided };

  Verdict verdict = Verdict::NonCircular;
  std::string cycle;
};

Circularity testCircularity(const Definition& definition);

}  // namespace pasc::sdd
