// Interned, case-folded names: two are equal when they are the same pointer.
#pragma once

#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/Support/Allocator.h>

#include <array>

#include "lexer/token_kind.h"

namespace pasc {

// The key is the name in lower case. The value is the token it makes: a keyword, or Tok::Identifier.
using Name = const llvm::StringMapEntry<Tok>*;

class NameTable {
public:
  NameTable();

  Name intern(llvm::StringRef spelling);

private:
  struct Recent {
    llvm::SmallString<16> spelling;
    Name name = nullptr;
  };

  Name foldAndIntern(llvm::StringRef spelling);

  std::array<Recent, 256> recent;  // Programs repeat their words, which then need no folding and no search.
  llvm::StringMap<Tok, llvm::BumpPtrAllocator> entries;
};

}  // namespace pasc
