// Runs `cc`, which knows where this system keeps its start-up files and its C library.
#include "backend/linker.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/ADT/SmallVectorExtras.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Program.h>

#include <deque>

#include "backend/c_libraries.h"
#include "backend/runtime_archive.h"
#include "backend/scratch_file.h"

namespace pasc {
namespace {

// What `cc` prints goes straight to the user.
llvm::Error runCc(llvm::ArrayRef<llvm::StringRef> arguments, llvm::ArrayRef<std::string> libraries) {
  const llvm::ErrorOr<std::string> cc = llvm::sys::findProgramByName("cc");
  if (!cc) {
    return llvm::createStringError(
        "cannot find 'cc', which links executables; install a C compiler (on Debian: sudo apt install gcc "
        "libc6-dev), or use 'pasc run', which needs none");
  }
  llvm::SmallVector<llvm::StringRef> command{*cc};
  llvm::append_range(command, arguments);
  const auto libraryArguments = llvm::map_to_vector(libraries, linkerArgumentFor);
  llvm::append_range(command, libraryArguments);
  std::string problem;
  const int status = llvm::sys::ExecuteAndWait(*cc, command, std::nullopt, {}, 0, 0, &problem);
  if (status == 0) return llvm::Error::success();
  if (problem.empty()) problem = "exit status " + std::to_string(status);
  return llvm::createStringError("linking with '" + *cc + "' failed: " + problem);
}

llvm::Error scratchFailure(llvm::StringRef folder, std::error_code error) {
  return llvm::createStringError(error,
                                 "cannot use a temporary file in '" + folder + "': " + error.message());
}

llvm::Expected<Bytes> linkWithRuntime(llvm::ArrayRef<Bytes> parts, llvm::ArrayRef<llvm::StringRef> options,
                                      llvm::ArrayRef<std::string> libraries) {
  llvm::SmallString<128> folder;
  llvm::sys::path::system_temp_directory(/*erasedOnReboot=*/true, folder);
  ScratchFile runtime(folder, ".a");
  ScratchFile output(folder, "");
  if (auto error = runtime.create(runtimeArchive())) return scratchFailure(folder, error);
  if (auto error = output.create("")) return scratchFailure(folder, error);

  llvm::SmallVector<llvm::StringRef> arguments{"-o", output.path()};
  std::deque<ScratchFile> objects;
  for (const Bytes& object : parts) {
    ScratchFile& file = objects.emplace_back(folder, ".o");
    if (auto error = file.create(object->getBuffer())) return scratchFailure(folder, error);
    arguments.push_back(file.path());
  }
  arguments.push_back(runtime.path());
  llvm::append_range(arguments, options);
  if (llvm::Error error = runCc(arguments, libraries)) return error;
  auto linked = llvm::MemoryBuffer::getFile(output.path());
  if (!linked) return scratchFailure(folder, linked.getError());
  return std::move(*linked);
}

}  // namespace

llvm::Expected<Bytes> linkExecutable(const ObjectCode& code) {
  return linkWithRuntime(code.objects, {"-Wl,--gc-sections", "-lm"}, code.libraries);
}

llvm::Expected<Bytes> linkObject(const ObjectCode& code) {
  return linkWithRuntime(code.objects, {"-r", "-nostdlib"}, {});
}

}  // namespace pasc
