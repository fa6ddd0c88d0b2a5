// Non-local jumps: LongJmp, and an exception that must pass through the frames of C functions.
#pragma once

#include <csetjmp>
#include <cstdint>

#include "runtime/runtime.h"

namespace pasc::runtime {

struct Raised;

// System's `jmp_buf`. Generated code passes its address to `_setjmp`, so the registers come first.
struct JumpBuffer {
  std::jmp_buf registers;
  int32_t handlers;
  Raised* handled;
  const Call* newestCall;
  JumpBuffer* cCall;
};
constexpr uint64_t jumpBufferSize = 256;  // The room that generated code gives it.
static_assert(sizeof(JumpBuffer) <= jumpBufferSize && alignof(JumpBuffer) <= 8);

extern "C" {

// Saves the library's state for SetJmp. The caller must save the registers itself.
void pas_note_jump(JumpBuffer* buffer);
[[noreturn]] void pas_long_jump(JumpBuffer* buffer, int32_t value);

// Records where to resume if an exception must leave this thread's innermost call of a C function. Returns
// the previous record.
JumpBuffer* pas_swap_c_call(JumpBuffer* now);
// Called at the end of a Pascal routine that C called back during `call`. C code does not test pas_unwinding,
// so if an exception is propagating, this jumps over the C frames.
void pas_leave_callback(JumpBuffer* call);

}  // extern "C"

}  // namespace pasc::runtime
