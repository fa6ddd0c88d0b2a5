// Virtual methods: what each overrides, and its slot in the class table.
#pragma once

#include "sema/context.h"

namespace pasc {

// Call this when all methods of the type have been declared.
void assignSlots(Context& context, OwnerType* type);

}  // namespace pasc
