// The types of set-valued expressions.                                       (ISO 7185, 6.7.1, 6.7.2.4)
#pragma once

#include "sema/context.h"

namespace pasc {

// What `left op right` yields; null if the operator does not apply.
const Type* setOperationType(Context& context, BinaryOp op, const Type* left, const SetType* right);

}  // namespace pasc
