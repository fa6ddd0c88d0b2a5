// Holds back Ctrl-C and its kin until the suite has killed its children and removed its folders.
#pragma once

#include <atomic>
#include <csignal>

namespace pasc::suite {

// Make it before any thread, as threads inherit the blocking. Its end delivers the signal, if one came.
class Interruption {
public:
  Interruption();
  ~Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;

  bool isRequested();

private:
  sigset_t heldBack{};
  sigset_t previousMask{};
  std::atomic<bool> requested = false;  // SIGPIPE is pending only for the thread that wrote.
};

}  // namespace pasc::suite
