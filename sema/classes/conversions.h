// Conversions among classes, interfaces and objects, and the operators `is` and `as`.
#pragma once

#include "sema/context.h"
#include "sema/types/assignability.h"

namespace pasc {

// Whether a conversion between the two is one that this file deals with.
bool involvesObjects(const Type* from, const Type* to);
// The number of generations between the types, or more for a change of kind. Nothing if there is no
// conversion.
Cost objectDistance(Context& context, const Expr* value, const Type* to);
Expr* convertObject(Context& context, Expr* value, const Type* to);
// The casts that do more than keep the bits. Null for any other.
Expr* castObject(Context& context, Expr* value, const Type* to);

// `target` names a class or an interface, or is a class as a value.
Expr* testType(Context& context, Expr* value, Expr* target);
Expr* castChecked(Context& context, Expr* value, Expr* target);

}  // namespace pasc
