// Finds a phrase among the tokens, and rewrites it as another. A phrase is words with spaces between them:
//
//   a|b         either token
//   !a          nothing, if the next token is not that one
//   NAME        any identifier; likewise NUMBER
//   ...         one or more tokens that could be an expression or a type, with their brackets paired
//   ~           the same, for a part that the new phrase leaves out
//   STATEMENTS  any tokens with their brackets paired; only this reaches beyond a line
//   ?           in the new phrase, a name that stands for anything
//
// A word that both phrases have keeps its tokens.
#pragma once

#include "parser/repair/token_list.h"

namespace pasc {

struct Match {
  llvm::SmallVector<llvm::StringRef, 8> words;
  llvm::SmallVector<int, 8> starts;  // The first token of each word, and then the token after the last.

  int begin() const { return starts.front(); }
  int end() const { return starts.back(); }
};

struct Rewriting {
  llvm::SmallVector<Edit, 2> edits;
  std::string text;
};

std::optional<Match> matchPhrase(const TokenList& tokens, int first, llvm::StringRef phrase);
Rewriting rewrite(const TokenList& tokens, const Match& match, llvm::StringRef phrase);

}  // namespace pasc
