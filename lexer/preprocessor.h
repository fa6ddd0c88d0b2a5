// The tokens of one program or unit, with its {$...} directives carried out: includes are read in,
// conditional text is left out, and switches change the dialect and the checks.
#pragma once

#include <llvm/ADT/StringSet.h>

#include <deque>
#include <vector>

#include "lexer/conditions.h"
#include "lexer/lexer.h"
#include "source/checks.h"
#include "source/file_finder.h"

namespace pasc {

// What the preprocessors of one compilation share.
struct PreprocessorContext {
  NameTable& names;
  Diagnostics& diagnostics;
  FileFinder& finder;
  CheckMap& checks;
  std::vector<std::string>& libraries;  // Named by {$linklib}.
  llvm::ArrayRef<std::string> defines;
};

class Preprocessor {
public:
  // `program` answers the questions of {$if} about what has been declared.
  Preprocessor(const SourceFile& file, Dialect& dialect, const PreprocessorContext& context,
               NameOracle program);

  Token next();
  // Goes on elsewhere in one of its files. No directive between the two places is carried out.
  void continueAt(const SourceFile& file, size_t offset);

private:
  struct Directive {
    std::string name;  // In lower case.
    llvm::StringRef argument;
    llvm::StringRef text;  // Both, as written.
    Span span;
  };

  // An {$if} whose {$endif} is still to come.
  struct Conditional {
    Span opening;
    bool hasChosen;
  };

  // Obeys directives and leaves included files, from `token` on.
  Token firstForParser(Token token);
  static Directive parse(const Token& token);
  void execute(const Directive& directive);
  bool executeConditional(const Directive& directive);
  bool holds(const Directive& directive);
  void skipBranches();
  void include(const Directive& directive);
  Token compilerFact(const Directive& directive);
  void enter(const SourceFile& file);
  void setOption(const Directive& directive);
  void setMode(const Directive& directive);
  void setSwitches(const Directive& directive);
  void setSwitch(char letter, bool isOn);
  bool isSwitchOn(char letter) const;

  Dialect& dialect;
  const PreprocessorContext& context;
  NameOracle program;
  std::deque<Lexer> lexers;  // The last reads the innermost include file.
  std::vector<Conditional> conditionals;
  llvm::StringSet<> defined;
  std::deque<std::string> madeUpTexts;
  bool allowsMacros = false;
  Checks checks;
  llvm::SmallVector<std::pair<Dialect, Checks>> pushed;
};

}  // namespace pasc
