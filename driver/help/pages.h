// The page of each diagnostic code. In the files of pages/, one is written so:
//
//   == CODE
//   Sentences. The first line is one whole sentence, which the list of codes shows.
//   -- wrong
//   The text of example.pas.
//   -- right
//   The same, cured.
//
// Within an example, `-- file NAME` starts a further file, and `-- command LINE` replaces `pasc check
// example.pas`.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>
#include <vector>

namespace pasc {

struct Example {
  struct File {
    llvm::StringRef name;
    std::string text;
  };

  std::vector<File> files{{"example.pas", ""}};
  llvm::StringRef command;  // Empty for the usual one.
};

struct Page {
  llvm::StringRef code;
  std::string explanation;
  Example wrong;
  Example right;

  llvm::StringRef summary() const { return llvm::StringRef(explanation).split('\n').first; }
};

// In the order of their codes.
std::vector<Page> readPages();

// The example as it is shown: its files, named if there are several, and its command if it has one.
std::string toText(const Example& example);

}  // namespace pasc
