// The difference between two texts, line by line.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>

namespace pasc::suite {

// The hunks of a unified diff, without the two lines that name the files. Empty if the texts are equal.
std::string unifiedDiff(llvm::StringRef expected, llvm::StringRef actual);

}  // namespace pasc::suite
