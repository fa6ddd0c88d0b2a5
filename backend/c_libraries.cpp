// Turns the name of a C library into a linker's argument, or into a loaded file.
#include "backend/c_libraries.h"

#include <llvm/IR/Metadata.h>
#include <llvm/IR/Module.h>
#include <llvm/Support/DynamicLibrary.h>

namespace pasc {
namespace {

constexpr int highestVersionTried = 12;

bool isPath(llvm::StringRef library) { return library.contains('/'); }
bool hasVersion(llvm::StringRef library) { return library.contains(".so."); }

std::string plainName(llvm::StringRef library) {
  library.consume_front("lib");
  library.consume_back(".so");
  return library.str();
}

// The file without a version may be missing, or be a script that only the linker reads, as libm.so is.
std::vector<std::string> filesToTry(llvm::StringRef library) {
  if (isPath(library) || hasVersion(library)) return {library.str()};
  const std::string file = "lib" + plainName(library) + ".so";
  std::vector<std::string> files{file};
  for (int version = highestVersionTried; version >= 0; --version)
    files.push_back(file + "." + std::to_string(version));
  return files;
}

}  // namespace

std::vector<std::string> librariesOf(const llvm::Module& module) {
  std::vector<std::string> libraries;
  if (const llvm::NamedMDNode* list = module.getNamedMetadata("pasc.libraries")) {
    for (const llvm::MDNode* entry : list->operands())
      libraries.push_back(llvm::cast<llvm::MDString>(entry->getOperand(0))->getString().str());
  }
  return libraries;
}

std::string linkerArgumentFor(llvm::StringRef library) {
  // A source file must not be able to pass options to `cc`.
  if (isPath(library)) return (library.starts_with("/") ? "" : "./") + library.str();
  return hasVersion(library) ? "-l:" + library.str() : "-l" + plainName(library);
}

llvm::Error loadLibrary(llvm::StringRef library) {
  std::string firstProblem;
  for (const std::string& file : filesToTry(library)) {
    std::string problem;
    if (llvm::sys::DynamicLibrary::getPermanentLibrary(file.c_str(), &problem).isValid())
      return llvm::Error::success();
    if (firstProblem.empty()) firstProblem = problem;
  }
  return llvm::createStringError("cannot load the C library '" + library + "': " + firstProblem);
}

}  // namespace pasc
