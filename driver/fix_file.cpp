#include "driver/fix_file.h"

#include <llvm/Support/MemoryBuffer.h>
#include <unistd.h>

#include <tuple>

#include "driver/output_file.h"
#include "source/encoding.h"
#include "source/fixes.h"

namespace pasc {
namespace {

namespace fs = llvm::sys::fs;

// The new file keeps the old one's encoding and permissions, and its owner too if the system allows that.
llvm::Error replaceText(const std::string& path, llvm::StringRef text) {
  fs::file_status old;
  if (auto error = fs::status(path, old)) return llvm::createFileError(path, error);
  if (!fs::can_write(path)) return llvm::createStringError("cannot fix '" + path + "', which is read-only");
  const auto original = llvm::MemoryBuffer::getFile(path);
  if (!original) return llvm::createFileError(path, original.getError());
  if (llvm::Error error = writeOutput(path, encodeLike((*original)->getBuffer(), text), old.permissions()))
    return error;
  std::ignore = chown(path.c_str(), old.getUser(), old.getGroup());
  std::ignore = fs::setPermissions(path, old.permissions());  // Some file systems have none.
  return llvm::Error::success();
}

}  // namespace

llvm::Error fixFile(llvm::StringRef path, const CompileOptions& options) {
  if (path == "-") return llvm::createStringError("--fix cannot change standard input");
  Compilation asWritten(options);
  if (llvm::Error error = asWritten.analyze(path)) return error;
  const auto check = [&](llvm::StringRef text) {
    Compilation trial(options);
    trial.analyze(trial.load(path, text), nullptr);
    return Findings(trial.sources().first(), trial.diagnostics());
  };
  const std::optional<std::string> text =
      applyHelpfulFixes({asWritten.sources().first(), asWritten.diagnostics()}, check);
  if (!text) return llvm::Error::success();
  if (llvm::Error error = replaceText(path.str(), *text)) return error;
  llvm::errs() << "pasc: made the suggested fixes in " << path << '\n';
  return llvm::Error::success();
}

}  // namespace pasc
