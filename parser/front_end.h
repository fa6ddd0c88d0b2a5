// Reads a program and all the units that it uses, each with a parser of its own.
#pragma once

#include <llvm/ADT/DenseMap.h>

#include <deque>
#include <memory>

#include "lexer/preprocessor.h"
#include "parser/objects/specializer.h"
#include "parser/repair/repair.h"
#include "sema/context.h"
#include "source/file_finder.h"

namespace pasc {

struct Recording;

struct LanguageOptions {
  Standard standard = Standard::Fpc;
  CheckLevel checks = CheckLevel::Safe;
  std::vector<std::string> defines;
  size_t repairBudget = 5'000'000;      // The work that the search for repairs may do: see repair/trials.h.
  bool readsWholeLibrary = false;       // Reads even the routines that the program does not need.
  bool keepsReleasedLayout = false;     // See Dialect.
  const SourceFile* prelude = nullptr;  // Directives made from options such as -M and -d.
};

class FrontEnd {
public:
  FrontEnd(LanguageOptions options, const SourceManager& sources, FileFinder& finder,
           Diagnostics& diagnostics);
  FrontEnd(const FrontEnd&) = delete;
  FrontEnd& operator=(const FrontEnd&) = delete;
  ~FrontEnd();

  // The result is fit for code generation only if no error was reported. For a unit it has no `main`.
  // `recording`, if given, receives what the parser does in this file.
  const Program& read(const SourceFile& file, Recording* recording = nullptr);

  const CheckMap& checks() const { return checkMap; }

private:
  class Source;

  Reading readOnce(const SourceFile& file, Changes changesToTry, Recording* recording = nullptr);
  void readWithUnits(const SourceFile& file, Recording* recording);
  Source& open(const SourceFile& file, Recording* recording = nullptr);
  Source* findUnit(const Token& name, const SourceFile& user);
  Source& readInterface(const SourceFile& file, Name expected);
  void readImplementations();
  void readNeededBlocks();
  void listUnits(Source& source);

  LanguageOptions options;
  Arena arena;
  NameTable names;
  SymbolTable symbols;
  Program program;
  CheckMap checkMap;
  Registry registry;
  Environment environment;
  PreprocessorContext preprocessing;
  Changes changes;
  std::vector<RoutineExtent> routines;
  std::vector<llvm::StringRef> skippedWords;
  Specializer specializer{environment, skippedWords};
  std::vector<std::unique_ptr<Source>> sources;
  llvm::DenseMap<Name, Source*> units;
  // Units whose implementation is still to be read. One may use a unit whose interface is not yet complete,
  // so implementations wait until the interfaces have been read.
  std::deque<Source*> unimplemented;
};

}  // namespace pasc
