// The table of the library's messages, and the pending fault.
#include "runtime/core/fault.h"

#include <cctype>
#include <cerrno>
#include <climits>
#include <cstring>

#include "runtime/core/text_buffer.h"
#include "runtime/numbers/format.h"

namespace pasc::runtime {
namespace {

struct FaultEntry {
  int status;
  std::string_view message;
};

constexpr int byErrno = -1;

// Maps `errno` to Free Pascal's error number. Like Free Pascal, it returns `errno` itself if there is none.
int statusForErrno(int number) {
  switch (number) {
    case ENOENT: return 2;
    case ENAMETOOLONG: return 3;
    case EMFILE:
    case ENFILE: return 4;
    case EACCES:
    case EBUSY:
    case EEXIST:
    case EISDIR:
    case ENOTDIR:
    case ENOTEMPTY:
    case EROFS: return 5;
    case EBADF: return 6;
    case EFBIG:
    case EIO:
    case ENOSPC:
    case EPIPE: return 101;
    case EFAULT:
    case ENOMEM: return 217;
    case EINVAL: return 218;
    default: return number;
  }
}

FaultEntry entryFor(Fault fault) {
  switch (fault) {
    case Fault::CannotOpen: return {byErrno, "cannot open $1: $2"};
    case Fault::NoFolder: return {3, "cannot enter $1: $2"};
    case Fault::NotAFile: return {2, "cannot change $1: $2"};
    case Fault::CurrentFolder: return {16, "cannot remove the current folder"};
    case Fault::CannotChange: return {byErrno, "cannot change $1: $2"};
    case Fault::NotAssigned: return {102, "$1 needs a name: assign one first"};
    case Fault::StillOpen: return {102, "$1 is open: close it first"};
    case Fault::BadPosition: return {218, "cannot seek to position $2 of $1"};
    case Fault::CannotSeek: return {byErrno, "$1 has no positions: $2"};
    case Fault::NoRecordSize: return {2, "cannot open $1 with a record size of 0"};
    case Fault::CannotTruncate: return {103, "cannot truncate $1, which is open only for reading"};
    case Fault::CannotRead: return {byErrno, "cannot read $1: $2"};
    case Fault::ReadPastEnd: return {100, "read past the end of $1"};
    case Fault::PartialComponent: return {100, "$1 $2"};
    case Fault::EolnAtEnd: return {100, "eoln is undefined at the end of $1"};
    case Fault::CannotWrite: return {byErrno, "cannot write to $1: $2"};
    case Fault::NeverWritten: return {102, "cannot reset $1, which has never been written"};
    case Fault::NotOpen: return {103, "$1 is not open: reset or rewrite it first"};
    case Fault::NothingToClose: return {103, "cannot close $1, which is not open: is it closed already?"};
    case Fault::NotReading: return {104, "$1 is open for writing, not for reading: reset it first"};
    case Fault::NotWriting:
      return {105, "$1 is open for reading, not for writing: open it with rewrite or append"};
    case Fault::UndefinedBuffer: return {101, "put on $1, whose buffer variable has no value"};
    case Fault::NotAnInteger: return {106, "expected an integer in $1, found '$2'"};
    case Fault::NotAReal: return {106, "expected a number in $1, found '$2'"};
    case Fault::NotAnEnumerator: return {106, "expected a value of the enumerated type in $1, found '$2'"};
    case Fault::NamelessValue: return {107, "the enumerated type has no name for the value $1"};
    case Fault::NumberMissing: return {106, "expected a number, found the end of $1"};
    case Fault::NumberOutOfRange: return {106, "the number $2 in $1 is out of range"};
    case Fault::RealOverflow: return {205, "the number $2 in $1 is too large for its variable"};
    case Fault::BadWidth: return {201, "field width $1 is less than 1"};
    case Fault::BadDigits: return {201, "number of fraction digits $1 is less than 1"};
    case Fault::OutOfMemory: return {203, "out of memory: cannot allocate $1 bytes"};
    case Fault::FreedTwice:
      return {204, "memory was freed twice; --checks=all shows where `dispose` does so"};
    case Fault::NoStack: return {203, "cannot allocate the program's stack: $2"};
    case Fault::BadAddress: return {216, "invalid memory access"};
    case Fault::BadArithmetic: return {200, "division by zero, or an overflow in division"};
  }
  return {0, ""};
}

char messageStorage[PATH_MAX + 512];
constinit std::string_view pendingMessage;
int statusOfMessage = 0;

}  // namespace

constinit uint16_t pas_in_out_result = 0;

void raiseFault(Fault fault, std::string_view first, std::string_view second) {
  if (faultIsPending()) return;
  TextBuffer message(messageStorage);
  std::string_view pattern = entryFor(fault).message;
  for (size_t index = 0; index < pattern.size(); ++index) {
    if (pattern[index] == '$')
      message.append(pattern[++index] == '1' ? first : second);
    else
      message.append(pattern[index]);
  }
  const int status = entryFor(fault).status;
  statusOfMessage = pas_in_out_result = status == byErrno ? statusForErrno(errno) : status;
  pendingMessage = message.text();
}

void raiseSystemFault(Fault fault, std::string_view first) {
  const char* systemText = std::strerror(errno);
  char storage[128];
  TextBuffer reason(storage);
  reason.append(static_cast<char>(std::tolower(systemText[0])));
  reason.append(systemText + 1);
  raiseFault(fault, first, reason.text());
}

void extendFault(std::initializer_list<std::string_view> texts) {
  TextBuffer added{std::span(messageStorage).subspan(pendingMessage.size())};
  added.append(texts);
  pendingMessage = {messageStorage, pendingMessage.size() + added.text().size()};
}

std::string_view faultMessage() {
  if (!faultIsPending()) return "";
  if (faultStatus() == statusOfMessage) return pendingMessage;
  statusOfMessage = faultStatus();
  TextBuffer message(messageStorage);
  message.append("input or output failed: the program set InOutRes to ");
  message.append(IntegerText(int64_t{statusOfMessage}).text());
  return pendingMessage = message.text();
}

}  // namespace pasc::runtime
