// Shadow memory, with which --checks=all finds undefined and disposed variables. Other programs link none of
// this.
#pragma once

#include <cstdint>

namespace pasc::runtime {

// Every byte of the program has a shadow byte at pas_shadow + (address & pas_shadow_mask).
enum class Mark : uint8_t { Defined, Undefined, Disposed };

extern "C" {

extern uint8_t* pas_shadow;
extern uint64_t pas_shadow_mask;

// Maps the shadow memory. If the system refuses, this prints a warning, and nothing is ever marked.
void pas_track_start();
void pas_mark(const void* address, int64_t size, int32_t mark);
int32_t pas_is_marked(const void* address, int64_t size);

// `variants` is any number that stands for the constants of new(p, c1, ...); 0 if there were none.
void pas_note_variants(const void* variable, int64_t variants);
int64_t pas_variants_of(const void* variable, int64_t ifUnknown);

// Replaces pas_dispose. It marks the variable as disposed and keeps it in quarantine for a while, so that a
// later use is detected.
void pas_retire(void* variable, int64_t size);
// Frees an instance of a class, or retires it if there is shadow memory. heap.cpp defines it.
void pas_free_instance(void* instance);
// Where the destructor that is running was called. Its instance is retired with this site.
extern int32_t pas_freeing_site;

// The addresses that `var` parameters and `with` statements refer to form a stack.
extern int64_t pas_reference_count;
void pas_refer(const void* address);
int32_t pas_is_referred_to(const void* address, int64_t size);
int32_t pas_buffer_is_referred_to(struct File** variable);

}  // extern "C"

}  // namespace pasc::runtime
