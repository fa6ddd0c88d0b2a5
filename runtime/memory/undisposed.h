// The list that --leaks prints: what the program made and never freed, by the place that made it.
#pragma once

#include <cstdint>

namespace pasc::runtime {

extern "C" {

// Call this before the program allocates anything.
void pas_list_undisposed();
// Any block that pas_dispose or pas_retire will free can be noted; null is ignored. `typeName` must last as
// long as the program, and is null for untyped memory.
void pas_note_origin(const void* block, int64_t size, const char* typeName, int32_t site);
// Corrects the entry of a block that has become an instance. Any other address is ignored.
void pas_note_instance(const void* instance, int32_t site);

}  // extern "C"

// Does nothing unless the list was asked for.
void forgetOrigin(const void* block);

}  // namespace pasc::runtime
