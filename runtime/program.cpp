// Starts a program on a stack of its own, and catches its crashes.
#include "runtime/program.h"

#include <sys/mman.h>
#include <ucontext.h>

#include <csignal>
#include <iterator>

#include "runtime/fault.h"
#include "runtime/file.h"
#include "runtime/report.h"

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

  void run(void (*body)()) const {
    ucontext_t caller;
    ucontext_t callee;
    getcontext(&callee);
    callee.uc_stack = {.ss_sp = base, .ss_size = size()};
    callee.uc_link = &caller;
    makecontext(&callee, body, 0);
    swapcontext(&caller, &callee);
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

// Puts back the earlier handlers afterwards, because under the JIT the process is the compiler's.
class CrashHandlers {
public:
  CrashHandlers() {
    stack_t ownStack = {.ss_sp = handlerStack, .ss_size = sizeof handlerStack};
    sigaltstack(&ownStack, &earlierStack);
    struct sigaction action = {};
    action.sa_handler = stopOnSignal;
    action.sa_flags = SA_ONSTACK;
    for (size_t index = 0; index < std::size(signals); ++index)
      sigaction(signals[index], &action, &earlierActions[index]);
  }
  CrashHandlers(const CrashHandlers&) = delete;
  CrashHandlers& operator=(const CrashHandlers&) = delete;

  ~CrashHandlers() {
    for (size_t index = 0; index < std::size(signals); ++index)
      sigaction(signals[index], &earlierActions[index], nullptr);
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
  struct sigaction earlierActions[std::size(signals)];
};

}  // namespace

constinit Program program;
char* pas_stack_limit = nullptr;

int pas_main(int argc, char** argv, void (*body)(), const Site* sites, const char* strings,
             Conventions conventions) {
  program = {std::span(argv, argc), sites, strings, conventions};
  Stack stack;
  CrashHandlers handlers;
  pas_stack_limit = stack.limit();
  openStandardFiles();
  stack.run(body);

  clearFault();  // The program chose not to ask about it.
  releaseAllFiles();
  return faultIsPending() ? reportPendingFault() : 0;
}

}  // namespace pasc::runtime
