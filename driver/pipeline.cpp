// Joins the front end to the back end.
#include "driver/pipeline.h"

#include <llvm/Support/BuryPointer.h>

#include "source/diagnostic_text.h"

namespace pasc {

void showDiagnostics(const Compilation& compilation, ColorMode color) {
  llvm::raw_ostream& out = llvm::errs();
  printDiagnostics(out, compilation.diagnostics(), compilation.sources(), usesColor(color, out));
}

int withCompiledModule(llvm::StringRef file, const CommonOptions& options, OptLevel defaultLevel,
                       llvm::function_ref<int(NativeModule&)> use) {
  Compilation compilation(options.compile);
  if (llvm::Error error = compilation.analyze(file)) return reportFailure(std::move(error));
  compilation.requireProgram();
  showDiagnostics(compilation, options.color);
  if (compilation.diagnostics().hasErrors()) return exitInputErrors;

  auto created = NativeModule::create(file, options.optLevel.value_or(defaultLevel));
  if (!created) return reportFailure(created.takeError());
  NativeModule& module = **created;
  llvm::BuryPointer(std::move(*created));  // Freeing IR node by node is slow, and the process soon ends.

  compilation.generate(module.ir(), options.optLevel.value_or(defaultLevel) != OptLevel::O0);
  if (llvm::Error error = module.finish()) return reportFailure(std::move(error));
  return use(module);
}

}  // namespace pasc
