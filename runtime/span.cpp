// Slicing and comparing spans, and joining them into strings of fixed size.
#include "runtime/span.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <span>

#include "runtime/heap.h"
#include "runtime/text_buffer.h"

namespace pasc::runtime {
namespace {

std::string_view join(std::span<char> storage, std::span<const Span> parts) {
  TextBuffer joined(storage);
  for (Span part : parts) joined.append(textOf(part));
  return joined.text();
}

// Returns the length. Several parts go by way of a copy, as one could overwrite the source of the next.
size_t store(std::span<char> target, std::span<const Span> parts) {
  if (parts.size() == 1) {
    size_t length = std::min<size_t>(parts[0].length, target.size());
    if (length > 0) std::memmove(target.data(), parts[0].data, length);
    return length;
  }
  char small[UINT8_MAX];
  char* storage = target.size() <= sizeof small ? small : static_cast<char*>(allocateOrStop(target.size()));
  size_t length = join({storage, target.size()}, parts).size();
  std::memcpy(target.data(), storage, length);
  if (storage != small) std::free(storage);
  return length;
}

}  // namespace

std::pair<Span, Span> splitAround(Span whole, int64_t start, int64_t removed, int64_t elementSize) {
  int64_t first = std::clamp<int64_t>(start, 0, whole.length);
  int64_t next = start < 0 ? 0 : first + std::clamp<int64_t>(removed, 0, whole.length - first);
  return {{whole.data, first}, {whole.data + next * elementSize, whole.length - next}};
}

Span pas_slice(const char* data, int64_t length, int64_t start, int64_t count, int64_t elementSize) {
  int64_t first = std::clamp<int64_t>(start, 0, length);
  return {data + first * elementSize, std::clamp<int64_t>(count, 0, length - first)};
}

int32_t pas_compare_text(const char* left, int64_t leftLength, const char* right, int64_t rightLength) {
  int order = textOf({left, leftLength}).compare(textOf({right, rightLength}));
  return (order > 0) - (order < 0);
}

int64_t pas_text_length(const char* text, int64_t most) {
  return text != nullptr ? static_cast<int64_t>(strnlen(text, most)) : 0;
}

void pas_concat_short(uint8_t* string, int64_t capacity, const Span* parts, int64_t count) {
  string[0] = store(std::span(reinterpret_cast<char*>(string + 1), capacity), std::span(parts, count));
}

void pas_concat_chars(char* array, int64_t size, const Span* parts, int64_t count) {
  size_t length = store(std::span(array, size), std::span(parts, count));
  std::fill(array + length, array + size, '\0');
}

void pas_splice_short(uint8_t* string, int64_t capacity, int64_t start, int64_t removed, const char* data,
                      int64_t length) {
  auto [before, after] = splitAround({reinterpret_cast<char*>(string + 1), string[0]}, start, removed, 1);
  const Span parts[] = {before, {data, length}, after};
  pas_concat_short(string, capacity, parts, std::ssize(parts));
}

}  // namespace pasc::runtime
