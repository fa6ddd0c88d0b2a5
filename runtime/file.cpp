// The life of a file: binding, opening, changing mode and release.
#include "runtime/file.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <new>
#include <utility>

#include "runtime/conversion.h"
#include "runtime/heap.h"
#include "runtime/program.h"
#include "runtime/report.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

File* newestFile = nullptr;

void destroy(File* file) {
  (file->previous != nullptr ? file->previous->next : newestFile) = file->next;
  if (file->next != nullptr) file->next->previous = file->previous;
  file->stream.close();
  std::free(file->buffer);
  std::free(file->path);
  std::free(file->label);
  std::free(file);
}

void enterMode(File& file, Mode mode) {
  file.mode = mode;
  file.bufferDefined = false;
  if (mode == Mode::Writing)
    file.stream.turnToWriting();
  else
    file.stream.turnToReading();
}

void start(File& file, Mode mode, int64_t componentSize) {
  file.componentSize = componentSize;
  file.lineOpen = false;
  enterMode(file, mode);
}

void attach(File& file, int descriptor) {
  file.stream.attach(descriptor);
  file.flushesLines = isatty(descriptor) != 0;
}

void openStandardFile(File** variable, int descriptor, Mode mode, const char* label) {
  File& file = fileOf(variable);
  file.standard = true;
  file.stream.label = label;
  attach(file, descriptor);
  start(file, mode, 0);
}

// In Free Pascal a typed file is open in both directions at once.
bool goesBothWays(size_t componentSize) { return componentSize != 0 && !followsIso(); }

constexpr uint8_t fileModeAccess = 3;  // The bits of FileMode that are zero for reading only.
constexpr int toRead = O_RDONLY;
constexpr int toRewrite = O_WRONLY | O_CREAT | O_TRUNC;
constexpr int toAppend = O_WRONLY | O_APPEND;

int openDescriptor(const char* path, int flags, bool bothWays) {
  if (path == nullptr || *path == '\0') return flags == toRead ? STDIN_FILENO : STDOUT_FILENO;
  int descriptor = bothWays ? open(path, (flags & ~O_ACCMODE) | O_RDWR | O_CLOEXEC, 0666) : -1;
  return descriptor >= 0 ? descriptor : open(path, flags | O_CLOEXEC, 0666);
}

void close(File& file) {
  file.stream.close();
  file.mode = Mode::Closed;
}

void openPath(File& file, int flags, int64_t componentSize) {
  close(file);
  if (faultIsPending()) return;
  file.readOnly = flags == toRead && (pas_file_mode & fileModeAccess) == 0;
  int descriptor = openDescriptor(file.path, flags, goesBothWays(componentSize) && !file.readOnly);
  if (descriptor < 0)
    return raiseSystemFault(errno == ENOENT ? Fault::NotFound : Fault::CannotOpen, file.label);
  attach(file, descriptor);
  start(file, flags == toRead ? Mode::Reading : Mode::Writing, componentSize);
}

// Opening such a file again would lose what it has read ahead.
bool isOpenAsAtStart(const File& file) {
  return file.standard && file.path == nullptr && file.mode != Mode::Closed;
}

bool isTemporary(const File& file) { return file.path == nullptr && !file.standard; }

void openScratchFile() {
  File& file = fileOf(&pas_scratch);
  file.standard = file.stream.staysInMemory = true;
  start(file, Mode::Writing, 0);
}

}  // namespace

File* pas_input = nullptr;
File* pas_output = nullptr;
File* pas_error = nullptr;
File* pas_scratch = nullptr;
uint8_t pas_file_mode = O_RDWR;

File& fileOf(File** variable) {
  if (*variable != nullptr) return **variable;
  File* file = new (allocateOrStop(sizeof(File))) File;
  file->next = newestFile;
  if (newestFile != nullptr) newestFile->previous = file;
  *variable = newestFile = file;
  return *file;
}

