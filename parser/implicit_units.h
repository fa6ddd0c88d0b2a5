// A library unit that needs no `uses` clause. Its names count as predeclared, but it is read only when a
// program mentions one of them, so that other programs do not pay for it.
#pragma once

#include "parser/parser.h"

namespace pasc {

inline constexpr llvm::StringRef variantUnit = "variantbase";

// Reads the implicit unit that declares this name, unless the name already has a meaning.
void loadImplicitUnit(const Token& name, Sema& sema, UnitLoader& loader);

}  // namespace pasc
