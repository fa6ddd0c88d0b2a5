#include "sdd/reader/words.h"

#include <llvm/ADT/StringExtras.h>

#include "sdd/grammar.h"
#include "source/encoding.h"

namespace pasc::sdd {
namespace {

// Each with its plain spelling. A sign of one ASCII character needs no entry.
constexpr std::pair<llvm::StringRef, llvm::StringRef> signs[] = {
    {"->", "->"}, {"→", "->"},  {"×", "*"},   {"−", "-"},   {"ε", "ε"},    {"ϵ", "ε"},
    {"||", "||"}, {"==", "=="}, {"!=", "!="}, {"<>", "<>"}, {"≠", "!="},   {"<=", "<="},
    {"≤", "<="},  {">=", ">="}, {"≥", ">="},  {":=", ":="}, {"::=", "::="}};

bool continuesName(char c) { return llvm::isAlnum(c) || c == '_' || c == '\''; }

class Scanner {
public:
  Scanner(const SourceFile& file, Diagnostics& diagnostics)
      : file(file), rest(file.text), diagnostics(diagnostics) {}

  Word scan() {
    for (rest = rest.ltrim(); rest.starts_with("#"); rest = rest.ltrim()) rest = rest.substr(line().size());
    if (rest.empty()) return {WordKind::End, "", {lastEnd, lastEnd}};
    if (llvm::isDigit(rest[0])) return cut(WordKind::Number, rest.take_while(llvm::isDigit).size());
    if (llvm::isAlpha(rest[0]) || rest[0] == '_')
      return cut(WordKind::Name, rest.take_while(continuesName).size());
    if (rest[0] == '"') return scanString();
    if (rest[0] == '\'') return scanWrongQuotes("'", "'");
    if (rest.starts_with("“")) return scanWrongQuotes("“", "”");
    return scanSign();
  }

private:
  llvm::StringRef line() const { return rest.take_front(rest.find_first_of("\r\n")); }

  Word cut(WordKind kind, size_t length) {
    const Position begin = file.start + (file.text.size() - rest.size());
    lastEnd = begin + length;
    Word word{kind, rest.take_front(length).str(), {begin, lastEnd}};
    rest = rest.drop_front(length);
    return word;
  }

  Word cutInvalid(size_t length, Diag mistake) {
    Word word = cut(WordKind::Invalid, length);
    diagnostics.report(mistake, word.span, word.text);
    return word;
  }

  Word scanSign() {
    for (const auto& [written, plain] : signs)
      if (rest.starts_with(written))
        return {WordKind::Sign, plain.str(), cut(WordKind::Sign, written.size()).span};
    if (llvm::isPrint(rest[0])) return cut(WordKind::Sign, 1);
    return cutInvalid(characterLength(rest), Diag::SddStrayCharacter);
  }

  Word scanString() {
    std::string value;
    size_t index = 1;
    const auto isInLine = [&](size_t at) { return at < rest.size() && rest[at] != '\n' && rest[at] != '\r'; };
    for (; isInLine(index); ++index) {
      char c = rest[index];
      if (c == '"') return {WordKind::String, value, cut(WordKind::String, index + 1).span};
      if (c == '\\' && isInLine(index + 1) && llvm::StringRef("nt\"\\").contains(rest[index + 1])) {
        c = rest[++index];
        c = c == 'n' ? '\n' : c == 't' ? '\t' : c;
      }
      value += c;
    }
    return cutInvalid(index, Diag::SddUnclosedString);
  }

  Word scanWrongQuotes(llvm::StringRef opening, llvm::StringRef closing) {
    const size_t end = line().find(closing, opening.size());
    return cutInvalid(end == llvm::StringRef::npos ? opening.size() : end + closing.size(),
                      Diag::SddWrongQuotes);
  }

  const SourceFile& file;
  llvm::StringRef rest;
  Position lastEnd = file.start;
  Diagnostics& diagnostics;
};

}  // namespace

Words::Words(const SourceFile& file, Diagnostics& diagnostics) : diagnostics(diagnostics) {
  Scanner scanner(file, diagnostics);
  do words.push_back(scanner.scan());
  while (words.back().kind != WordKind::End);
}

const Word& Words::take() { return atEnd() ? peek() : words[next++]; }

bool Words::accept(llvm::StringRef spelling) {
  if (!peek().is(spelling)) return false;
  take();
  return true;
}

bool Words::expect(llvm::StringRef spelling) {
  if (accept(spelling)) return true;
  reportExpected("`" + spelling.str() + "`");
  return false;
}

void Words::reportExpected(llvm::StringRef what) {
  const Word& word = peek();
  if (word.kind == WordKind::Invalid) return;
  const std::string written = word.kind == WordKind::String ? quote(word.text) : word.text;
  diagnostics.report(Diag::SddExpected, word.span, what,
                     atEnd() ? "the end of the file" : "`" + written + "`");
}

}  // namespace pasc::sdd
