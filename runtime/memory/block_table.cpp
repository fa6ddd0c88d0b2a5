#include "runtime/memory/block_table.h"

#include <algorithm>
#include <cstdlib>
#include "runtime/memory/heap.h"

namespace pasc::runtime {

BlockTable::Entry& BlockTable::add(const void* block, size_t size, BlockKind kind) {
  if (2 * count >= capacity) grow();
  const uintptr_t key = -reinterpret_cast<uintptr_t>(block);
  ++count;
  return slotFor(key) = {.key = key, .size = size, .kind = kind};
}

BlockTable::Entry* BlockTable::find(uintptr_t address) {
  if (count == 0) return nullptr;
  Entry& slot = slotFor(-address);
  return slot.isEmpty() ? nullptr : &slot;
}

// A search stops at an empty slot, so the entries that follow the new gap are inserted again.
void BlockTable::remove(Entry& entry) {
  entry = {};
  --count;
  for (size_t index = after(&entry - entries); !entries[index].isEmpty(); index = after(index)) {
    const Entry moved = entries[index];
    entries[index] = {};
    slotFor(moved.key) = moved;
  }
}

void BlockTable::clear() {
  std::free(entries);
  *this = {};
}

// Fibonacci hashing spreads addresses that differ by multiples of the alignment.
size_t BlockTable::homeOf(uintptr_t key) const {
  return (uint64_t{key} * 0x9E3779B97F4A7C15 >> 32) & (capacity - 1);
}

// Returns the slot that holds the key, or else the empty slot where it belongs.
BlockTable::Entry& BlockTable::slotFor(uintptr_t key) {
  size_t index = homeOf(key);
  while (!entries[index].isEmpty() && entries[index].key != key) index = after(index);
  return entries[index];
}

void BlockTable::grow() {
  const std::span<Entry> old = slots();
  const size_t newCapacity = std::max<size_t>(2 * capacity, 256);
  entries = static_cast<Entry*>(allocateOrStop(newCapacity * sizeof(Entry)));
  capacity = newCapacity;
  for (const Entry& entry : old)
    if (!entry.isEmpty()) slotFor(entry.key) = entry;
  std::free(old.data());
}

}  // namespace pasc::runtime
