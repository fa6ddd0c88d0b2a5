// A table of the live blocks of the heap, for the leak check and for the list of --leaks.
#pragma once

#include <cstddef>
#include <cstdint>
#include <span>
#include "runtime/memory/leak_check.h"
#include "runtime/runtime.h"

namespace pasc::runtime {

// A hash table with linear probing, keyed by address.
class BlockTable {
public:
  struct Entry {
    // The address is kept negated, or valgrind would take every block for reachable. Zero marks an empty
    // slot.
    uintptr_t key;
    size_t size;
    BlockKind kind;
    bool isReachable;
    Entry* nextToScan;
    const Site* origin;
    const char* typeName;

    bool isEmpty() const { return key == 0; }
    char* block() const { return reinterpret_cast<char*>(-key); }  // NOLINT(performance-no-int-to-ptr)
  };

  Entry& add(const void* block, size_t size, BlockKind kind);
  // Returns null if no block starts at that address.
  Entry* find(uintptr_t address);
  void remove(Entry& entry);
  // Includes the empty slots.
  std::span<Entry> slots() { return {entries, capacity}; }
  void clear();

private:
  size_t homeOf(uintptr_t key) const;
  size_t after(size_t index) const { return (index + 1) & (capacity - 1); }
  Entry& slotFor(uintptr_t key);
  void grow();

  Entry* entries = nullptr;
  size_t capacity = 0;  // Zero or a power of two.
  size_t count = 0;
};

}  // namespace pasc::runtime
