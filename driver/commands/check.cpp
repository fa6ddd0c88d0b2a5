// Analyses each file by itself, and prints the diagnostics as text, JSON or SARIF.
#include "driver/commands/check.h"

#include <llvm/Support/FormatVariadic.h>
#include <llvm/Support/JSON.h>

#include <algorithm>

#include "driver/fix_file.h"
#include "driver/pipeline.h"
#include "source/diagnostic_json.h"
#include "source/diagnostic_sarif.h"

namespace pasc {
namespace {

// Fails if the file cannot be read or fixed.
llvm::Expected<int> checkFile(llvm::StringRef file, const CheckOptions& options,
                              llvm::json::Array& collected) {
  if (options.fixes)
    if (llvm::Error error = fixFile(file, options.common.compile)) return error;
  Compilation compilation(options.common.compile);
  if (llvm::Error error = compilation.analyze(file)) return error;
  if (options.format == DiagnosticFormat::Json)
    appendDiagnostics(collected, compilation.diagnostics(), compilation.sources());
  else if (options.format == DiagnosticFormat::Sarif)
    appendSarifResults(collected, compilation.diagnostics(), compilation.sources());
  else
    showDiagnostics(compilation, options.common.color);
  return compilation.diagnostics().hasErrors() ? exitInputErrors : exitSuccess;
}

}  // namespace

int checkCommand(const CheckOptions& options) {
  llvm::json::Array collected, failures;
  int worst = exitSuccess;
  for (const std::string& file : options.files) {
    llvm::Expected<int> status = checkFile(file, options, collected);
    if (status) {
      worst = std::max(worst, *status);
      continue;
    }
    const std::string reason = llvm::toString(status.takeError());
    failures.push_back(sarifFailure(file, reason));
    worst = reportFailure(llvm::createStringError(reason));
  }
  if (options.format == DiagnosticFormat::Text && worst == exitInputErrors) mentionHelp();
  if (options.format == DiagnosticFormat::Text) return worst;
  const bool isSarif = options.format == DiagnosticFormat::Sarif;
  llvm::outs() << llvm::formatv("{0:2}\n", isSarif ? sarifLog(std::move(collected), std::move(failures))
                                                   : llvm::json::Value(std::move(collected)));
  return worst;
}

}  // namespace pasc
