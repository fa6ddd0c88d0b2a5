// Memory for the library's own needs.
#pragma once

#include <cstddef>

namespace pasc::runtime {

// Zeroed memory, for where no fault can be left pending: stops the program if there is none.
void* allocateOrStop(size_t size);

}  // namespace pasc::runtime
