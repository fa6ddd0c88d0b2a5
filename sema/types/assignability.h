// Which values may be assigned to which types, and at what cost.             (ISO 7185, 6.4.6)
#pragma once

#include <optional>

#include "sema/context.h"

namespace pasc {

// The cost of an implicit conversion, or nothing if there is none. A call chooses the cheapest overload.
using Cost = std::optional<int>;

Cost conversionCost(Context& context, const Expr* value, const Type* to);
// The same without the conversions that the program defines.
Cost builtInConversionCost(Context& context, const Expr* value, const Type* to);

bool isArrayOfConst(Context& context, const Type* type);

// Of the routines that share the name of `first`, the one with this signature. Null if there is none.
const Routine* findCongruent(const Context& context, const Routine* first, const RoutineType& signature);

}  // namespace pasc
