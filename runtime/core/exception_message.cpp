// The table of messages, by status.
#include "runtime/core/exception_message.h"

#include <algorithm>

#include "runtime/core/program.h"
#include "runtime/numbers/format.h"

namespace pasc::runtime {
namespace {

struct FaultMessage {
  int status;
  const char* message;
};

constexpr int failedAssertion = 227;

constexpr FaultMessage faultMessages[] = {
    {2, "File not found"},
    {3, "Invalid filename"},
    {5, "Access denied"},
    {100, "Read past end of file"},
    {101, "Disk Full"},
    {102, "File not assigned"},
    {103, "File not open"},
    {104, "File not open for input"},
    {105, "File not open for output"},
    {106, "Invalid input"},
    {200, "Division by zero"},
    {201, "Range check error"},
    {202, "Stack overflow"},
    {203, "Out of memory"},
    {204, "Invalid pointer operation"},
    {205, "Floating point overflow"},
    {207, "Invalid floating point operation"},
    {208, "Floating point division by zero"},
    {210, "Object reference is Nil"},
    {211, "Abstract method called"},
    {215, "Arithmetic overflow"},
    {216, "Access violation"},
    {219, "Invalid type cast"},
};

// A status that is not in the table has no message of its own.
FaultMessage rowFor(int status) {
  const FaultMessage* found = std::ranges::find(faultMessages, status, &FaultMessage::status);
  return found != std::end(faultMessages) ? *found : FaultMessage{status, nullptr};
}

void appendPlace(TextBuffer& out, const Site& site) {
  std::string_view fileName = program.strings + site.fileName;
  fileName.remove_prefix(fileName.rfind('/') + 1);
  out.append(" (");
  out.append(fileName);
  out.append(", line ");
  out.append(IntegerText(uint64_t{site.line}).text());
  out.append(')');
}

}  // namespace

void appendExceptionMessage(TextBuffer& out, int status, std::string_view report, const Site* site) {
  if (const char* message = rowFor(status).message) {
    out.append(message);
  } else if (status == failedAssertion) {
    out.append(report);
    if (site != nullptr) appendPlace(out, *site);
  } else {
    out.append("Unknown Run-Time error : ");
    out.append(IntegerText(int64_t{status}).text());
  }
}

}  // namespace pasc::runtime
