// Conversions between two kinds of text of which at least one is wide. Narrow text is taken to be UTF-8.
#pragma once

#include "sema/context.h"
#include "sema/types/assignability.h"

namespace pasc {

// Whether a conversion between these types is one for the next two functions.
bool isWideConversion(const Context& context, const Type* from, const Type* to);
Cost wideConversionCost(const Context& context, const Expr* value, const Type* to);
Expr* convertWideText(Context& context, Expr* value, const Type* to);

// The code units of text of either width, as an open array.
Expr* wideElementsOf(Context& context, Expr* text);

}  // namespace pasc
