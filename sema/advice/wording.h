// Describes operands and types in the programmer's own words. These functions read the source text, so they
// are only for messages.
#pragma once

#include <string>

#include "sema/context.h"

namespace pasc {

inline std::string quoted(llvm::StringRef text) { return "`" + text.str() + "`"; }

// All that follows a place in its file, from the first character that is not blank.
llvm::StringRef textAfter(const Context& context, Span span);
// All that precedes it, up to the last character that is neither blank nor in a comment.
llvm::StringRef textBefore(const Context& context, Span span);

// The name or number with which a text begins or ends. It is empty if there is none.
llvm::StringRef firstWord(llvm::StringRef text);
llvm::StringRef lastWord(llvm::StringRef text);

// What a word means at the parser's place. Unlike `lookUp`, this reports nothing and counts as no use.
const Symbol* lookUpQuietly(Context& context, llvm::StringRef spelling);

// The symbol that an operand's last name refers to, such as the field `b` for `a.b`. Null if there is none.
const Symbol* symbolNamedBy(Context& context, const Expr* operand);

// A symbol's type in backquotes, spelt as in its declaration: `longint`, although that is the same type as
// `integer`.
std::string typeAsWritten(Context& context, const Symbol* symbol);
// The same for the type of a value. A string that has no declared type is just "a string".
std::string typeAsWritten(Context& context, const Expr* value);

// Whether the compiler or its library declares it.
bool isPredeclared(const Context& context, const Symbol* symbol);
// Removes the general advice from an error, to make room for advice from a caller that knows more.
Diagnostic& withoutAdvice(Diagnostic& error);
// Points to the declaration, if there is a symbol and the program itself declares it.
void noteDeclaration(const Context& context, Diagnostic& error, const Symbol* symbol);

}  // namespace pasc
