#include "driver/compilation.h"

#include "codegen/codegen.h"
#include "lexer/lexer.h"
#include "parser/parser.h"
#include "sema/sema.h"

namespace pasc {

Compilation::Compilation(CompileOptions options)
    : options(std::move(options)), reported(this->options.warnings), symbols(arena, names) {}

llvm::Error Compilation::analyze(llvm::StringRef path) {
  llvm::Expected<const SourceFile&> file = sourceManager.load(path);
  if (!file) return file.takeError();
  const Dialect dialect(options.standard);
  Lexer lexer(*file, dialect, names, reported);
  Sema sema(arena, symbols, dialect, sourceManager, reported);
  program = Parser(lexer, sema, dialect, reported).program();
  return llvm::Error::success();
}

void Compilation::generate(llvm::Module& module) const {
  generateProgram(*program, sourceManager,
                  Checks::of(options.checks.value_or(defaultCheckLevel(options.standard))), module);
}

}  // namespace pasc
