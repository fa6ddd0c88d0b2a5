// Memory for the program's values, and for the library's own needs.
#pragma once

#include <cstddef>
#include <initializer_list>
#include <string_view>

namespace pasc::runtime {

// These stop the program if memory runs out, because their callers cannot report a fault. The first two
// allocate strings and dynamic arrays. All such blocks are freed by pas_dispose. As with realloc,
// resizing does not zero the added bytes.
void* allocateCountedBlock(size_t size);
void* allocateZeroedCountedBlock(size_t size);
void* resizeBlock(void* block, size_t size);
// Allocates zeroed memory for the library's own use. Release it with `free`.
void* allocateOrStop(size_t size);

// Asks for huge pages if the block is large, which saves page faults and TLB misses. Use it only if the whole
// block will be touched.
void preferHugePages(void* block, size_t size);

// Joins the parts into a zero-terminated string, which the caller must free.
char* newCString(std::initializer_list<std::string_view> parts);

}  // namespace pasc::runtime
