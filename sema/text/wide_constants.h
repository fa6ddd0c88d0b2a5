// Constant UTF-16 text. The value of such a string holds two bytes for each code unit, the low one first.
#pragma once

#include <string>

#include "sema/context.h"

namespace pasc {

// Whether it is a constant character or string of either width. A constant pointer is neither.
bool isConstantText(const Expr* value);
// The code units of constant text of either width.
std::u16string codeUnitsOf(Context& context, const Expr* constant);

// The type must be a wide string or a pointer to wide characters.
Expr* wideConstant(Context& context, Span span, const Type* type, std::u16string_view units);
// A wide character if there is exactly one unit, and otherwise a wide string.
Expr* wideLiteral(Context& context, Span span, std::u16string_view units);
// The same constant text in UTF-8.
Expr* narrowLiteral(Context& context, const Expr* constant);

}  // namespace pasc
