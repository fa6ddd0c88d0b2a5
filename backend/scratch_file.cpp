// Names, fills and removes scratch files.
#include "backend/scratch_file.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Signals.h>
#include <llvm/Support/raw_ostream.h>

#include <tuple>

namespace pasc {

namespace fs = llvm::sys::fs;

ScratchFile::ScratchFile(llvm::StringRef folder, llvm::StringRef extension) {
  llvm::SmallString<32> fileName;
  fs::createUniquePath("pasc-%%%%%%%%%%%%" + extension, fileName, /*MakeAbsolute=*/false);
  llvm::SmallString<128> fullName(folder);
  llvm::sys::path::append(fullName, fileName);
  name = fullName.str();
}

ScratchFile::~ScratchFile() {
  if (!created) return;
  std::ignore = fs::remove(name);  // A destructor has nobody to tell.
  llvm::sys::DontRemoveFileOnSignal(name);
}

std::error_code ScratchFile::create(llvm::StringRef contents, fs::perms permissions) {
  int descriptor = -1;
  if (auto error = fs::openFileForWrite(name, descriptor, fs::CD_CreateNew, fs::OF_None, permissions))
    return error;
  created = true;
  llvm::sys::RemoveFileOnSignal(name);
  return writeAndClose(descriptor, contents);
}

std::error_code writeAndClose(int descriptor, llvm::StringRef contents) {
  llvm::raw_fd_ostream out(descriptor, /*shouldClose=*/true);
  out << contents;
  out.close();
  const std::error_code error = out.error();
  out.clear_error();  // Or the stream's destructor would abort.
  return error;
}

}  // namespace pasc
