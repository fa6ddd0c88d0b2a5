// The words of an .sdd file, and a cursor over them.
#pragma once

#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc::sdd {

// Invalid stands for text that has been reported already.
enum class WordKind : uint8_t { Name, Number, String, Sign, Invalid, End };

struct Word {
  WordKind kind;
  std::string text;  // Of a string, its value; of a sign, its plain spelling: `->` for `→`.
  Span span;

  bool is(llvm::StringRef spelling) const { return kind != WordKind::String && text == spelling; }
};

class Words {
public:
  Words(const SourceFile& file, Diagnostics& diagnostics);

  const Word& peek(size_t ahead = 0) const { return words[std::min(next + ahead, words.size() - 1)]; }
  const Word& take();
  bool accept(llvm::StringRef spelling);
  // Reports if the word is not there.
  bool expect(llvm::StringRef spelling);
  void reportExpected(llvm::StringRef what);

  Span previous() const { return words[next - 1].span; }
  bool atEnd() const { return peek().kind == WordKind::End; }
  bool atProduction() const { return peek().kind == WordKind::Name && peek(1).is("->"); }
  bool atReference() const { return peek().kind == WordKind::Name && peek(1).is("."); }

private:
  std::vector<Word> words;
  size_t next = 0;
  Diagnostics& diagnostics;
};

}  // namespace pasc::sdd
