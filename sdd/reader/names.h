// Finds what the names in a file stand for.
#pragma once

#include "sdd/definition.h"
#include "source/diagnostics.h"

namespace pasc::sdd {

// `E` for `E1`.
inline llvm::StringRef stemOf(llvm::StringRef name) { return name.rtrim("0123456789"); }

// Adds "did you mean" if one of the candidates is close, and says whether it did.
bool suggest(Diagnostic& error, llvm::StringRef written, llvm::ArrayRef<std::string> candidates);

// Builds the grammar, and gives each occurrence its symbol.
void resolveSymbols(Definition& definition, Diagnostics& diagnostics);

// Learns the attributes from the rules that set them, and gives each reference its Ref.
void resolveAttributes(Definition& definition, Diagnostics& diagnostics);

}  // namespace pasc::sdd
