// Strings and arrays whose length is known only at run time.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

// The conversion of a value to any kind of string or array, once it is known to be allowed.
Expr* toSequence(Context& context, Expr* value, const SequenceType* type);

// [a, b, c] as an open or dynamic array.
Expr* arrayOf(Context& context, const BracketsExpr* brackets, const Type* type);

// T.Create(a, b, c) for a dynamic array T.
Expr* construct(Context& context, const ConstructorExpr* constructor, llvm::ArrayRef<Argument> arguments,
                Span span);

// All the elements of a string or array, as an open array.
Expr* elementsOf(Context& context, Expr* sequence);
Expr* lengthOf(Context& context, Expr* sequence);

// left + right, for two textual values or two dynamic arrays.
Expr* concatenate(Context& context, Expr* left, Expr* right);

// The characters of a textual constant.
llvm::StringRef charactersOf(Context& context, const ConstantExpr* constant);

// How many characters a short string has room for, as an `integer`.
Expr* capacityOf(Context& context, Expr* shortString);

}  // namespace pasc
