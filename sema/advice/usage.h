// What an undeclared name is meant to be, judging by the text around it.
#pragma once

#include "sema/context/lookup.h"

namespace pasc {

enum class Usage : uint8_t { Type, Assigned, Called, Other };

Usage usageOf(const Context& context, const Token& name, Wanted wanted);

// Whether the name is the variable of a `for` loop that begins here.
bool countsLoop(const Context& context, const Token& name);
// How often the word stands in the file that holds `place`.
size_t timesWritten(const Context& context, llvm::StringRef word, Span place);

// Advises the declaration that fits the use.
void suggestDeclaring(Context& context, Diagnostic& error, const Token& name, Usage usage);

}  // namespace pasc
