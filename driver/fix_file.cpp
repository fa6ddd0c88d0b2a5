#include "driver/fix_file.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/Support/MemoryBuffer.h>

#include "driver/output_file.h"
#include "source/encoding.h"
#include "source/fixes.h"

namespace pasc {
namespace {

// Mending one mistake can bring the next to light.
constexpr int mostRounds = 10;

// Yields whether it changed the file.
llvm::Expected<bool> fixOnce(llvm::StringRef path, const CompileOptions& options) {
  Compilation compilation(options);
  if (llvm::Error error = compilation.analyze(path)) return error;
  const auto diagnostics = llvm::to_vector(llvm::make_pointer_range(compilation.diagnostics().all()));
  const std::optional<std::string> text = applyFixes(compilation.sources().first(), diagnostics);
  if (!text) return false;
  const auto original = llvm::MemoryBuffer::getFile(path);
  const auto permissions = llvm::sys::fs::getPermissions(path);
  if (!original || !permissions)
    return llvm::createFileError(path, original ? permissions.getError() : original.getError());
  if (llvm::Error error = writeOutput(path, encodeLike((*original)->getBuffer(), *text), *permissions))
    return error;
  return true;
}

}  // namespace

llvm::Error fixFile(llvm::StringRef path, const CompileOptions& options) {
  if (path == "-") return llvm::createStringError("--fix cannot change standard input");
  for (int round = 0; round < mostRounds; ++round) {
    llvm::Expected<bool> changed = fixOnce(path, options);
    if (!changed) return changed.takeError();
    if (!*changed) break;
    if (round == 0) llvm::errs() << "pasc: made the suggested fixes in " << path << '\n';
  }
  return llvm::Error::success();
}

}  // namespace pasc
