#include "runtime/core/ending.h"

#include <algorithm>
#include <cstdlib>
#include <new>
#include <utility>

#include "runtime/core/exception.h"
#include "runtime/core/program.h"
#include "runtime/core/report.h"
#include "runtime/io/file.h"
#include "runtime/memory/heap.h"
#include "runtime/numbers/format.h"
#include "runtime/platform/files.h"
#include "runtime/platform/process.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

constexpr int32_t highestStatus = 255;

// The report of a run-time error is formatted at once and printed later. By then an exit procedure may have
// destroyed the chain of calls that the report lists.
char reportStorage[1 << 16];
constinit std::string_view heldReport;

void printHeldReport() {
  if (pas_error_address != nullptr) writeFully(platform::standardError, heldReport);
  heldReport = {};
}

// If this error occurred in an exit procedure, an earlier report may still be waiting, and is printed first.
void holdReport(const Site* place, std::string_view message) {
  if (!heldReport.empty()) flushAllFiles();
  printHeldReport();
  TextBuffer report(reportStorage);
  appendReport(report, place, message);
  heldReport = report.text();
  program.listUndisposed = nullptr;  // The program has had no chance to tidy up.
  pas_error_address = __builtin_return_address(0);
}

// The `atExit` hook restores the terminal, so it must run before the report is printed.
void flushForReport() {
  clearFault();
  if (auto* atExit = std::exchange(program.atExit, nullptr)) atExit();
  flushAllFiles();
}

// Only a program that calls C needs C's streams flushed and its `atexit` handlers run. Otherwise they are
// skipped, because under the JIT they belong to the compiler.
[[noreturn]] void leave(int status) {
  if (program.callsC) std::exit(status);
  platform::exitAtOnce(status);
}

[[noreturn]] void stop(const Site* place, std::string_view message, int status) {
  holdReport(place, message);
  pas_error_code = status;
  pas_halt(status);
}

struct AddedProcedure {
  void (*procedure)();
  void (*earlierExitProc)();
  AddedProcedure* earlier;
};

AddedProcedure* newestAdded = nullptr;

void runNewestAdded() {
  const AddedProcedure added = *newestAdded;
  std::free(std::exchange(newestAdded, added.earlier));
  pas_hook_exit = added.earlierExitProc;
  added.procedure();
}

}  // namespace

int32_t pas_exit_code = 0;
uint16_t pas_error_code = 0;
void* pas_error_address = nullptr;
void (*pas_hook_exit)() = nullptr;

// Each procedure is unregistered before it runs, so that a Halt inside it does not run it again. An exit
// procedure may install another, hence the loop.
void runFinalizers() {
  pas_handlers = 0;  // Halt leaves `try` bodies without unwinding.
  pas_unwinding = 0;
  while (auto* procedure = std::exchange(pas_hook_exit, nullptr)) {
    clearFault();  // The program never asked for this fault, so it is dropped.
    procedure();
  }
  clearFault();
  if (auto* finalize = std::exchange(program.finalize, nullptr)) finalize();
  clearFault();
  flushStandardFiles();
}

int shutDown() {
  // Data that could not be written is an error, unless the program is already failing.
  const bool isFailing = pas_error_address != nullptr;
  if (!faultIsPending()) flushForReport();
  if (faultIsPending() && !isFailing) {
    holdReport(nullptr, faultMessage());
    pas_exit_code = faultStatus();
  }
  flushForReport();
  printHeldReport();
  if (auto* list = std::exchange(program.listUndisposed, nullptr)) list();
  return std::min(pas_exit_code, highestStatus);
}

void stopAt(int32_t site, std::string_view message, int status) { stop(siteAt(site), message, status); }

void reportAndHalt(int32_t site, std::string_view message, int status) {
  holdReport(siteAt(site), message);
  flushForReport();
  printHeldReport();
  pas_error_address = nullptr;
  pas_halt(status);
}

void stopWithPendingFault() { stop(nullptr, faultMessage(), faultStatus()); }

void stopAtOnceWithPendingFault() {
  const int status = faultStatus();
  holdReport(nullptr, faultMessage());
  flushForReport();
  printHeldReport();
  platform::exitAtOnce(status);
}

void pas_halt(int32_t status) {
  pas_exit_code = std::min(status, highestStatus);
  leaveStackForFinalizers();
  runFinalizers();
  leave(shutDown());
}

void pas_run_error(int32_t status) {
  char storage[64];
  TextBuffer message(storage);
  message.append("the program stopped itself with error ");
  message.append(IntegerText(int64_t{status}).text());
  stopAt(callersSite, message.text(), status);
}

void pas_hook_add_exit(void (*procedure)()) {
  newestAdded = new (allocateOrStop(sizeof(AddedProcedure)))
      AddedProcedure{procedure, std::exchange(pas_hook_exit, runNewestAdded), newestAdded};
}

}  // namespace pasc::runtime
