// One program on its way through the front end, and all that is made of it.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "driver/file_finder.h"
#include "lexer/dialect.h"
#include "source/checks.h"
#include "source/diagnostics.h"
#include "source/source_manager.h"

namespace llvm {
class Module;
}

namespace pasc {

class FrontEnd;
struct Program;
struct Recording;

struct CompileOptions {
  Standard standard = Standard::Fpc;
  std::optional<CheckLevel> checks;  // The standard's default if empty.
  WarningOptions warnings;
  std::vector<std::string> searchFolders, defines;
};

class Compilation {
public:
  explicit Compilation(const CompileOptions& options);
  ~Compilation();

  // Fails only if the file ("-" is standard input) cannot be read; mistakes in it become diagnostics.
  llvm::Error analyze(llvm::StringRef path);
  // The same in two steps, for a caller who wants to see what the parser does.
  llvm::Expected<const SourceFile&> load(llvm::StringRef path) { return sourceManager.load(path); }
  const Program& analyze(const SourceFile& file, Recording* recording);
  // A unit can be checked, but not built: this reports one.
  void requireProgram();

  // Fills an empty module that has its target set. The analysis must have found a program and no errors.
  void generate(llvm::Module& module, bool isOptimized) const;

  const SourceManager& sources() const { return sourceManager; }
  const Diagnostics& diagnostics() const { return reported; }

private:
  SourceManager sourceManager;
  Diagnostics reported;
  DiskFileFinder finder;
  std::unique_ptr<FrontEnd> frontEnd;
  const Program* program = nullptr;
};

}  // namespace pasc
