// How types relate to one another. These functions only answer; they report nothing.
#pragma once

#include "lexer/dialect.h"
#include "symtab/symbol.h"

namespace pasc {

// Whether it is `packed array [1..n] of char` with n above 1.                (ISO 7185, 6.4.3.2)
bool isStringType(const Type* type);
bool isConformant(const Type* type);
bool isText(const Type* type);
bool isCharArray(const Type* type);
bool isCharPointer(const Type* type);
// Whether Free Pascal can read it as a string.
bool isTextual(const Type* type);
const Type* domainOf(const Type* type);

// May a variable of one type stand for a variable of the other?
bool areSame(const Dialect& dialect, const Type* left, const Type* right);

// May values of these types be compared or combined?                         (6.4.5)
bool areCompatible(const Dialect& dialect, const Type* left, const Type* right);

// May a routine of one signature be passed for the other?                    (6.6.3.6)
bool areCongruent(const Dialect& dialect, const RoutineType& left, const RoutineType& right);
bool haveSameParameters(const Dialect& dialect, const RoutineType& left, const RoutineType& right);

// May an array of type `actual` be passed for the conformant array `schema`?   (6.6.3.8)
bool conformsTo(const Dialect& dialect, const Type* actual, const Type* schema);

bool isOpenString(const Type* type);
bool isBitPackedArray(const Type* type);
// Whether it is `array [0..n] of char`, which may stand for a pointer to its first character.
bool isZeroBasedCharArray(const Type* type);

// Whether this conversion to a pointer lets the program treat counted references as plain data, or the
// reverse.
bool hidesReferences(const Type* from, const Type* to);

}  // namespace pasc
