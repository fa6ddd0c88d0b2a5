#include "lexer/names.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/StringExtras.h>

namespace pasc {

NameTable::NameTable() {
#define KEYWORD(id, spelling) entries[spelling] = Tok::id;
#include "lexer/tokens.def"
}

Name NameTable::intern(llvm::StringRef spelling) {
  llvm::SmallString<32> folded(spelling);
  for (char& letter : folded) letter = llvm::toLower(letter);
  return &*entries.try_emplace(folded, Tok::Identifier).first;
}

}  // namespace pasc
