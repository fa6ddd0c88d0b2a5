// Making, raising and catching exceptions.
#include "runtime/core/exception.h"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <utility>

#include <cstdlib>
#include <new>
#include "runtime/core/class_table.h"
#include "runtime/core/ending.h"
#include "runtime/core/exception_message.h"
#include "runtime/core/fault.h"
#include "runtime/core/program.h"
#include "runtime/core/report.h"
#include "runtime/core/text_buffer.h"
#include "runtime/core/unseen_characters.h"
#include "runtime/memory/counted_references.h"
#include "runtime/memory/heap.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

Raised* inFlight = nullptr;

Raised* newRecord(const Raised& contents) { return new (allocateOrStop(sizeof(Raised))) Raised(contents); }

void discard(Raised* record) {
  if (record == nullptr) return;
  pas_release(record->faultMessage);
  pas_release(record->faultReport);
  std::free(record);
}

// SysUtils's Exception begins with its message.
bool isException(const ClassTable* table) {
  for (; table != nullptr; table = table->parent)
    if (textOfShortString(table->name) == "Exception" && textOfShortString(table->unitName) == "SysUtils")
      return true;
  return false;
}

[[noreturn]] void stopUnhandled(const Raised& raised) {
  if (raised.faultReport != nullptr)
    stopAt(raised.site, textOf(elementsOf(raised.faultReport)), raised.faultStatus);
  constexpr int unhandledStatus = 217;
  char storage[longestMessage];
  TextBuffer report(storage);
  report.append("unhandled exception");
  if (raised.instance == nullptr) stopAt(raised.site, report.text(), unhandledStatus);
  report.append(' ');
  report.append(textOfShortString(tableOf(raised.instance)->name));
  if (!isException(tableOf(raised.instance))) stopAt(raised.site, report.text(), unhandledStatus);
  void* message = static_cast<void**>(raised.instance)[1];
  if (message != nullptr) report.append(": ");
  report.append(textOf(elementsOf(message)));
  reportAndHalt(raised.site, report.text(), unhandledStatus);
}

void send(Raised* raised) {
  if (raised != nullptr && pas_handlers == 0) stopUnhandled(*raised);
  discard(std::exchange(inFlight, raised));
  pas_unwinding = 1;
}

// A `finally` part that is left by a jump or by another exception leaves its record behind. Those go too.
void popThrough(const Raised* record) {
  while (pas_handled != nullptr) {
    Raised* top = std::exchange(pas_handled, pas_handled->outer);
    if (top == record) return;
    discard(top);
  }
}

bool isStillRaised(const void* instance) {
  for (const Raised* record = pas_handled; record != nullptr; record = record->outer)
    if (record->instance == instance) return true;
  return false;
}

struct ShortString {
  explicit ShortString(std::string_view text) {
    const size_t length = std::min<size_t>(text.size(), UINT8_MAX);
    bytes[0] = static_cast<char>(length);
    std::copy_n(text.begin(), length, bytes + 1);
  }

  char bytes[UINT8_MAX + 1] = {};
};

int32_t assertionSite = callersSite;

// The default AssertErrorProc. A handler that the program installs may chain to it.
void failAssertion(const char* message, const char* /*fileName*/, int32_t /*line*/, void* /*address*/) {
  constexpr int assertionStatus = 227;
  const std::string_view text = textOfShortString(message);
  failAt(assertionSite, text.empty() ? "assertion failed" : text, assertionStatus);
}

}  // namespace

uint8_t pas_unwinding = 0;
int32_t pas_handlers = 0;
Raised* pas_handled = nullptr;
decltype(pas_hook_assert) pas_hook_assert = failAssertion;
decltype(pas_hook_error) pas_hook_error = nullptr;

void failAt(int32_t site, std::string_view report, int status) {
  if (pas_hook_error != nullptr) {
    clearFault();
    pas_hook_error(status, __builtin_return_address(0), __builtin_frame_address(0));
    if (pas_unwinding != 0) return;
  }
  if (pas_handlers == 0) stopAt(site, report, status);
  char storage[longestMessage];
  TextBuffer message(storage);
  appendExceptionMessage(message, status, report, siteAt(site));
  send(newRecord({.faultMessage = newAnsiString(message.text()),
                  .faultStatus = status,
                  .site = resolveSite(site),
                  .faultReport = newAnsiString(report)}));
}

