// Dynamic variables.
#include "runtime/heap.h"

#include <algorithm>
#include <cstdlib>

#include "runtime/fault.h"
#include "runtime/number_format.h"
#include "runtime/report.h"
#include "runtime/runtime.h"
#include "runtime/text_buffer.h"

namespace pasc::runtime {
namespace {

void raiseOutOfMemory(uint64_t size) {
  clearFault();  // The program may be ignoring a fault of a file; it cannot ignore this one.
  raiseFault(Fault::OutOfMemory, IntegerText(size).text());
}

}  // namespace

void* pas_new(int64_t size) {
  // Even a variable of an empty type needs an address that is not nil.
  void* variable = std::calloc(1, std::max<int64_t>(size, 1));
  if (variable == nullptr) raiseOutOfMemory(size);
  return variable;
}

void pas_dispose(void* variable) { std::free(variable); }

void* allocateOrStop(size_t size) {
  void* memory = pas_new(static_cast<int64_t>(size));
  if (memory == nullptr) stopWithPendingFault();
  return memory;
}

void* reallocateOrStop(void* memory, size_t size) {
  if (void* moved = std::realloc(memory, size)) return moved;
  raiseOutOfMemory(size);
  stopWithPendingFault();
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
