#include "lexer/names.h"

#include <llvm/ADT/StringExtras.h>

namespace pasc {
namespace {

size_t roughHash(llvm::StringRef word) {
  if (word.empty()) return 0;
  return word.size() + size_t{31} * word.front() + size_t{11} * word[word.size() / 2] +
         size_t{5} * word.back();
}

}  // namespace

NameTable::NameTable() {
#define KEYWORD(id, spelling) entries[spelling] = Tok::id;
#include "lexer/tokens.def"
}

Name NameTable::intern(llvm::StringRef spelling) {
  Recent& slot = recent[roughHash(spelling) % recent.size()];
  if (!slot.name || slot.spelling != spelling) {
    slot.spelling = spelling;
    slot.name = foldAndIntern(spelling);
  }
  return slot.name;
}

Name NameTable::foldAndIntern(llvm::StringRef spelling) {
  llvm::SmallString<32> folded(spelling);
  for (char& letter : folded) letter = llvm::toLower(letter);
  return &*entries.try_emplace(folded, Tok::Identifier).first;
}

}  // namespace pasc
