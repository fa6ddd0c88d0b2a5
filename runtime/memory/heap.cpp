// Dynamic variables: small ones come from SmallBlocks, and the rest from the C library.
#include "runtime/memory/heap.h"

#include <algorithm>
#include <cstdlib>

#include "runtime/core/ending.h"
#include "runtime/core/fault.h"
#include "runtime/core/program.h"
#include "runtime/core/text_buffer.h"
#include "runtime/memory/bytes.h"
#include "runtime/memory/leak_check.h"
#include "runtime/memory/shadow_memory.h"
#include "runtime/memory/small_blocks.h"
#include "runtime/memory/undisposed.h"
#include "runtime/numbers/format.h"
#include "runtime/platform/memory.h"
#include "runtime/runtime.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

// A small block of this size is aligned for any type, as those of malloc are.
size_t alignedSize(size_t size) { return size <= SmallBlocks::largest ? (size + 15) / 16 * 16 : size; }

void raiseOutOfMemory(uint64_t size) {
  clearFault();  // This fault replaces a pending I/O fault, which the program may be ignoring.
  raiseFault(Fault::OutOfMemory, IntegerText(size).text());
}

void* orStop(void* memory, size_t size) {
  if (memory != nullptr) return memory;
  raiseOutOfMemory(size);
  stopWithPendingFault();
}

// The bytes of the program's blocks that came from malloc. The program may also free a block that C code
// allocated, which was never added here, so the subtraction stops at zero.
size_t bytesFromC = 0;
size_t mostBytesFromC = 0;

void* noteAllocated(void* block, size_t size, BlockKind kind) {
  bytesFromC += platform::usableSizeOf(block);
  mostBytesFromC = std::max(mostBytesFromC, bytesFromC);
  if (isCheckingLeaks && block != nullptr) addLiveBlock(block, size, kind);
  return block;
}

// Returns the kind that the leak check had recorded for the block.
BlockKind noteFreed(void* block) {
  forgetOrigin(block);
  bytesFromC -= std::min(bytesFromC, platform::usableSizeOf(block));
  return isCheckingLeaks ? removeLiveBlock(block) : BlockKind::Variable;
}

[[gnu::noinline]] void freeToC(void* block) {
  noteFreed(block);
  std::free(block);
}

// calloc is quicker than malloc and memset: the system zeroes a large block's pages when they are first
// touched.
[[gnu::noinline]] void* newFromC(size_t size, BlockKind kind) {
  void* block = noteAllocated(std::calloc(1, size), size, kind);
  if (block == nullptr && !pas_nil_if_heap_is_full) raiseOutOfMemory(size);
  return block;
}

void* allocate(size_t size, BlockKind kind) {
  void* block = smallBlocks.take(alignedSize(size));
  return block != nullptr ? block : orStop(noteAllocated(std::malloc(size), size, kind), size);
}

[[gnu::always_inline]] inline void* allocateZeroed(int64_t size, BlockKind kind) {
  // Even a variable of an empty type needs an address that is not nil.
  size_t wanted = std::max<int64_t>(size, SmallBlocks::smallest);
  void* block = smallBlocks.take(wanted);
  if (block == nullptr) return newFromC(wanted, kind);
  zeroBytes(static_cast<char*>(block), wanted);
  return block;
}

void* allocateZeroedOrStop(size_t size, BlockKind kind) {
  return orStop(allocateZeroed(static_cast<int64_t>(alignedSize(size)), kind), size);
}

void* resizeInC(void* block, size_t size) {
  const BlockKind kind = noteFreed(block);
  return orStop(noteAllocated(std::realloc(block, size), size, kind), size);
}

}  // namespace

bool pas_nil_if_heap_is_full = false;

void* pas_new(int64_t size) { return allocateZeroed(size, BlockKind::Variable); }

void pas_dispose(void* variable) {
  if (smallBlocks.owns(variable))
    smallBlocks.giveBack(variable);
  else
    freeToC(variable);
}

void pas_free_instance(void* instance) {
  if (program.retireInstance != nullptr) return program.retireInstance(instance);
  pas_dispose(instance);
}

void* allocateCountedBlock(size_t size) { return allocate(size, BlockKind::Counted); }

void* allocateZeroedCountedBlock(size_t size) { return allocateZeroedOrStop(size, BlockKind::Counted); }

void* resizeBlock(void* block, size_t size) {
  if (block == nullptr) return allocate(size, BlockKind::Variable);
  if (!smallBlocks.owns(block)) return resizeInC(block, size);
  size_t oldSize = smallBlocks.sizeOf(block);
  if (alignedSize(size) == oldSize) return block;
  void* moved = std::memcpy(allocate(size, BlockKind::Variable), block, std::min(size, oldSize));
  smallBlocks.giveBack(block);
  return moved;
}

void* pas_get_memory(int64_t size) {
  if (!pas_nil_if_heap_is_full) return allocateZeroedOrStop(size, BlockKind::Variable);
  return size >= 0 ? pas_new(static_cast<int64_t>(alignedSize(size))) : nullptr;
}

// If the new block cannot be allocated, the old one is freed all the same, as in Free Pascal.
void* pas_resize_memory(void** memory, int64_t size) {
  if (size != 0 && !pas_nil_if_heap_is_full) return *memory = resizeBlock(*memory, size);
  void* moved = size != 0 ? pas_get_memory(size) : nullptr;
  if (moved != nullptr) moveBytes(moved, *memory, std::min<size_t>(size, pas_memory_size(*memory)));
  pas_dispose(*memory);
  return *memory = moved;
}

uint64_t pas_memory_size(void* memory) {
  return smallBlocks.owns(memory) ? smallBlocks.sizeOf(memory) : platform::usableSizeOf(memory);
}

uint64_t pas_heap_used() { return smallBlocks.bytesInUse() + bytesFromC; }
uint64_t pas_heap_size() { return smallBlocks.bytesInPages() + bytesFromC; }
uint64_t pas_heap_peak() { return smallBlocks.bytesInPages() + mostBytesFromC; }

void* allocateOrStop(size_t size) { return orStop(std::calloc(1, std::max<size_t>(size, 1)), size); }

// The hint must cover all that malloc has mapped. Otherwise it splits the mapping, and realloc can no longer
// move it without copying.
void preferHugePages(void* block, size_t size) {
  if (size < 2 * hugePageSize) return;
  platform::adviseHugePages(block, platform::usableSizeOf(block));
}

char* newCString(std::initializer_list<std::string_view> parts) {
  size_t length = 0;
  for (std::string_view part : parts) length += part.size();
  char* string = static_cast<char*>(allocateOrStop(length + 1));
  TextBuffer text({string, length});
  for (std::string_view part : parts) text.append(part);
  return string;
}

}  // namespace pasc::runtime
