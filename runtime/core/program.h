// What is known about the running program.
#pragma once

#include <span>

#include "runtime/core/text_buffer.h"
#include "runtime/runtime.h"

namespace pasc::runtime {

struct Program {
  std::span<char*> arguments;  // The first is the program's name.
  const Site* sites = nullptr;
  const char* strings = nullptr;
  Conventions conventions = Conventions::FreePascal;
  void (*body)() = nullptr;
  void (*finalize)() = nullptr;
  bool callsC = false;
  // Runs once on every way out, before the files are flushed. A signal handler may be its caller.
  void (*atExit)() = nullptr;
  // Null unless --leaks was given. Other programs thus do not link what prints the list.
  void (*listUndisposed)() = nullptr;
  // Null unless there is shadow memory, for the same reason.
  void (*retireInstance)(void* instance) = nullptr;
  void (*describeFreed)(TextBuffer& out, const void* address) = nullptr;
};

extern constinit Program program;

// Lowers the limit of the stack, so that exit procedures can run even after it has overflowed.
void leaveStackForFinalizers();

inline bool followsIso() { return program.conventions != Conventions::FreePascal; }
inline bool isStrictlyIso() { return program.conventions == Conventions::Iso; }

}  // namespace pasc::runtime
