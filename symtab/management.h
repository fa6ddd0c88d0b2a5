// The management operators of records, which run as a value is made, copied and destroyed.
#pragma once

#include "symtab/symbol.h"

namespace pasc {

// In the order of runtime::Layout::Operators.
inline constexpr llvm::StringRef managementOperators[] = {"operator initialize", "operator finalize",
                                                          "operator addref", "operator copy"};

// Null unless the type is a record that itself declares the operator of this name.
Routine* findManagementOperator(const Type* type, llvm::StringRef name);
// Whether the type declares one, or holds a field or an element that does. What it points to does not count.
bool hasManagementOperators(const Type* type);

}  // namespace pasc
