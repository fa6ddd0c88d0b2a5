// Making, raising and catching exceptions.
#include "runtime/core/exception.h"

#include <algorithm>
#include <cstddef>
#include <cstring>
#include <utility>

#include "runtime/core/ending.h"
#include "runtime/core/fault.h"
#include "runtime/core/fault_class.h"
#include "runtime/core/program.h"
#include "runtime/core/report.h"
#include "runtime/core/text_buffer.h"
#include "runtime/core/unseen_characters.h"
#include "runtime/memory/counted_references.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

constexpr Layout stringLayout = {Layout::Kind::Reference, sizeof(char*), 0};

constexpr struct {
  Layout whole = {Layout::Kind::Composite, sizeof(Exception), 2};
  Layout::Part parts[2] = {{offsetof(Exception, message), 1, &stringLayout},
                           {offsetof(Exception, faultReport), 1, &stringLayout}};
} exceptionLayout;

void* inFlight = nullptr;

Exception* newException(const char* lineage, std::string_view message) {
  void* reference = nullptr;
  pas_resize(&reference, 1, sizeof(Exception), &exceptionLayout.whole);
  auto* exception = static_cast<Exception*>(reference);
  exception->lineage = lineage;
  exception->message = newAnsiString(message);
  return exception;
}

[[noreturn]] void stopUnhandled(Exception& exception) {
  if (exception.faultStatus != 0)
    stopAt(exception.site, textOf(elementsOf(exception.faultReport)), exception.faultStatus);
  char storage[longestMessage];
  TextBuffer report(storage);
  report.append("unhandled exception ");
  report.append(textOf(pas_exception_class(&exception)));
  if (exception.message != nullptr) report.append(": ");
  report.append(textOf(elementsOf(exception.message)));
  if (textOf(pas_exception_class(&exception)) == "EConvertError")
    if (const std::string_view cause = lookAlikeIn(report.text()); !cause.empty())
      report.append({"; ", cause});
  constexpr int unhandledStatus = 217;
  if (pas_exception_is(&exception, "TObject.Exception.") != 0)
    reportAndHalt(exception.site, report.text(), unhandledStatus);
  stopAt(exception.site, report.text(), unhandledStatus);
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
  const std::string_view text(message + 1, static_cast<uint8_t>(message[0]));
  failAt(assertionSite, text.empty() ? "assertion failed" : text, assertionStatus);
}

}  // namespace

uint8_t pas_unwinding = 0;
int32_t pas_handlers = 0;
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
  Exception* exception = newException(lineageForStatus(status), message.text());
  exception->errorCode = exception->faultStatus = status;
  exception->faultReport = newAnsiString(report);
  pas_raise(exception, site);
  pas_release(exception);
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

void* pas_exception_new(const char* lineage, const char* message, int64_t length) {
  return newException(lineage, textOf({message, length}));
}

int32_t pas_exception_is(void* exception, const char* lineage) {
  return exception != nullptr &&
         std::string_view(static_cast<Exception*>(exception)->lineage).starts_with(lineage);
}

Slice pas_exception_class(void* exception) {
  if (exception == nullptr) return {};
  std::string_view name = static_cast<Exception*>(exception)->lineage;
  name.remove_suffix(1);
  name.remove_prefix(name.rfind('.') + 1);
  return sliceOf({name.begin(), std::ranges::find(name, '#')});
}

void pas_raise(void* exception, int32_t site) {
  if (auto* raised = static_cast<Exception*>(exception)) {
    if (!std::exchange(raised->wasRaised, true)) raised->site = resolveSite(site);
    if (pas_handlers == 0) stopUnhandled(*raised);
    pas_retain(raised);
    pas_release(std::exchange(inFlight, raised));
  }
  pas_unwinding = 1;
}

void pas_take_exception(void** slot) {
  pas_unwinding = 0;
  pas_release(std::exchange(*slot, std::exchange(inFlight, nullptr)));
}

}  // namespace pasc::runtime
