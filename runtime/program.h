// What pas_main was told about the running program.
#pragma once

#include <span>

#include "runtime/runtime.h"

namespace pasc::runtime {

struct Program {
  std::span<char*> arguments;  // The first is the program's name.
  const Site* sites = nullptr;
  const char* strings = nullptr;
  Conventions conventions = Conventions::FreePascal;
  void (*atExit)() = nullptr;
};

extern constinit Program program;

inline bool followsIso() { return program.conventions == Conventions::Iso; }

}  // namespace pasc::runtime
