#include "runtime/memory/undisposed.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "runtime/core/program.h"
#include "runtime/core/report.h"
#include "runtime/io/stream.h"
#include "runtime/memory/block_table.h"
#include "runtime/numbers/format.h"

namespace pasc::runtime {
namespace {

using Entry = BlockTable::Entry;

constinit BlockTable undisposed;

// Blocks with the same key share a line of the list.
auto keyOf(const Entry& entry) {
  const Site place = entry.origin != nullptr ? *entry.origin : Site{};
  return std::tuple(place.fileName, place.line, place.column,
                    std::string_view(entry.typeName != nullptr ? entry.typeName : ""));
}

void appendCount(TextBuffer& out, uint64_t count, std::string_view noun) {
  out.append({IntegerText(count).text(), " ", noun, count == 1 ? "" : "s"});
}

void appendBytes(TextBuffer& out, std::span<const Entry> blocks) {
  uint64_t bytes = 0;
  for (const Entry& entry : blocks) bytes += entry.size;
  appendCount(out, bytes, "byte");
}

void printGroup(std::span<const Entry> blocks) {
  const Entry& first = blocks.front();
  char storage[longestMessage];
  TextBuffer out(storage);
  if (first.origin != nullptr) appendPosition(out, *first.origin);
  out.append("leak: ");
  appendCount(out, blocks.size(), first.typeName != nullptr ? "variable" : "untyped block");
  if (first.typeName != nullptr) out.append({" of type `", first.typeName, "`"});
  out.append(", ");
  appendBytes(out, blocks);
  out.append("\n");
  if (first.origin != nullptr) appendExcerpt(out, *first.origin);
  writeFully(platform::standardError, out.text());
}

void printTotal(std::span<const Entry> blocks) {
  char storage[128];
  TextBuffer out(storage);
  if (blocks.empty()) {
    out.append("no leaks: everything was disposed of");
  } else {
    out.append("never disposed of: ");
    appendCount(out, blocks.size(), "block");
    out.append(", ");
    appendBytes(out, blocks);
  }
  out.append("\n");
  writeFully(platform::standardError, out.text());
}

// The table is not searched again, so it is sorted in place.
void printAllGroups() {
  const std::span<Entry> slots = undisposed.slots();
  const std::span<Entry> blocks(slots.begin(), std::ranges::remove_if(slots, &Entry::isEmpty).begin());
  std::ranges::sort(blocks, {}, keyOf);
  for (auto first = blocks.begin(); first != blocks.end();) {
    const auto end = std::ranges::upper_bound(first, blocks.end(), keyOf(*first), {}, keyOf);
    printGroup({std::exchange(first, end), end});
  }
  printTotal(blocks);
  undisposed.clear();
}

}  // namespace

void pas_list_undisposed() { program.listUndisposed = printAllGroups; }

void pas_note_origin(const void* block, int64_t size, const char* typeName, int32_t site) {
  if (program.listUndisposed == nullptr || block == nullptr) return;
  forgetOrigin(block);  // C code may have freed an earlier block at this address.
  Entry& entry = undisposed.add(block, size, BlockKind::Variable);
  entry.origin = siteAt(site);
  entry.typeName = typeName;
}

void forgetOrigin(const void* block) {
  if (program.listUndisposed == nullptr || block == nullptr) return;
  if (Entry* entry = undisposed.find(reinterpret_cast<uintptr_t>(block))) undisposed.remove(*entry);
}

}  // namespace pasc::runtime
