// Finds the comments of a Pascal text. Tests of the lexer's own errors must be readable too, so this
// does not use the lexer: a quote or a comment that is never closed hides nothing from it.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <vector>

namespace pasc::suite {

// The comments are slices of `source`, delimiters included.
std::vector<llvm::StringRef> findComments(llvm::StringRef source);

// Whether the first word outside comments is `unit`.
bool isUnit(llvm::StringRef source);

}  // namespace pasc::suite
