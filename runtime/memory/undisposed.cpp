#include "runtime/memory/undisposed.h"

#include <algorithm>
#include <tuple>
#include <utility>

#include "runtime/core/class_table.h"
#include "runtime/core/program.h"
#include "runtime/core/report.h"
#include "runtime/io/stream.h"
#include "runtime/memory/block_table.h"
#include "runtime/numbers/format.h"

namespace pasc::runtime {
namespace {

using Entry = BlockTable::Entry;

constinit BlockTable undisposed;

// The name of a class is a short string.
std::string_view typeNameOf(const Entry& entry) {
  if (entry.typeName == nullptr) return "";
  return entry.kind == BlockKind::Instance ? textOfShortString(entry.typeName) : entry.typeName;
}

// Blocks with the same key share a line of the list.
auto keyOf(const Entry& entry) {
  const Site place = entry.origin != nullptr ? *entry.origin : Site{};
  return std::tuple(place.fileName, place.line, place.column, typeNameOf(entry));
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
  const bool isInstance = first.kind == BlockKind::Instance;
  const bool hasType = first.typeName != nullptr;
  appendCount(out, blocks.size(), isInstance ? "instance" : hasType ? "variable" : "untyped block");
  if (hasType) out.append({isInstance ? " of `" : " of type `", typeNameOf(first), "`"});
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

void pas_note_instance(const void* instance, int32_t site) {
  if (program.listUndisposed == nullptr || instance == nullptr) return;
  Entry* entry = undisposed.find(reinterpret_cast<uintptr_t>(instance));
  if (entry == nullptr) return;
  entry->kind = BlockKind::Instance;
  entry->origin = siteAt(site);
  entry->typeName = tableOf(instance)->name;
}

void forgetOrigin(const void* block) {
  if (program.listUndisposed == nullptr || block == nullptr) return;
  if (Entry* entry = undisposed.find(reinterpret_cast<uintptr_t>(block))) undisposed.remove(*entry);
}

}  // namespace pasc::runtime
