// The faults that the library itself finds. One stays pending until the program asks about it.
#pragma once

#include <cstdint>
#include <initializer_list>
#include <string_view>

namespace pasc::runtime {

// Each has its status and message in fault.cpp.
enum class Fault : uint8_t {
  CannotOpen,
  NoFolder,
  NotAFile,
  CurrentFolder,
  CannotChange,
  NotAssigned,
  StillOpen,
  BadPosition,
  CannotSeek,
  NoRecordSize,
  CannotTruncate,
  CannotRead,
  ReadPastEnd,
  PartialComponent,
  EolnAtEnd,
  CannotWrite,
  NotOpen,
  NothingToClose,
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

// System's InOutRes: Free Pascal's number for the pending fault, or 0. The program may set it too.
extern "C" constinit uint16_t pas_in_out_result;

inline bool faultIsPending() { return pas_in_out_result != 0; }
inline void clearFault() { pas_in_out_result = 0; }
inline int faultStatus() { return pas_in_out_result; }

// Does nothing if a fault is pending already. The texts fill $1 and $2 of the message.
[[gnu::cold]] void raiseFault(Fault fault, std::string_view first = {}, std::string_view second = {});
// The same, with the system's reason for `errno` as $2. Most such faults take their status from it too.
[[gnu::cold]] void raiseSystemFault(Fault fault, std::string_view first);
// Adds to the message of the fault that has just been raised.
[[gnu::cold]] void extendFault(std::initializer_list<std::string_view> texts);

std::string_view faultMessage();

}  // namespace pasc::runtime
