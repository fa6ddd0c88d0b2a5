// The fortified `_longjmp` refuses to leave a signal handler's stack in some cases.
#undef _FORTIFY_SOURCE
#include "runtime/core/jumps.h"

#include <utility>

#include "runtime/core/exception.h"
#include "runtime/memory/leak_check.h"

namespace pasc::runtime {
namespace {

constinit thread_local JumpBuffer* cCallInProgress = nullptr;

}  // namespace

void pas_note_jump(JumpBuffer* buffer) {
  buffer->handlers = pas_handlers;
  buffer->handled = pas_handled;
  buffer->newestCall = pas_newest_call;
  buffer->cCall = cCallInProgress;
}

void pas_long_jump(JumpBuffer* buffer, int32_t value) {
  abandonLeakCheck();  // The routines that the jump leaves never release their variables.
  pas_handlers = buffer->handlers;
  pas_handled = buffer->handled;
  pas_newest_call = buffer->newestCall;
  cCallInProgress = buffer->cCall;
  _longjmp(buffer->registers, value != 0 ? value : 1);
}

JumpBuffer* pas_swap_c_call(JumpBuffer* now) { return std::exchange(cCallInProgress, now); }

void pas_leave_callback(JumpBuffer* call) {
  cCallInProgress = call;
  if (call != nullptr && pas_unwinding != 0) _longjmp(call->registers, 1);
}

}  // namespace pasc::runtime
