// The types of UTF-16 text. A wide character is a character of two bytes, and a wide string is an ansistring
// of those. All other text is called narrow.
#pragma once

#include "sema/context.h"

namespace pasc {

const OrdinalType* wideCharType(Context& context);
const Type* wideStringType(Context& context);
// In mode delphiunicode, the predeclared `string`, `char` and `pchar` stand for the wide types. Any other
// symbol, or null, stands for itself.
Symbol* wideCounterpart(Context& context, Symbol* symbol);

// Whether it is a wide character, or a string of them, an array of them or a pointer to them.
bool isWideText(const Type* type);
bool isWideString(const Type* type);
// Whether both types are text, and at least one is wide.
bool involvesWideText(const Type* one, const Type* other);

}  // namespace pasc
