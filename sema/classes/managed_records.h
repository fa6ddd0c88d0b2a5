// Records that declare the operators Initialize, Finalize, AddRef or Copy.
#pragma once

#include "sema/context.h"

namespace pasc {

// Call this once the record has been laid out. It checks those operators, and makes the record managed.
void adoptManagementOperators(Context& context, RecordType& record);

}  // namespace pasc
