// Counting references, and making the values that they share.
#include "runtime/reference.h"

#include <algorithm>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "runtime/heap.h"
#include "runtime/span.h"

namespace pasc::runtime {
namespace {

template <typename OnReference, typename OnFile>
void visitParts(char* first, int64_t count, const Layout& layout, OnReference onReference, OnFile onFile) {
  for (char* value = first; count > 0; --count, value += layout.size) {
    switch (layout.kind) {
      case Layout::Kind::Reference: onReference(*reinterpret_cast<void**>(value)); break;
      case Layout::Kind::File: onFile(*reinterpret_cast<File**>(value)); break;
      case Layout::Kind::Composite:
        for (const Layout::Part& part : layout.parts())
          visitParts(value + part.offset, part.count, *part.layout, onReference, onFile);
    }
  }
}

bool isUnique(void* reference) { return reference != nullptr && headerOf(reference).references == 1; }

// Growing by a share of the length is what keeps repeated appending cheap.
int64_t withRoomToGrow(int64_t length) { return length + length / 2 + 8; }

// A size that overflows becomes one that no allocation can meet.
size_t blockSize(int64_t capacity, int64_t elementSize) {
  int64_t size = 0;
  bool overflows = __builtin_mul_overflow(capacity, elementSize, &size) ||
                   __builtin_add_overflow(size, sizeof(Header) + 1, &size);
  return overflows ? INT64_MAX : size;
}

// Makes a fresh block an empty value with one owner.
char* startValue(void* block, int64_t capacity, const Layout* element) {
  auto* header = static_cast<Header*>(block);
  *header = {.element = element, .capacity = capacity, .references = 1, .length = 0};
  return reinterpret_cast<char*>(header + 1);
}

void setLength(char* value, int64_t length, int64_t elementSize) {
  headerOf(value).length = length;
  value[length * elementSize] = '\0';
}

// The value must be unique, and have room.
void append(char* value, std::span<const Span> parts, int64_t elementSize) {
  int64_t length = headerOf(value).length;
  for (Span part : parts) {
    char* end = value + length * elementSize;
    std::copy_n(part.data, part.length * elementSize, end);
    pas_retain_parts(end, part.length, headerOf(value).element);
    length += part.length;
  }
  setLength(value, length, elementSize);
}

void replace(void** reference, void* value) { pas_release(std::exchange(*reference, value)); }

char* changeCapacity(char* value, int64_t capacity, int64_t elementSize) {
  auto* header = static_cast<Header*>(reallocateOrStop(&headerOf(value), blockSize(capacity, elementSize)));
  header->capacity = capacity;
  return reinterpret_cast<char*>(header + 1);
}

char* resizeUnique(char* value, int64_t length, int64_t elementSize) {
  auto [element, capacity, references, oldLength] = headerOf(value);
  if (length < oldLength) pas_release_parts(value + length * elementSize, oldLength - length, element);
  if (length > capacity)
    value = changeCapacity(value, std::max(length, withRoomToGrow(oldLength)), elementSize);
  else if (withRoomToGrow(length) < capacity / 4)
    value = changeCapacity(value, length, elementSize);
  if (length > oldLength) std::memset(value + oldLength * elementSize, 0, (length - oldLength) * elementSize);
  setLength(value, length, elementSize);
  return value;
}

void removeFromUnique(char* value, int64_t start, int64_t count, int64_t elementSize) {
  int64_t length = headerOf(value).length - count;
  char* gap = value + start * elementSize;
  pas_release_parts(gap, count, headerOf(value).element);
  std::memmove(gap, gap + count * elementSize, (length - start) * elementSize);
  setLength(value, length, elementSize);
}

}  // namespace

char* newAnsiString(std::string_view text) {
  void* string = nullptr;
  Span whole = spanOf(text);
  pas_concat(&string, &whole, 1, 1, nullptr);
  return static_cast<char*>(string);
}

void pas_retain(void* reference) {
  if (reference != nullptr && headerOf(reference).references != Header::constant)
    ++headerOf(reference).references;
}

void pas_release(void* reference) {
  if (reference == nullptr) return;
  Header& header = headerOf(reference);
  if (header.references == Header::constant) return;
  if (--header.references > 0) return;
  pas_release_parts(reference, header.length, header.element);
  std::free(&header);
}

void pas_retain_parts(void* first, int64_t count, const Layout* layout) {
  if (layout == nullptr) return;
  visitParts(static_cast<char*>(first), count, *layout, pas_retain, [](File*& file) { file = nullptr; });
}

void pas_release_parts(void* first, int64_t count, const Layout* layout) {
  if (layout == nullptr) return;
  visitParts(
      static_cast<char*>(first), count, *layout, [](void*& reference) { replace(&reference, nullptr); },
      [](File*& file) { pas_file_release(&file); });
}

void pas_resize(void** reference, int64_t length, int64_t elementSize, const Layout* element) {
  if (length <= 0) return replace(reference, nullptr);
  if (isUnique(*reference)) {
    *reference = resizeUnique(static_cast<char*>(*reference), length, elementSize);
    return;
  }
  Span kept = elementsOf(*reference);
  kept.length = std::min(kept.length, length);
  char* value = startValue(allocateOrStop(blockSize(length, elementSize)), length, element);
  append(value, {&kept, 1}, elementSize);
  setLength(value, length, elementSize);
  replace(reference, value);
}

char* pas_unique(void** string) {
  if (!isUnique(*string)) replace(string, newAnsiString(textOf(elementsOf(*string))));
  return static_cast<char*>(*string);
}

void pas_concat(void** reference, const Span* parts, int64_t count, int64_t elementSize,
                const Layout* element) {
  std::span all(parts, count);
  int64_t length = 0;
  for (Span part : all) length += part.length;
  if (length == 0) return replace(reference, nullptr);

  bool extends = isUnique(*reference) && parts[0] == elementsOf(*reference);
  if (extends && length <= headerOf(*reference).capacity)
    return append(static_cast<char*>(*reference), all.subspan(1), elementSize);
  int64_t capacity = extends ? withRoomToGrow(length) : length;
  char* value = startValue(reallocateOrStop(nullptr, blockSize(capacity, elementSize)), capacity, element);
  append(value, all, elementSize);
  replace(reference, value);
}

void pas_splice(void** reference, int64_t start, int64_t removed, const char* data, int64_t length,
                int64_t elementSize, const Layout* element) {
  Span whole = elementsOf(*reference);
  auto [before, after] = splitAround(whole, start, removed, elementSize);
  int64_t kept = before.length + after.length;
  if (length == 0 && kept > 0 && isUnique(*reference))
    return removeFromUnique(static_cast<char*>(*reference), before.length, whole.length - kept, elementSize);
  const Span parts[] = {before, {data, length}, after};
  pas_concat(reference, parts, std::ssize(parts), elementSize, element);
}

}  // namespace pasc::runtime
