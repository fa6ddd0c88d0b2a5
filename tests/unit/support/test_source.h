// A source file in memory, with the files that it can name and the messages that it has got.
#pragma once

#include <string>
#include <vector>

#include "lexer/token.h"
#include "source/diagnostics.h"
#include "tests/unit/support/memory_finder.h"

namespace pasc {

struct TestSource {
  explicit TestSource(llvm::StringRef text, Files others = {})
      : file(sources.add("test.pas", text)), finder(sources, std::move(others)) {}

  // Of the errors and warnings so far.
  std::vector<std::string> codes() const {
    std::vector<std::string> result;
    for (const Diagnostic& diagnostic : diagnostics.all()) result.push_back(diagnostic.code().str());
    return result;
  }

  SourceManager sources;
  const SourceFile& file;
  MemoryFinder finder;
  Diagnostics diagnostics;
};

// All that a lexer or a preprocessor gives, without the token that ends the file.
std::vector<Token> drain(auto& scanner) {
  std::vector<Token> tokens;
  for (Token token = scanner.next(); token.kind != Tok::EndOfFile; token = scanner.next())
    tokens.push_back(token);
  return tokens;
}

}  // namespace pasc
