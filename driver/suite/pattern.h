// A regular expression that a user wrote, in the ECMAScript syntax that most people know.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include <memory>
#include <string>

namespace pasc::suite {

class Pattern {
public:
  static llvm::Expected<Pattern> compile(llvm::StringRef text);

  bool isFoundIn(llvm::StringRef subject) const;
  const std::string& text() const;

private:
  struct Compiled;  // Keeps <regex>, which is slow to compile, in one file.
  explicit Pattern(std::shared_ptr<const Compiled> compiled) : compiled(std::move(compiled)) {}

  std::shared_ptr<const Compiled> compiled;
};

}  // namespace pasc::suite
