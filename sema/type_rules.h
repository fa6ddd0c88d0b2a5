// How types relate to one another. These functions only answer; they report nothing.
#pragma once

#include "symtab/symbol.h"

namespace pasc {

// packed array [1..n] of char, with n above 1.                               (ISO 7185, 6.4.3.2)
bool isStringType(const Type* type);
bool isConformant(const Type* type);
bool isText(const Type* type);

// May values of these types be compared or combined?                         (6.4.5)
bool areCompatible(const Type* left, const Type* right);

// May a value of type `from` be assigned to a variable of type `to`, its range aside?   (6.4.6)
bool isAssignable(const Type* to, const Type* from);

// May a routine of one signature be passed for the other?                    (6.6.3.6)
bool areCongruent(const RoutineType& left, const RoutineType& right);

// May an array of type `actual` be passed for the conformant array `schema`?   (6.6.3.8)
bool conformsTo(const Type* actual, const Type* schema);

}  // namespace pasc
