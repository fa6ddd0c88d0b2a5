// The preprocessor's tokens, with the edits of the repairs that are being tried.
#pragma once

#include "lexer/preprocessor.h"
#include "parser/repair/repair.h"

namespace pasc {

class EditedTokens {
public:
  EditedTokens(Preprocessor& tokens, llvm::ArrayRef<Edit> edits, std::vector<llvm::StringRef>& skippedWords)
      : tokens(&tokens), edits(edits), skippedWords(skippedWords), isPlain(edits.empty()) {}
  // Hands out tokens that have been kept, and then the end of the file.
  EditedTokens(llvm::ArrayRef<Token> kept, std::vector<llvm::StringRef>& skippedWords)
      : kept(kept), skippedWords(skippedWords) {}

  Token next() { return isPlain ? tokens->next() : nextEdited(); }

  // Skipped names are remembered: one may have been a declaration, whose uses should then not be reported.
  void noteSkipped(const Token& token) {
    if (token.kind == Tok::Identifier) skippedWords.push_back(token.text);
  }

private:
  Token nextEdited();
  void enqueue(Token token);

  Preprocessor* tokens = nullptr;
  llvm::ArrayRef<Token> kept;
  llvm::ArrayRef<Edit> edits;
  std::vector<llvm::StringRef>& skippedWords;
  bool isPlain = false;
  llvm::SmallVector<Token, 4> queue;
};

}  // namespace pasc
