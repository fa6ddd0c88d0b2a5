// Memory for the library's own needs.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string_view>

namespace pasc::runtime {

// Zeroed memory, for where no fault can be left pending: stops the program if there is none.
void* allocateOrStop(size_t size);
// As realloc, so what is added is not zeroed.
void* reallocateOrStop(void* memory, size_t size);

// The parts and a zero byte, for the caller to free.
char* newCString(std::initializer_list<std::string_view> parts);

}  // namespace pasc::runtime
