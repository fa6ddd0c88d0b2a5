// Finds the tests among files and folders.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/Support/Error.h>

#include <string>
#include <vector>

namespace pasc::suite {

struct TestCase {
  std::string name;                       // The path of the file, or of the folder with main.pas.
  std::string program;                    // The file to compile.
  std::vector<std::string> otherSources;  // The rest of a folder, which may hold expectations too.

  bool isFolder() const { return name != program; }
  std::string inputFile() const;
  std::string outputFile() const;
};

// Each test once: the paths in the order given, and each folder's contents sorted by name.
llvm::Expected<std::vector<TestCase>> discoverTests(llvm::ArrayRef<std::string> paths);

}  // namespace pasc::suite
