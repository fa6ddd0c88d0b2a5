// The type Variant, which is a record of the library. Its operators convert to and from a few types, and the
// functions here extend those conversions to all the types of the same kind.
#pragma once

#include "sema/context.h"
#include "sema/types/assignability.h"

namespace pasc {

bool isVariant(const Context& context, const Type* type);

// The cost of putting a value into a variant, or of taking it out as `to`. Nothing for any other conversion.
Cost variantCost(const Context& context, const Type* from, const Type* to);
// Builds a conversion that has such a cost.
Expr* convertVariant(Context& context, Expr* value, const Type* to);

// Whether a variant argument has no preference between parameters of these two types.
bool suitVariantEqually(const Type* one, const Type* other);

}  // namespace pasc
