// Reads the passages of generics again, each with a parser and a `Sema` of its own.
#pragma once

#include "parser/parser.h"

namespace pasc {

class Specializer {
public:
  Specializer(const Environment& environment, std::vector<llvm::StringRef>& skippedWords)
      : environment(environment), skippedWords(skippedWords) {}

  // Reads what has to be known at once. The bodies of a type's methods may lie further down, so they wait.
  void readDeclaration(Specialization& specialization, UnitLoader& loader);
  // Reads all passages that have waited. Returns false if there were none.
  bool readRest(UnitLoader& loader);

private:
  void readNext(Specialization& specialization, UnitLoader& loader);

  const Environment& environment;
  std::vector<llvm::StringRef>& skippedWords;
};

}  // namespace pasc