SuspendedException::SuspendedException()
    : wasUnwinding(std::exchange(pas_unwinding, 0)), suspended(std::exchange(inFlight, nullptr)) {}

// An exception that was raised meanwhile takes the place of the suspended one.
SuspendedException::~SuspendedException() {
  if (pas_unwinding != 0) {
    discard(suspended);
  } else {
    pas_unwinding = wasUnwinding;
    inFlight = suspended;
  }
}

int32_t pas_assertion_is_handled(int32_t site, const char* message, int64_t length) {
  if (pas_hook_assert == failAssertion || pas_hook_assert == nullptr) return 0;
  assertionSite = site;
  const Site* place = siteAt(site);
  std::string_view fileName = place != nullptr ? program.strings + place->fileName : "";
  fileName.remove_prefix(fileName.rfind('/') + 1);
  pas_hook_assert(ShortString(textOf({message, length})).bytes, ShortString(fileName).bytes,
                  place != nullptr ? static_cast<int32_t>(place->line) : 0, __builtin_return_address(0));
  return 1;
}

void pas_raise(void* instance, void* address, int32_t site) {
  for (const Raised* handled = pas_handled; handled != nullptr; handled = handled->outer)
    if (handled->instance == instance && address == nullptr) return pas_raise_again(handled);
  send(newRecord({.instance = instance,
                  .address = address != nullptr ? address : __builtin_return_address(0),
                  .site = resolveSite(site)}));
}

void pas_raise_again(const Raised* handled) {
  pas_retain(handled->faultMessage);
  pas_retain(handled->faultReport);
  Raised* again = newRecord(*handled);
  again->claims = std::min(again->claims, 0);  // Only one that is kept for good stays claimed.
  send(again);
}

Raised* pas_take_exception(int32_t isHandler) {
  pas_unwinding = 0;
  while (isHandler != 0 && pas_handled != nullptr && pas_handled->depth > pas_handlers)
    discard(std::exchange(pas_handled, pas_handled->outer));
  Raised* taken = std::exchange(inFlight, nullptr);
  if (taken == nullptr) return nullptr;
  taken->depth = pas_handlers;
  taken->outer = std::exchange(pas_handled, taken);
  return taken;
}

void pas_resume(Raised* taken) {
  if (taken != nullptr) popThrough(taken);
  send(taken);
}

// Another exception may be on its way out of the handler. Its record then lies above this one, and stays.
void* pas_end_handling(Raised* taken) {
  Raised** link = &pas_handled;
  while (*link != nullptr && *link != taken) link = &(*link)->outer;
  if (*link == nullptr) return nullptr;
  *link = taken->outer;
  void* instance = taken->claims == 0 && !isStillRaised(taken->instance) ? taken->instance : nullptr;
  discard(taken);
  return instance;
}

void pas_forget_exception(const void* instance) {
  for (Raised* record = pas_handled; record != nullptr; record = record->outer)
    if (record->instance == instance) record->instance = nullptr;
}

void pas_fail_cast(const char* found, const char* wanted, int32_t isInterface) {
  constexpr int invalidCast = 219;
  char storage[longestMessage];
  TextBuffer report(storage);
  report.append("`as` fails: the instance is a `");
  report.append(textOfShortString(found));
  report.append(isInterface != 0 ? "`, which does not implement `" : "`, which is not a `");
  report.append(textOfShortString(wanted));
  report.append('`');
  failAt(callersSite, report.text(), invalidCast);
}

void pas_fail_still_referred_to(const char* className) {
  constexpr int invalidPointer = 204;
  char storage[longestMessage];
  TextBuffer report(storage);
  report.append("this `");
  report.append(textOfShortString(className));
  report.append("` is freed while an interface refers to it; it frees itself when the last one is gone");
  failAt(callersSite, report.text(), invalidPointer);
}

}  // namespace pasc::runtime
