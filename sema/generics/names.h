// The names of generics. Each ends with its number of type parameters, so that `TList`, `TList<T>` and
// `TList<K, V>` can stand side by side.
#pragma once

#include "sema/context.h"

namespace pasc {

Name countedName(Context& context, llvm::StringRef spelling, size_t count);
// Finds a generic of this spelling, whatever its number of type parameters. May be null.
Generic* anyGenericNamed(Context& context, llvm::StringRef spelling, llvm::function_ref<Symbol*(Name)> find);
// For a name that is not declared: if a generic has its spelling, says what is wrong and returns true.
bool rejectOtherArity(Context& context, const Token& name, const Scope& from);

}  // namespace pasc
