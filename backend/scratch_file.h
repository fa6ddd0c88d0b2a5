// A file that vanishes with its owner, or when a signal ends the process.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/FileSystem.h>

#include <string>
#include <system_error>

namespace pasc {

// Unlike LLVM's TempFile it removes itself, and it works in a folder that has a '%' in its name.
class ScratchFile {
public:
  // Only picks a random name.
  ScratchFile(llvm::StringRef folder, llvm::StringRef extension);
  ScratchFile(const ScratchFile&) = delete;
  ScratchFile& operator=(const ScratchFile&) = delete;
  ~ScratchFile();

  // Fails rather than open a file that exists. The umask narrows the permissions.
  std::error_code create(llvm::StringRef contents,
                         llvm::sys::fs::perms permissions = llvm::sys::fs::owner_all);

  llvm::StringRef path() const { return name; }

private:
  std::string name;
  bool created = false;
};

// Writes to an open file and closes it.
std::error_code writeAndClose(int descriptor, llvm::StringRef contents);

}  // namespace pasc
