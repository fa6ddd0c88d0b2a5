// Gets a stack by starting a thread. Not llvm::thread, which aborts if the stack is refused.
#include "driver/large_stack.h"

#include <pthread.h>

namespace pasc {
namespace {

using Work = llvm::function_ref<void()>;

constexpr size_t mebibyte = size_t{1} << 20;

void* threadMain(void* work) {
  (*static_cast<Work*>(work))();
  return nullptr;
}

bool tryOnThread(Work work, size_t stackSize) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  pthread_attr_setstacksize(&attributes, stackSize);
  pthread_t thread{};
  const bool started = pthread_create(&thread, &attributes, threadMain, &work) == 0;
  pthread_attr_destroy(&attributes);
  if (started) pthread_join(thread, nullptr);
  return started;
}

}  // namespace

void runOnLargeStack(Work work) {
  if (!tryOnThread(work, 1024 * mebibyte) && !tryOnThread(work, 64 * mebibyte)) work();
}

}  // namespace pasc
