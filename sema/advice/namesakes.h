// What to tell the writer of a program in which two things have one name.
#pragma once

#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/SmallVector.h>

#include "sema/context.h"

namespace pasc {

using Namesakes = llvm::SmallVector<Symbol*, 4>;

// Every declaration of the name around the parser's place. The first is visible, and hides the others.
Namesakes namesakesOf(const Context& context, Name name);

// If `symbol` hides a namesake that `wouldFit`, says so and returns true.
bool explainHiding(const Context& context, Diagnostic& error, const Symbol* symbol,
                   llvm::function_ref<bool(const Symbol*)> wouldFit);

// Words for the second of two different types in a message, which never read the same as those for the first.
std::string toldApart(llvm::StringRef firstWords, llvm::StringRef secondWords, const Type* second);

// If the two types differ but have one name, or are built on two such types, points to both declarations and
// returns true.
bool explainNamesakeTypes(Context& context, Diagnostic& error, const Type* one, const Type* other);

}  // namespace pasc
