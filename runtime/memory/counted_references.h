// Counted references, as compiled programs call them: ansistrings, dynamic arrays and interfaces.
// Running out of memory here stops the program at once.
#pragma once

#include <cstdint>
#include <span>

#include "runtime/runtime.h"

namespace pasc::runtime {

// Describes where a type holds counted references and files. The parts of a composite follow this structure
// in memory.
struct Layout {
  // `Custom` is a composite that has management operators, or a part that does. They follow its parts.
  enum class Kind : int64_t { Reference, File, Composite, Interface, Custom };

  // Any of them may be null.
  struct Operators {
    void (*initialize)(void* record);
    void (*finalize)(void* record);
    void (*addReference)(void* record);
    void (*copy)(void* source, void* target);
  };

  struct Part {
    int64_t offset;
    int64_t count;
    const Layout* layout;
  };

  Kind kind;
  int64_t size;
  int64_t partCount;

  std::span<const Part> parts() const {
    return {reinterpret_cast<const Part*>(this + 1), static_cast<size_t>(partCount)};
  }
  const Operators& operators() const {
    return *reinterpret_cast<const Operators*>(parts().data() + partCount);
  }
};

// A reference points just past its header, and is null when empty. A zero byte follows the elements.
struct Header {
  // This reference count marks a read-only literal, which is never freed.
  static constexpr int64_t constant = -1;

  const Layout* element;  // Null if the elements are plain bytes.
  int64_t capacity;
  int64_t references;
  int64_t length;
};

inline Header& headerOf(void* reference) { return static_cast<Header*>(reference)[-1]; }

inline Slice elementsOf(void* reference) {
  return {static_cast<char*>(reference), reference != nullptr ? headerOf(reference).length : 0};
}

// An ansistring that the caller owns.
char* newAnsiString(std::string_view text);

extern "C" {

void pas_retain(void* reference);
void pas_release(void* reference);
// Retains every reference inside `count` values, as is needed after they have been copied bitwise.
void pas_retain_parts(void* first, int64_t count, const Layout* layout);
void pas_release_parts(void* first, int64_t count, const Layout* layout);  // Sets them to null.
// Releases the fields of an instance, those of a class before those that it inherits.
void pas_release_fields(void* instance, const Layout* layout);
// Runs the Initialize operators inside `count` values, which must be zero.
void pas_initialize_parts(void* first, int64_t count, const Layout* layout);
// Assigns `count` values part by part, with the Copy operator of each part that has one.
void pas_copy_parts(void* target, void* source, int64_t count, const Layout* layout);

// Implements SetLength. Afterwards the value has a reference count of 1, and its new elements are zero.
void pas_resize(void** reference, int64_t length, int64_t elementSize, const Layout* element);
char* pas_unique(void** string);
// The parts may lie inside the old value. Appending to a unique value takes amortised constant time.
void pas_concat(void** reference, const Slice* parts, int64_t count, int64_t elementSize,
                const Layout* element);
// Implements Insert and Delete, with `start` counting from 0.
void pas_splice(void** reference, int64_t start, int64_t removed, const char* data, int64_t length,
                int64_t elementSize, const Layout* element);

}  // extern "C"

}  // namespace pasc::runtime
