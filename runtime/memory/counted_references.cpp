// Counting references, and making the values that they share.
#include "runtime/memory/counted_references.h"

#include <algorithm>
#include <cstring>
#include <utility>

#include "runtime/core/class_table.h"
#include "runtime/core/exception.h"
#include "runtime/io/file.h"
#include "runtime/memory/bytes.h"
#include "runtime/memory/heap.h"
#include "runtime/memory/slices.h"

namespace pasc::runtime {
namespace {

// Calls _AddRef or _Release, which are the program's own code.
void callInterface(void* interface, int32_t (*InterfaceTable::*method)(void*)) {
  if (interface == nullptr) return;
  const InterfaceTable* table = *static_cast<const InterfaceTable**>(interface);
  const SuspendedException suspended;
  // The user's last call of the library has nothing to do with what happens in this one.
  const int32_t site = std::exchange(pas_call_site, callersSite);
  (table->*method)(static_cast<char*>(interface) - table->offset());
  pas_call_site = site;
}

void callOperator(auto* routine, auto... records) {
  if (routine == nullptr) return;
  const SuspendedException suspended;
  routine(records...);
}

void forEachPart(char* value, const Layout& layout, void (*action)(void*, int64_t, const Layout*)) {
  for (const Layout::Part& part : layout.parts()) action(value + part.offset, part.count, part.layout);
}

void retainValue(char* value, const Layout& layout) {
  switch (layout.kind) {
    case Layout::Kind::Reference: return pas_retain(*reinterpret_cast<void**>(value));
    case Layout::Kind::File:
      if (File* file = *reinterpret_cast<File**>(value)) ++file->references;
      return;
    case Layout::Kind::Interface:
      return callInterface(*reinterpret_cast<void**>(value), &InterfaceTable::addReference);
    case Layout::Kind::Composite: return forEachPart(value, layout, pas_retain_parts);
    case Layout::Kind::Custom:
      forEachPart(value, layout, pas_retain_parts);
      return callOperator(layout.operators().addReference, value);
  }
}

void releaseValue(char* value, const Layout& layout) {
  const auto take = [&] { return std::exchange(*reinterpret_cast<void**>(value), nullptr); };
  switch (layout.kind) {
    case Layout::Kind::Reference: return pas_release(take());
    case Layout::Kind::File: return pas_file_release(reinterpret_cast<File**>(value));
    case Layout::Kind::Interface: return callInterface(take(), &InterfaceTable::release);
    case Layout::Kind::Custom: callOperator(layout.operators().finalize, value); [[fallthrough]];
    case Layout::Kind::Composite: return forEachPart(value, layout, pas_release_parts);
  }
}

// The parts lie in order, and what lies between them is plain bytes.
void copyCustom(char* target, char* source, const Layout& layout) {
  if (layout.operators().copy != nullptr) return callOperator(layout.operators().copy, source, target);
  int64_t done = 0;
  for (const Layout::Part& part : layout.parts()) {
    std::memmove(target + done, source + done, part.offset - done);
    pas_copy_parts(target + part.offset, source + part.offset, part.count, part.layout);
    done = part.offset + part.count * part.layout->size;
  }
  std::memmove(target + done, source + done, layout.size - done);
}

void copyValue(char* target, char* source, const Layout& layout) {
  if (layout.kind == Layout::Kind::Custom) return copyCustom(target, source, layout);
  if (target == source) return;
  retainValue(source, layout);
  releaseValue(target, layout);
  std::memmove(target, source, layout.size);
}

bool isUnique(void* reference) { return reference != nullptr && headerOf(reference).references == 1; }

// Geometric growth makes repeated appending take amortised constant time.
int64_t withRoomToGrow(int64_t length) { return length + length / 2 + 8; }

// A wide string ends with a wide zero.
int64_t terminatorSize(int64_t elementSize) { return elementSize == 2 ? 2 : 1; }

// On overflow the result is INT64_MAX, so that the allocation fails.
size_t blockSize(int64_t capacity, int64_t elementSize) {
  int64_t size = 0;
  bool overflows = __builtin_mul_overflow(capacity, elementSize, &size) ||
                   __builtin_add_overflow(size, sizeof(Header) + terminatorSize(elementSize), &size);
  return overflows ? INT64_MAX : size;
}

// Blocks are rounded up to 16 bytes anyway, so a string gets the spare bytes as capacity, less one for its
// terminating zero.
int64_t capacityFor(int64_t length, int64_t elementSize) { return elementSize == 1 ? length | 15 : length; }

// Allocates room for `length` elements. The new value is empty, and has a reference count of 1.
char* newValue(void* (*allocate)(size_t), int64_t length, int64_t elementSize, const Layout* element) {
  int64_t capacity = capacityFor(length, elementSize);
  size_t size = blockSize(capacity, elementSize);
  auto* header = static_cast<Header*>(allocate(size));
  preferHugePages(header, size);
  *header = {.element = element, .capacity = capacity, .references = 1, .length = 0};
  return reinterpret_cast<char*>(header + 1);
}

void setLength(char* value, int64_t length, int64_t elementSize) {
  headerOf(value).length = length;
  char* end = value + length * elementSize;
  end[0] = end[terminatorSize(elementSize) - 1] = '\0';
}

// The value must have a reference count of 1, and enough capacity.
[[gnu::always_inline]] inline void append(char* value, std::span<const Slice> parts, int64_t elementSize) {
  auto [element, capacity, references, oldLength] = headerOf(value);
  int64_t length = oldLength;
  for (Slice part : parts) {
    moveBytes(value + length * elementSize, part.data, part.length * elementSize);
    length += part.length;
  }
  setLength(value, length, elementSize);
  pas_retain_parts(value + oldLength * elementSize, length - oldLength, element);
}

void replace(void** reference, void* value) { pas_release(std::exchange(*reference, value)); }

char* changeCapacity(char* value, int64_t capacity, int64_t elementSize) {
  size_t size = blockSize(capacity, elementSize);
  auto* header = static_cast<Header*>(resizeBlock(&headerOf(value), size));
  preferHugePages(header, size);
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
  pas_initialize_parts(value + oldLength * elementSize, length - oldLength, element);
  return value;
}

// The value must be unique, and `inserted` must lie outside it.
char* spliceUnique(char* value, int64_t start, int64_t removed, Slice inserted, int64_t elementSize) {
  auto [element, capacity, references, oldLength] = headerOf(value);
  int64_t length = oldLength - removed + inserted.length;
  if (length > capacity) value = changeCapacity(value, withRoomToGrow(length), elementSize);
  char* gap = value + start * elementSize;
  pas_release_parts(gap, removed, element);
  moveBytes(gap + inserted.length * elementSize, gap + removed * elementSize,
            (oldLength - start - removed) * elementSize);
  moveBytes(gap, inserted.data, inserted.length * elementSize);
  pas_retain_parts(gap, inserted.length, element);
  setLength(value, length, elementSize);
  return value;
}

bool anyLiesIn(std::span<const Slice> parts, void* reference, int64_t elementSize) {
  return anyOverlaps(
      parts, elementSize,
      {static_cast<char*>(reference), static_cast<size_t>(headerOf(reference).length * elementSize)});
}

}  // namespace

char* newAnsiString(std::string_view text) {
  if (text.empty()) return nullptr;
  Slice whole = sliceOf(text);
  char* string = newValue(allocateCountedBlock, whole.length, 1, nullptr);
  append(string, {&whole, 1}, 1);
  return string;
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
  pas_dispose(&header);
}

void pas_retain_parts(void* first, int64_t count, const Layout* layout) {
  if (layout == nullptr) return;
  for (char* value = static_cast<char*>(first); count > 0; --count, value += layout->size)
    retainValue(value, *layout);
}

void pas_release_parts(void* first, int64_t count, const Layout* layout) {
  if (layout == nullptr) return;
  for (char* value = static_cast<char*>(first); count > 0; --count, value += layout->size)
    releaseValue(value, *layout);
}

// Only what is inherited can lie at the start of an instance.
void pas_release_fields(void* instance, const Layout* layout) {
  const Layout* inherited = nullptr;
  for (const Layout::Part& part : layout->parts()) {
    if (part.offset == 0)
      inherited = part.layout;
    else
      pas_release_parts(static_cast<char*>(instance) + part.offset, part.count, part.layout);
  }
  if (inherited != nullptr) pas_release_fields(instance, inherited);
}

void pas_initialize_parts(void* first, int64_t count, const Layout* layout) {
  if (layout == nullptr || layout->kind != Layout::Kind::Custom) return;
  for (char* value = static_cast<char*>(first); count > 0; --count, value += layout->size) {
    forEachPart(value, *layout, pas_initialize_parts);
    callOperator(layout->operators().initialize, value);
  }
}

void pas_copy_parts(void* target, void* source, int64_t count, const Layout* layout) {
  for (int64_t offset = 0; count > 0; --count, offset += layout->size)
    copyValue(static_cast<char*>(target) + offset, static_cast<char*>(source) + offset, *layout);
}

void pas_resize(void** reference, int64_t length, int64_t elementSize, const Layout* element) {
  if (length <= 0) return replace(reference, nullptr);
  if (isUnique(*reference)) {
    *reference = resizeUnique(static_cast<char*>(*reference), length, elementSize);
    return;
  }
  Slice kept = elementsOf(*reference);
  kept.length = std::min(kept.length, length);
  char* value = newValue(allocateZeroedCountedBlock, length, elementSize, element);
  append(value, {&kept, 1}, elementSize);
  setLength(value, length, elementSize);
  pas_initialize_parts(value + kept.length * elementSize, length - kept.length, element);
  replace(reference, value);
}

char* pas_unique(void** string) {
  if (!isUnique(*string)) replace(string, newAnsiString(textOf(elementsOf(*string))));
  return static_cast<char*>(*string);
}

void pas_concat(void** reference, const Slice* parts, int64_t count, int64_t elementSize,
                const Layout* element) {
  std::span all(parts, count);
  int64_t length = 0;
  for (Slice part : all) length += part.length;
  if (length == 0) return replace(reference, nullptr);

  bool extends = isUnique(*reference) && parts[0] == elementsOf(*reference);
  if (extends && length > headerOf(*reference).capacity &&
      !anyLiesIn(all.subspan(1), *reference, elementSize))
    *reference = changeCapacity(static_cast<char*>(*reference), withRoomToGrow(length), elementSize);
  if (extends && length <= headerOf(*reference).capacity)
    return append(static_cast<char*>(*reference), all.subspan(1), elementSize);
  char* value =
      newValue(allocateCountedBlock, extends ? withRoomToGrow(length) : length, elementSize, element);
  append(value, all, elementSize);
  replace(reference, value);
}

void pas_splice(void** reference, int64_t start, int64_t removed, const char* data, int64_t length,
                int64_t elementSize, const Layout* element) {
  Slice whole = elementsOf(*reference);
  auto [before, after] = splitAround(whole, start, removed, elementSize);
  int64_t kept = before.length + after.length;
  const Slice inserted = {data, length};
  // Removing and inserting together is not done in place, because releasing the removed elements could free
  // the inserted ones.
  bool isSimple = length == 0 || kept == whole.length;
  if (kept > 0 && isSimple && isUnique(*reference) && !anyLiesIn({&inserted, 1}, *reference, elementSize)) {
    *reference = spliceUnique(static_cast<char*>(*reference), before.length, whole.length - kept, inserted,
                              elementSize);
    return;
  }
  const Slice parts[] = {before, inserted, after};
  pas_concat(reference, parts, std::ssize(parts), elementSize, element);
}

}  // namespace pasc::runtime
