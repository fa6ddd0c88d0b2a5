// The check that PASC_CHECK_HEAP=1 switches on: when a program ends normally, its generated code must have
// released every ansistring and dynamic array.
#pragma once

#include <cstddef>
#include <cstdint>

namespace pasc::runtime {

// The exit status of a program that has leaked. No run-time error has this number.
constexpr int leakStatus = 240;

enum class BlockKind : uint8_t {
  Variable,  // From New or GetMem. Freeing it is up to the program.
  Counted,   // It has a reference count. Freeing it is up to the compiler.
  Instance,  // Of a class. Only the list of --leaks tells it from a variable.
};

// The check takes all memory from malloc, so the fast allocator of small blocks never tests this flag.
extern constinit bool isCheckingLeaks;

// Call this before the program allocates anything.
void startLeakCheckIfAsked();
// Ends the check without a report, because the program has done something after which a leak proves nothing.
void abandonLeakCheck();

void addLiveBlock(void* block, size_t size, BlockKind kind);
// Returns the block's kind. An unknown block counts as a variable.
BlockKind removeLiveBlock(void* block);

// Ends the check. Lists the leaked blocks on standard error, and returns whether there were any.
bool reportLeaks();

}  // namespace pasc::runtime
