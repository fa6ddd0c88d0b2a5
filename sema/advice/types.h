// Reports a value whose type does not fit its place, and suggests the usual remedy.
#pragma once

#include "sema/context.h"

namespace pasc {

// `receiver` is the variable, field or parameter that was to get the value, if there is one.
void reportMismatch(Context& context, const Expr* value, const Type* wanted, const Symbol* receiver);
void reportOperands(Context& context, const Token& op, const Expr* left, const Expr* right);
// Reports an operand that cannot be indexed, selected from or dereferenced. `wanted` includes its article:
// "an array".
Diagnostic& reportSelector(Context& context, const Expr* operand, llvm::StringRef wanted);

// Replaces the advice on a mismatch, if one has been reported since there were `errorsBefore` errors.
void adviseOnMismatch(Context& context, size_t errorsBefore, Diag advice, const Type* type);

// Looks for a cause that no conversion would cure: two types that only look alike, a hidden name, a `^` too
// many or a parameter without a type. Returns whether it found one.
bool explainMisfit(Context& context, Diagnostic& error, const Expr* value, const Type* wanted);
// If `value` is `p^` where `p` would do, says so and returns true.
bool suggestDroppingCaret(const Context& context, Diagnostic& error, const Expr* value, const Type* wanted);
// Says how a value of this kind is usually turned into one of the type that is wanted, if it can be.
void suggestConversion(Context& context, Diagnostic& error, const Expr* value, const Type* wanted);
// If some part of `whole`, or what it points to, is of the type that is wanted, says how to reach it.
bool suggestPart(Context& context, Diagnostic& error, const Expr* whole, const Type* wanted);
// If `whole` is an array or record, advises handling it one part at a time. `handled` is the verb for the
// message, such as "written" or "compared".
void suggestPartByPart(Context& context, Diagnostic& error, const Expr* whole, llvm::StringRef handled);

}  // namespace pasc