void openStandardFiles() {
  openScratchFile();
  openStandardFile(&pas_error, STDERR_FILENO, Mode::Writing, "standard error");
  pas_error->flushesLines = true;
  openStandardFile(&pas_output, STDOUT_FILENO, Mode::Writing, "standard output");
  openStandardFile(&pas_input, STDIN_FILENO, Mode::Reading, "standard input");
  pas_input->stream.tied = &pas_output->stream;
}

void flushAllFiles() {
  for (File* file = newestFile; file != nullptr; file = file->next) file->stream.flush();
}

void releaseAllFiles() {
  while (newestFile != nullptr) destroy(newestFile);
  pas_input = pas_output = pas_error = pas_scratch = nullptr;
}

File* openFile(File** variable) {
  File& file = fileOf(variable);
  if (file.mode == Mode::Closed) raiseFault(Fault::NotOpen, file.stream.label);
  return faultIsPending() ? nullptr : &file;
}

File* changeModeOrFail(File** variable, Mode wanted) {
  if (variable == &pas_scratch) return pas_scratch;
  File* file = openFile(variable);
  if (file == nullptr) return nullptr;
  if (goesBothWays(file->componentSize) && !file->readOnly)
    enterMode(*file, wanted);
  else
    raiseFault(wanted == Mode::Reading ? Fault::NotReading : Fault::NotWriting, file->stream.label);
  return faultIsPending() ? nullptr : file;
}

void pas_file_assign(File** variable, const char* name, int64_t length) {
  File& file = fileOf(variable);
  close(file);
  std::free(file.path);
  std::free(file.label);
  file.path = newCString({textOf({name, length})});
  file.label = length > 0 ? newCString({"file '", file.path, "'"}) : newCString({"the console"});
  file.stream.label = file.label;
  file.stream.tied = &pas_output->stream;  // The path may name a terminal or a pipe.
}

void pas_file_bind(File** variable, int32_t position, const char* name) {
  Span path = spanOf(position < std::ssize(program.arguments) ? program.arguments[position] : name);
  pas_file_assign(variable, path.data, path.length);
}

void pas_file_release(File** variable) {
  if (*variable == nullptr || (*variable)->standard) return;
  const bool hadFault = faultIsPending();
  destroy(std::exchange(*variable, nullptr));
  // No statement follows that would tell of the lost data.
  if (faultIsPending() && !hadFault) stopWithPendingFault();
}

void pas_file_reset(File** variable, int64_t componentSize) {
  if (faultIsPending()) return;
  File& file = fileOf(variable);
  if (isOpenAsAtStart(file)) {
    fileIn(variable, Mode::Reading);  // Nothing to do, if that is its mode.
    return;
  }
  if (followsIso() && file.mode == Mode::Writing && file.lineOpen) file.stream.write('\n');
  if (!isTemporary(file)) return openPath(file, toRead, componentSize);
  if (file.mode == Mode::Closed) return raiseFault(Fault::NeverWritten, file.stream.label);
  file.stream.rewind();
  start(file, Mode::Reading, componentSize);
}

void pas_file_rewrite(File** variable, int64_t componentSize) {
  if (faultIsPending()) return;
  File& file = fileOf(variable);
  if (isOpenAsAtStart(file)) {
    fileIn(variable, Mode::Writing);  // Nothing to do, if that is its mode.
    return;
  }
  if (!isTemporary(file)) return openPath(file, toRewrite, componentSize);
  file.stream.close();
  start(file, Mode::Writing, componentSize);
}

void pas_file_append(File** variable) {
  if (faultIsPending()) return;
  File& file = fileOf(variable);
  if (isTemporary(file)) return raiseFault(Fault::NotAssigned, file.stream.label);
  openPath(file, toAppend, 0);
}

void pas_file_close(File** variable) {
  if (File* file = openFile(variable)) close(*file);
}

}  // namespace pasc::runtime
