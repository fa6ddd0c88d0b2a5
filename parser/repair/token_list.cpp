#include "parser/repair/token_list.h"

#include <llvm/ADT/STLExtras.h>

#include "lexer/lexer.h"

namespace pasc {
namespace {

int indentOf(llvm::StringRef line) {
  constexpr int tabWidth = 8;
  int width = 0;
  for (const char blank : line.substr(0, line.find_first_not_of(" \t")))
    width += blank == '\t' ? tabWidth - width % tabWidth : 1;
  return width;
}

}  // namespace

TokenList::TokenList(const SourceFile& file, Standard standard) : file(file) {
  const Dialect dialect(standard);
  Diagnostics reportedAlready;
  Lexer lexer(file, dialect, names, reportedAlready);
  while (tokens.empty() || tokens.back().kind != Tok::EndOfFile) {
    const Token token = lexer.next();
    if (token.kind == Tok::Directive) continue;
    const auto line = static_cast<int>(llvm::upper_bound(file.lineOffsets, token.span.begin - file.start) -
                                       file.lineOffsets.begin());
    if (!tokens.empty() && tokens.back().line == line)
      tokens.push_back({token, line, tokens.back().indent, tokens.back().lineStart});
    else
      tokens.push_back({token, line, indentOf(file.text.substr(file.lineOffsets[line - 1])), last() + 1});
  }
}

int TokenList::indexAt(Position position) const {
  const auto found =
      llvm::partition_point(tokens, [&](const Token& token) { return token.span.begin < position; });
  return static_cast<int>(found - tokens.begin());
}

int TokenList::lineEnd(int index) const {
  const int line = (*this)[index].line;
  const auto found =
      llvm::partition_point(tokens, [&](const PlacedToken& token) { return token.line <= line; });
  return std::min(last(), static_cast<int>(found - tokens.begin()));
}

llvm::StringRef TokenList::gapBefore(int index) const {
  const Position begin = index > 0 ? (*this)[index - 1].span.end : file.start;
  return file.text.slice(begin - file.start, (*this)[index].span.begin - file.start);
}

}  // namespace pasc
