// All the tokens of a file, with their lines and indentation, in which to look for repairs.
#pragma once

#include <vector>

#include "lexer/dialect.h"
#include "lexer/token.h"
#include "parser/repair/repair.h"
#include "source/source_manager.h"

namespace pasc {

struct PlacedToken : Token {
  int line = 0;
  int indent = 0;     // The indentation of its line.
  int lineStart = 0;  // The index of the first token of its line.
};

class TokenList {
public:
  TokenList(const SourceFile& file, Standard standard);

  // An index outside the list gives the end of the file.
  const PlacedToken& operator[](int index) const {
    return tokens[index < 0 || index > last() ? last() : index];
  }
  int last() const { return static_cast<int>(tokens.size()) - 1; }
  bool is(int index, TokenSet kinds) const { return kinds.contains((*this)[index].kind); }
  bool startsLine(int index) const { return (*this)[index].lineStart == index; }
  // The index of the first token after the line of `index`.
  int lineEnd(int index) const;
  // The index of the first token that begins at `position` or later.
  int indexAt(Position position) const;
  bool contains(Span span) const { return span.begin >= file.start && span.begin <= tokens.back().span.end; }
  // The source text from the token `first` up to, but not including, the token `end`.
  llvm::StringRef text(int first, int end) const {
    return file.text.slice((*this)[first].span.begin - file.start, (*this)[end - 1].span.end - file.start);
  }
  // The spaces and comments before a token.
  llvm::StringRef gapBefore(int index) const;

  Edit edit(Edit::Action action, int index, Tok kind = Tok::EndOfFile) const {
    return {action, (*this)[index].span.begin, kind};
  }

private:
  const SourceFile& file;
  NameTable names;
  std::vector<PlacedToken> tokens;
};

}  // namespace pasc
