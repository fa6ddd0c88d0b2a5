// One compilation: its options, its sources, its diagnostics and the checked program.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "codegen/codegen.h"
#include "driver/file_finder.h"
#include "lexer/dialect.h"
#include "source/checks.h"
#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace pasc {

class FrontEnd;
struct Recording;

struct CompileOptions {
  Standard standard = Standard::Fpc;
  std::optional<CheckLevel> checks;  // The standard's default if empty.
  WarningOptions warnings;
  SearchFolders folders;
  std::vector<std::string> defines;
  bool hasDebugInfo = false;
  bool listsLeaks = false;
  bool keepsReleasedLayout = false;
  std::string prelude;  // Directives to obey before the program, and before each unit outside the library.
};

class Compilation {
public:
  explicit Compilation(const CompileOptions& options);
  ~Compilation();

  // Fails only if the file ("-" is standard input) cannot be read; mistakes in it become diagnostics.
  llvm::Error analyze(llvm::StringRef path);
  // The same in two steps, for a caller who wants to see what the parser does.
  llvm::Expected<const SourceFile&> load(llvm::StringRef path) { return sourceManager.load(path); }
  // Takes `text` for the contents of the file, which is not read.
  const SourceFile& load(llvm::StringRef path, llvm::StringRef text) { return sourceManager.add(path, text); }
  const Program& analyze(const SourceFile& file, Recording* recording);
  // Reports an error if the source is a unit, which can be checked but not built.
  void requireProgram();

  // The analysis must have found a program and no errors.
  const Program& checkedProgram() const { return *program; }
  CodeGenerator codeGenerator(bool isOptimized, bool omitsRecursion) const;

  // The names of all the files that were read, except the library's. The program comes first.
  std::vector<std::string> sourceNames() const;

  const SourceManager& sources() const { return sourceManager; }
  const Diagnostics& diagnostics() const { return reported; }

private:
  void read(const SourceFile& file, Recording* recording);

  CompileOptions options;
  SourceManager sourceManager;
  Diagnostics reported;
  DiskFileFinder finder;
  const SourceFile* prelude = nullptr;
  std::unique_ptr<FrontEnd> frontEnd;
  const Program* program = nullptr;
};

}  // namespace pasc
