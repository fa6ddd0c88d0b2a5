// Names, fills and removes scratch files.
#include "backend/scratch_file.h"

#include <llvm/ADT/SmallString.h>
#include <llvm/Support/Path.h>
#include <llvm/Support/Signals.h>
#include <llvm/Support/raw_ostream.h>
#include <poll.h>
#include <sys/wait.h>

#include <array>
#include <csignal>
#include <tuple>

namespace pasc {
namespace {

namespace fs = llvm::sys::fs;

constexpr std::array stoppingSignals = {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGPIPE, SIGXCPU, SIGXFSZ};

// A linker that outlived us would write its output again after we had removed it.
void waitBrieflyForChildren() {
  constexpr int ticks = 200;
  constexpr int tickMilliseconds = 10;
  for (int tick = 0; tick < ticks && waitpid(-1, nullptr, WNOHANG) >= 0; ++tick)
    poll(nullptr, 0, tickMilliseconds);
}

// The signal then has its usual effect, so that the shell sees it.
void cleanUpAndObey(int signal) {
  waitBrieflyForChildren();
  llvm::sys::RunInterruptHandlers();
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

// LLVM keeps the list of files, but its handlers are taken out again: they would displace the crash report,
// and remove the files even on a signal that is ignored, as SIGHUP is under nohup.
void removeOnSignal(llvm::StringRef path) {
  constexpr int standardSignals = 32;
  std::array<struct sigaction, standardSignals> actions{};
  for (int signal = 1; signal < standardSignals; ++signal) sigaction(signal, nullptr, &actions[signal]);
  llvm::sys::RemoveFileOnSignal(path);
  for (const int signal : stoppingSignals)
    if (actions[signal].sa_handler == SIG_DFL) actions[signal].sa_handler = cleanUpAndObey;
  for (int signal = 1; signal < standardSignals; ++signal) sigaction(signal, &actions[signal], nullptr);
}

}  // namespace

ScratchFile::ScratchFile(llvm::StringRef folder, llvm::StringRef extension) {
  llvm::SmallString<32> fileName;
  fs::createUniquePath("pasc-%%%%%%%%%%%%" + extension, fileName, /*MakeAbsolute=*/false);
  llvm::SmallString<128> fullName(folder);
  llvm::sys::path::append(fullName, fileName);
  name = fullName.str();
}

ScratchFile::~ScratchFile() {
  if (created) std::ignore = fs::remove(name);  // A destructor has nobody to tell.
  llvm::sys::DontRemoveFileOnSignal(name);
}

std::error_code ScratchFile::create(llvm::StringRef contents, fs::perms permissions) {
  removeOnSignal(name);  // First, so that there is no moment at which a signal would leave the file.
  int descriptor = -1;
  if (auto error = fs::openFileForWrite(name, descriptor, fs::CD_CreateNew, fs::OF_None, permissions))
    return error;
  created = true;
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
