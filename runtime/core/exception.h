// Exceptions. Raising one sets a flag; generated code tests it after each call, and returns until it reaches
// a handler.
#pragma once

#include <cstdint>
#include <string_view>

#include "runtime/runtime.h"

namespace pasc::runtime {

// The record of one raising of an exception. System's TRaised declares the first members too.
struct Raised {
  // Null for a run-time error, until a handler asks for its instance. That is made from the next two members.
  void* instance;
  char* faultMessage;  // An ansistring.
  int32_t faultStatus;
  int32_t claims;  // While there are any, the end of its handler does not free the instance.
  void* address;   // What follows `at`.

  int32_t site;
  char* faultReport;  // What is printed if nothing handles the run-time error.
  int32_t depth;      // How many `try` bodies were open when it was caught.
  Raised* outer;      // The one whose handler was running then.
};

// While one exists, the program's code can run although an exception is on its way.
class SuspendedException {
public:
  SuspendedException();
  SuspendedException(const SuspendedException&) = delete;
  SuspendedException& operator=(const SuspendedException&) = delete;
  ~SuspendedException();

private:
  uint8_t wasUnwinding;
  Raised* suspended;
};

// Inside a `try`, raises the SysUtils exception that corresponds to the status. Otherwise reports the error
// and exits.
void failAt(int32_t site, std::string_view report, int status);

extern "C" {

extern uint8_t pas_unwinding;
extern int32_t pas_handlers;  // How many `try` bodies are open.

extern Raised* pas_handled;  // The innermost exception whose `except` or `finally` part is running.

void pas_raise(void* instance, void* address, int32_t site);
void pas_raise_again(const Raised* handled);

// Clears the flag, and yields the exception in flight: null if a goto is unwinding. `isHandler` is 0 for
// clean-up code that the program did not write.
Raised* pas_take_exception(int32_t isHandler);
// Each of these ends what pas_take_exception began. The first sends the exception, or the goto, on its way.
void pas_resume(Raised* taken);
void* pas_end_handling(Raised* taken);  // Yields the instance if it is now to be freed.

// An instance that the program frees itself is not freed again.
void pas_forget_exception(const void* instance);
// Fails as a cast does. The names are short strings.
void pas_fail_cast(const char* found, const char* wanted, int32_t isInterface);
// Fails because an instance of this class is freed while an interface refers to it.
void pas_fail_still_referred_to(const char* className);

}  // extern "C"

}  // namespace pasc::runtime
