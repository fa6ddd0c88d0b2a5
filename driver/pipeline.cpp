// Runs the front end, and shows what it found.
#include "driver/pipeline.h"

#include "source/diagnostic_text.h"

namespace pasc {

void showDiagnostics(const Compilation& compilation, ColorMode color) {
  llvm::raw_ostream& out = llvm::errs();
  printDiagnostics(out, compilation.diagnostics(), compilation.sources(), usesColor(color, out));
}

int withCheckedProgram(llvm::StringRef file, const CommonOptions& options,
                       llvm::function_ref<int(const Compilation&)> use) {
  Compilation compilation(options.compile);
  if (llvm::Error error = compilation.analyze(file)) return reportFailure(std::move(error));
  compilation.requireProgram();
  showDiagnostics(compilation, options.color);
  return compilation.diagnostics().hasErrors() ? exitInputErrors : use(compilation);
}

}  // namespace pasc
