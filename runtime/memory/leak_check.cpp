#include "runtime/memory/leak_check.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <utility>
#include "runtime/core/text_buffer.h"
#include "runtime/io/stream.h"
#include "runtime/memory/block_table.h"
#include "runtime/memory/counted_references.h"
#include "runtime/memory/small_blocks.h"
#include "runtime/numbers/format.h"

namespace pasc::runtime {
namespace {

using Entry = BlockTable::Entry;

constinit BlockTable liveBlocks;

const Header& headerIn(const Entry& entry) { return *reinterpret_cast<const Header*>(entry.block()); }

bool isLeaked(const Entry& entry) { return entry.kind == BlockKind::Counted && !entry.isReachable; }

// The part of a block in which references may be stored.
std::span<const char> contentsOf(const Entry& entry) {
  if (entry.kind == BlockKind::Variable) return {entry.block(), entry.size};
  const Header& header = headerIn(entry);
  if (header.element == nullptr) return {};
  return {entry.block() + sizeof(Header), static_cast<size_t>(header.length * header.element->size)};
}

// The type of a variable is not known here, so any bytes that look like a reference count as one. Every
// offset is tried, because the fields of a packed record are not aligned.
void markReferencesIn(std::span<const char> contents, Entry*& toScan) {
  for (size_t offset = 0; offset + sizeof(uintptr_t) <= contents.size(); ++offset) {
    uintptr_t reference = 0;
    std::memcpy(&reference, contents.data() + offset, sizeof reference);
    Entry* target = liveBlocks.find(reference - sizeof(Header));
    if (target == nullptr || !isLeaked(*target)) continue;
    target->isReachable = true;
    target->nextToScan = std::exchange(toScan, target);
  }
}

// A program need not dispose of its variables, and what they still refer to is no leak of the compiler's.
void markWhatVariablesReach() {
  Entry* toScan = nullptr;
  for (const Entry& entry : liveBlocks.slots())
    if (!entry.isEmpty() && entry.kind == BlockKind::Variable) markReferencesIn(contentsOf(entry), toScan);
  while (toScan != nullptr) {
    const Entry* entry = std::exchange(toScan, toScan->nextToScan);
    markReferencesIn(contentsOf(*entry), toScan);
  }
}

// A block does not record whether it is a string, so its start is quoted if it looks like text.
void appendBlock(TextBuffer& out, const Entry& entry) {
  constexpr int64_t longestQuotation = 40;
  const Header& header = headerIn(entry);
  out.append("  length ");
  out.append(IntegerText(header.length).text());
  out.append(", reference count ");
  out.append(IntegerText(header.references).text());
  const std::string_view start =
      textOf({entry.block() + sizeof(Header), std::min(header.length, longestQuotation)});
  if (header.element == nullptr &&
      std::ranges::all_of(start, [](char byte) { return byte >= ' ' && byte <= '~'; })) {
    out.append(": '");
    out.append(start);
    out.append('\'');
  }
  out.append('\n');
}

void printLeaks(int64_t count) {
  constexpr int mostListed = 10;
  char storage[2048];
  TextBuffer out(storage);
  out.append("heap check: ");
  out.append(IntegerText(count).text());
  out.append(count == 1 ? " string or dynamic array was" : " strings or dynamic arrays were");
  out.append(" never released\n");
  int listed = 0;
  for (const Entry& entry : liveBlocks.slots())
    if (isLeaked(entry) && listed++ < mostListed) appendBlock(out, entry);
  writeFully(platform::standardError, out.text());
}

}  // namespace

constinit bool isCheckingLeaks = false;

void startLeakCheckIfAsked() {
  const char* setting = std::getenv("PASC_CHECK_HEAP");
  isCheckingLeaks = setting != nullptr && std::string_view(setting) == "1";
  if (isCheckingLeaks) smallBlocks.close();
}

void abandonLeakCheck() {
  if (std::exchange(isCheckingLeaks, false)) liveBlocks.clear();
}

void addLiveBlock(void* block, size_t size, BlockKind kind) { liveBlocks.add(block, size, kind); }

BlockKind removeLiveBlock(void* block) {
  Entry* entry = liveBlocks.find(reinterpret_cast<uintptr_t>(block));
  if (entry == nullptr) return BlockKind::Variable;
  const BlockKind kind = entry->kind;
  liveBlocks.remove(*entry);
  return kind;
}

bool reportLeaks() {
  if (!std::exchange(isCheckingLeaks, false)) return false;
  if (std::ranges::any_of(liveBlocks.slots(), isLeaked)) markWhatVariablesReach();
  const int64_t count = std::ranges::count_if(liveBlocks.slots(), isLeaked);
  if (count > 0) printLeaks(count);
  liveBlocks.clear();
  return count > 0;
}

}  // namespace pasc::runtime
