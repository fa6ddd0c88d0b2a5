// Starts a program on a stack of its own, catches its crashes, and ends it.
#include "runtime/program.h"

#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

#include <csignal>
#include <cstdio>
#include <iterator>
#include <utility>

#include "runtime/exception.h"
#include "runtime/fault.h"
#include "runtime/file.h"
#include "runtime/number_format.h"
#include "runtime/report.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

// Below the limit lies slack that costs only addresses, so that a routine may make a frame of any size
// before it checks. A program that does not check runs into the guard at the very bottom.
class Stack {
public:
  Stack() {
    while (!map() && usableSize > smallestSize) shrink();
    if (base == MAP_FAILED) {
      raiseSystemFault(Fault::NoStack, {});
      stopWithPendingFault();
    }
    mprotect(base, guardSize, PROT_NONE);
  }
  Stack(const Stack&) = delete;
  Stack& operator=(const Stack&) = delete;
  ~Stack() { munmap(base, size()); }

  char* limit() const { return static_cast<char*>(base) + slackSize; }

  // Not by swapcontext, at which AddressSanitizer adds a warning to the program's output.
  void run(void (*body)()) const {
    ucontext_t caller;
    ucontext_t callee;
    getcontext(&callee);
    callee.uc_stack = {.ss_sp = base, .ss_size = size()};
    callee.uc_link = &caller;
    makecontext(&callee, body, 0);
    volatile bool hasRun = false;
    getcontext(&caller);
    if (hasRun) return;
    hasRun = true;
    setcontext(&callee);
  }

private:
  static constexpr size_t mebibyte = size_t{1} << 20;
  static constexpr size_t smallestSize = mebibyte;
  static constexpr size_t guardSize = mebibyte / 4;

  size_t size() const { return slackSize + usableSize; }

  bool map() {
    base = mmap(nullptr, size(), PROT_READ | PROT_WRITE,
                MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    return base != MAP_FAILED;
  }

  // A refusal means that addresses are rationed, so a big step leaves some for the heap.
  void shrink() {
    usableSize /= 4;
    slackSize = usableSize;
  }

  void* base = MAP_FAILED;
  size_t usableSize = 256 * mebibyte;
  size_t slackSize = 4096 * mebibyte;
};

// Under the JIT the process is the compiler's. Its handlers go for good: any crash from here on, even after
// the program's end, may be the program's doing.
class CrashHandlers {
public:
  CrashHandlers() {
    stack_t ownStack = {.ss_sp = handlerStack, .ss_size = sizeof handlerStack};
    sigaltstack(&ownStack, &earlierStack);
    struct sigaction action = {};
    action.sa_handler = stopOnSignal;
    action.sa_flags = SA_ONSTACK;
    for (int signal : signals) sigaction(signal, &action, nullptr);
    for (int signal : {SIGABRT, SIGILL}) std::signal(signal, SIG_DFL);
  }
  CrashHandlers(const CrashHandlers&) = delete;
  CrashHandlers& operator=(const CrashHandlers&) = delete;

  ~CrashHandlers() {
    for (int signal : signals) std::signal(signal, SIG_DFL);
    sigaltstack(&earlierStack, nullptr);
  }

private:
  static constexpr int signals[] = {SIGSEGV, SIGBUS, SIGFPE};

  static void stopOnSignal(int signal) {
    clearFault();
    raiseFault(signal == SIGFPE ? Fault::BadArithmetic : Fault::BadAddress);
    stopWithPendingFault();
  }

  char handlerStack[64 * 1024];
  stack_t earlierStack;
};

constexpr int32_t highestStatus = 255;

// Each is forgotten before it runs, since it may call Halt. An exit procedure may install another.
void runFinalizers() {
  pas_handlers = 0;  // Halt leaves `try` bodies without unwinding.
  clearFault();      // The program chose not to ask about it.
  while (auto* procedure = std::exchange(pas_exit_procedure, nullptr)) procedure();
  if (auto* finalize = std::exchange(program.finalize, nullptr)) finalize();
}

// Returns the exit status.
int shutDown() {
  clearFault();
  runAtExit();
  releaseAllFiles();
  return faultIsPending() ? reportPendingFault() : std::min(pas_exit_code, highestStatus);
}

}  // namespace

constinit Program program;
char* pas_stack_limit = nullptr;
int32_t pas_exit_code = 0;
void (*pas_exit_procedure)() = nullptr;

void runAtExit() {
  Fault fault = std::exchange(pendingFault, Fault::None);  // It would block the hook's output.
  if (auto* atExit = std::exchange(program.atExit, nullptr)) atExit();
  pendingFault = fault;
}

int pas_main(int argc, char** argv, void (*body)(), const Site* sites, const char* strings,
             Conventions conventions, void (*finalize)()) {
  program = {std::span(argv, argc), sites, strings, conventions, body, finalize};
  Stack stack;
  CrashHandlers handlers;
  pas_stack_limit = stack.limit();
  openStandardFiles();
  stack.run([] {
    program.body();
    runFinalizers();
  });
  return shutDown();
}

void pas_halt(int32_t status) {
  pas_exit_code = std::min(status, highestStatus);
  runFinalizers();
  int finalStatus = shutDown();
  std::fflush(stdout);  // External routines may have written through the C library.
  _exit(finalStatus);
}

void pas_run_error(int32_t status) {
  int32_t site = pas_call_site;
  pas_exit_code = status;
  runFinalizers();
  char storage[64];
  TextBuffer message(storage);
  message.append("the program stopped itself with error ");
  message.append(IntegerText(int64_t{status}).text());
  stopAt(site, message.text(), std::min(pas_exit_code, highestStatus));
}

int32_t pas_parameter_count() { return std::max<int32_t>(std::ssize(program.arguments) - 1, 0); }

Span pas_parameter(int32_t index) {
  return index >= 0 && index < std::ssize(program.arguments) ? spanOf(program.arguments[index]) : Span{};
}

}  // namespace pasc::runtime
