#include "runtime/memory/shadow_memory.h"

#include <algorithm>
#include <cstring>
#include <span>

#include "runtime/core/class_table.h"
#include "runtime/core/program.h"
#include "runtime/core/report.h"
#include "runtime/io/file.h"
#include "runtime/memory/heap.h"
#include "runtime/memory/small_blocks.h"
#include "runtime/memory/undisposed.h"
#include "runtime/numbers/format.h"
#include "runtime/platform/memory.h"

namespace pasc::runtime {
namespace {

// The size of shadow memory. Addresses are mapped to it modulo this size, and no two regions of a process
// collide under that mapping. Only the pages that are touched cost memory.
constexpr uint64_t shadowSize = uint64_t{1} << 44;
// Generated code clears a variable's shadow bytes without a bounds check, so this much extra is mapped after
// the end.
constexpr uint64_t slack = uint64_t{1} << 31;

uint8_t noShadow[1024];

bool hasShadowMemory() { return pas_shadow_mask != 0; }
uint8_t* shadowOf(const void* address) {
  return pas_shadow + (reinterpret_cast<uintptr_t>(address) & pas_shadow_mask);
}

// The word before a heap variable is malloc's header, so its shadow bytes are free to record the variants
// given to New.
uint8_t* variantsSlot(const void* variable) { return shadowOf(variable) - sizeof(int64_t); }

struct Retired {
  void* variable;
  int64_t size;
  const ClassTable* table;  // Null unless it was an instance.
  const Site* freedAt;      // Null if that is not known.
};

constexpr size_t retiredLimit = size_t{1} << 16;
constexpr int64_t retiredBytesLimit = int64_t{64} << 20;
Retired retired[retiredLimit];
size_t oldest = 0;
size_t retiredCount = 0;
int64_t retiredBytes = 0;

void freeOldest() {
  auto [variable, size, table, freedAt] = retired[oldest];
  pas_mark(variable, size, static_cast<int32_t>(Mark::Defined));
  pas_note_variants(variable, 0);
  pas_dispose(variable);
  oldest = (oldest + 1) % retiredLimit;
  --retiredCount;
  retiredBytes -= size;
}

void retire(Retired entry) {
  forgetOrigin(entry.variable);
  while (retiredCount == retiredLimit || retiredBytes > retiredBytesLimit) freeOldest();
  pas_mark(entry.variable, entry.size, static_cast<int32_t>(Mark::Disposed));
  retired[(oldest + retiredCount++) % retiredLimit] = entry;
  retiredBytes += entry.size;
}

void retireInstance(void* instance) {
  const ClassTable* table = tableOf(instance);
  retire({instance, table->instanceSize, table,
          pas_freeing_site != callersSite ? siteAt(pas_freeing_site) : nullptr});
}

// An interface points into the middle of its instance.
const Retired* retiredAround(const void* address) {
  for (size_t age = 0; age < retiredCount; ++age) {
    const Retired& entry = retired[(oldest + age) % retiredLimit];
    if (address >= entry.variable && address < static_cast<char*>(entry.variable) + entry.size) return &entry;
  }
  return nullptr;
}

void describeFreed(TextBuffer& out, const void* address) {
  const Retired* entry = retiredAround(address);
  if (entry == nullptr || entry->table == nullptr) return out.append("memory that has been disposed of");
  out.append({"an instance of `", textOfShortString(entry->table->name), "` that "});
  if (entry->freedAt == nullptr) return out.append("has been freed");
  out.append({"was freed at ", program.strings + entry->freedAt->fileName, ":",
              IntegerText(uint64_t{entry->freedAt->line}).text()});
}

const char** references = nullptr;
int64_t referenceRoom = 0;

}  // namespace

uint8_t* pas_shadow = noShadow;
uint64_t pas_shadow_mask = 0;
int64_t pas_reference_count = 0;
int32_t pas_freeing_site = callersSite;

void pas_track_start() {
  smallBlocks.close();  // variantsSlot needs a header before each block, and small blocks have none.
  void* memory = platform::mapSparseMemory(shadowSize + slack);
  if (memory == nullptr) {
    writeFully(platform::standardError,
               "warning: --checks=all cannot see disposed or undefined variables here, because the address "
               "space is limited (ulimit -v)\n");
    return;
  }
  pas_shadow = static_cast<uint8_t*>(memory);
  pas_shadow_mask = shadowSize - 1;
  program.retireInstance = retireInstance;
  program.describeFreed = describeFreed;
}

void pas_mark(const void* address, int64_t size, int32_t mark) {
  if (hasShadowMemory()) std::memset(shadowOf(address), mark, size);
}

int32_t pas_is_marked(const void* address, int64_t size) {
  return hasShadowMemory() &&
         std::ranges::any_of(std::span(shadowOf(address), size), [](uint8_t mark) { return mark != 0; });
}

void pas_note_variants(const void* variable, int64_t variants) {
  if (hasShadowMemory()) std::memcpy(variantsSlot(variable), &variants, sizeof variants);
}

int64_t pas_variants_of(const void* variable, int64_t ifUnknown) {
  int64_t variants = ifUnknown;
  if (hasShadowMemory()) std::memcpy(&variants, variantsSlot(variable), sizeof variants);
  return variants;
}

void pas_retire(void* variable, int64_t size) {
  retire({variable, std::max<int64_t>(size, 1), nullptr, nullptr});
}

void pas_refer(const void* address) {
  if (pas_reference_count == referenceRoom) {
    referenceRoom = std::max<int64_t>(2 * referenceRoom, 64);
    references =
        static_cast<const char**>(resizeBlock(static_cast<void*>(references), referenceRoom * sizeof(void*)));
  }
  references[pas_reference_count++] = static_cast<const char*>(address);
}

// Only the most recent references are searched, so that deep recursion does not make each check slow.
int32_t pas_is_referred_to(const void* address, int64_t size) {
  constexpr int64_t searched = 64;
  const auto* first = static_cast<const char*>(address);
  return std::ranges::any_of(
      std::span(references, pas_reference_count).last(std::min(pas_reference_count, searched)),
      [&](const char* reference) { return reference >= first && reference < first + size; });
}

int32_t pas_buffer_is_referred_to(File** variable) {
  const File* file = *variable;
  return file != nullptr && pas_is_referred_to(file->buffer, static_cast<int64_t>(file->bufferSize));
}

}  // namespace pasc::runtime
