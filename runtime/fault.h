// The faults that the library itself finds. One stays pending until the program asks about it.
#pragma once

#include <cstdint>
#include <string_view>

namespace pasc::runtime {

// Each has its status and message in fault.cpp.
enum class Fault : uint8_t {
  None,
  NotFound,
  CannotOpen,
  NoFolder,
  NothingToChange,
  CannotChange,
  NotAssigned,
  StillOpen,
  BadPosition,
  CannotRead,
  ReadPastEnd,
  EolnAtEnd,
  CannotWrite,
  NotOpen,
  NeverWritten,
  NotReading,
  NotWriting,
  UndefinedBuffer,
  NotAnInteger,
  NotAReal,
  NotAnEnumerator,
  NamelessValue,
  NumberMissing,
  NumberOutOfRange,
  RealOverflow,
  BadWidth,
  BadDigits,
  OutOfMemory,
  FreedTwice,
  NoStack,
  BadAddress,
  BadArithmetic,
};

extern constinit Fault pendingFault;

inline bool faultIsPending() { return pendingFault != Fault::None; }
inline void clearFault() { pendingFault = Fault::None; }

// Does nothing if a fault is pending already. The texts fill $1 and $2 of the message.
[[gnu::cold]] void raiseFault(Fault fault, std::string_view first = {}, std::string_view second = {});
// The same, with the system's reason for `errno` as $2.
[[gnu::cold]] void raiseSystemFault(Fault fault, std::string_view first);

// Free Pascal's number for the pending fault, or 0.
int faultStatus();
std::string_view faultMessage();

}  // namespace pasc::runtime
