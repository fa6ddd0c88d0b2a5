// One source file on its way through the front end, and all that is made of it.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include <optional>
#include <string>
#include <vector>

#include "lexer/dialect.h"
#include "lexer/names.h"
#include "source/arena.h"
#include "source/checks.h"
#include "source/diagnostics.h"
#include "source/source_manager.h"
#include "symtab/symbol_table.h"

namespace llvm {
class Module;
}

namespace pasc {

struct Program;

struct CompileOptions {
  Standard standard = Standard::Fpc;
  std::optional<CheckLevel> checks;  // The standard's default if empty.
  WarningOptions warnings;
  std::vector<std::string> searchFolders, defines;
};

class Compilation {
public:
  explicit Compilation(CompileOptions options);

  // Fails only if the file ("-" is standard input) cannot be read; mistakes in it become diagnostics.
  llvm::Error analyze(llvm::StringRef path);

  // Fills an empty module that has its target set. The analysis must have found no errors.
  void generate(llvm::Module& module) const;

  const SourceManager& sources() const { return sourceManager; }
  const Diagnostics& diagnostics() const { return reported; }

private:
  CompileOptions options;
  SourceManager sourceManager;
  Diagnostics reported;
  Arena arena;
  NameTable names;
  SymbolTable symbols;
  const Program* program = nullptr;
};

}  // namespace pasc
