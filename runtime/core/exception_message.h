// The message of the exception that a run-time error becomes inside a `try`, as Free Pascal words it.
// library/sysutils/exceptions.inc chooses its class.
#pragma once

#include <string_view>

#include "runtime/core/text_buffer.h"
#include "runtime/runtime.h"

namespace pasc::runtime {

// `report` is what the fault would print. `site` may be null.
void appendExceptionMessage(TextBuffer& out, int status, std::string_view report, const Site* site);

}  // namespace pasc::runtime
