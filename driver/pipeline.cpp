// Runs the front end, and shows what it found.
#include "driver/pipeline.h"

#include "source/diagnostic_text.h"

namespace pasc {

void showDiagnostics(const Compilation& compilation, ColorMode color) {
  llvm::raw_ostream& out = llvm::errs();
  printDiagnostics(out, compilation.diagnostics(), compilation.sources(), usesColor(color, out));
}

void mentionHelp() {
  if (llvm::errs().is_displayed())
    llvm::errs() << "'pasc help CODE' explains a message; CODE is the word in its square brackets.\n";
}

int withCheckedProgram(llvm::StringRef file, const CommonOptions& options,
                       llvm::function_ref<int(const Compilation&)> use) {
  Compilation compilation(options.compile);
  if (llvm::Error error = compilation.analyze(file)) return reportFailure(std::move(error));
  compilation.requireProgram();
  showDiagnostics(compilation, options.color);
  if (!compilation.diagnostics().hasErrors()) return use(compilation);
  mentionHelp();
  return exitInputErrors;
}

}  // namespace pasc
