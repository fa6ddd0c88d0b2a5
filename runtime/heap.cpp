// Dynamic variables.
#include "runtime/heap.h"

#include <algorithm>
#include <cstdlib>

#include "runtime/fault.h"
#include "runtime/number_format.h"
#include "runtime/report.h"
#include "runtime/runtime.h"

namespace pasc::runtime {

void* pas_new(int64_t size) {
  // Even a variable of an empty type needs an address that is not nil.
  void* variable = std::calloc(1, std::max<int64_t>(size, 1));
  if (variable == nullptr) {
    clearFault();  // The program may be ignoring a fault of a file; it cannot ignore this one.
    raiseFault(Fault::OutOfMemory, IntegerText(size).text());
  }
  return variable;
}

void pas_dispose(void* variable) { std::free(variable); }

void* allocateOrStop(size_t size) {
  void* memory = pas_new(static_cast<int64_t>(size));
  if (memory == nullptr) stopWithPendingFault();
  return memory;
}

}  // namespace pasc::runtime
