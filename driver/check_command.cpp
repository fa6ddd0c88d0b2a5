// Analyses each file by itself, and prints the diagnostics as text or as one JSON array.
#include "driver/check_command.h"

#include <llvm/Support/FormatVariadic.h>
#include <llvm/Support/JSON.h>

#include <algorithm>

#include "driver/pipeline.h"
#include "source/diagnostic_json.h"

namespace pasc {
namespace {

int checkFile(llvm::StringRef file, const CheckOptions& options, llvm::json::Array& collected) {
  Compilation compilation(options.common.compile);
  if (llvm::Error error = compilation.analyze(file)) return reportFailure(std::move(error));
  if (options.format == DiagnosticFormat::Json)
    appendDiagnostics(collected, compilation.diagnostics(), compilation.sources());
  else
    showDiagnostics(compilation, options.common.color);
  return compilation.diagnostics().hasErrors() ? exitInputErrors : exitSuccess;
}

}  // namespace

int checkCommand(const CheckOptions& options) {
  llvm::json::Array collected;
  int worst = exitSuccess;
  for (const std::string& file : options.files) worst = std::max(worst, checkFile(file, options, collected));
  if (options.format == DiagnosticFormat::Json)
    llvm::outs() << llvm::formatv("{0:2}\n", llvm::json::Value(std::move(collected)));
  return worst;
}

}  // namespace pasc
