// The life of a file: binding, opening, changing mode and release.
#include "runtime/file.h"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <initializer_list>
#include <new>

#include "runtime/heap.h"
#include "runtime/program.h"
#include "runtime/text_buffer.h"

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

char* newString(std::initializer_list<std::string_view> parts) {
  size_t length = 0;
  for (std::string_view part : parts) length += part.size();
  char* string = static_cast<char*>(allocateOrStop(length + 1));
  TextBuffer text({string, length});
  for (std::string_view part : parts) text.append(part);
  return string;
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

int openDescriptor(const char* path, Mode mode, bool bothWays) {
  int flags = O_CLOEXEC | (mode == Mode::Writing ? O_CREAT | O_TRUNC : 0);
  int descriptor = bothWays ? open(path, flags | O_RDWR, 0666) : -1;
  if (descriptor >= 0) return descriptor;
  return open(path, flags | (mode == Mode::Writing ? O_WRONLY : O_RDONLY), 0666);
}

void openPath(File& file, Mode mode, int64_t componentSize) {
  file.stream.close();
  file.mode = Mode::Closed;
  if (faultIsPending()) return;
  int descriptor = openDescriptor(file.path, mode, goesBothWays(componentSize));
  if (descriptor < 0)
    return raiseSystemFault(errno == ENOENT ? Fault::NotFound : Fault::CannotOpen, file.label);
  attach(file, descriptor);
  start(file, mode, componentSize);
}

}  // namespace

File* pas_input = nullptr;
File* pas_output = nullptr;

File& fileOf(File** variable) {
  if (*variable != nullptr) return **variable;
  File* file = new (allocateOrStop(sizeof(File))) File;
  file->next = newestFile;
  if (newestFile != nullptr) newestFile->previous = file;
  *variable = newestFile = file;
  return *file;
}

void openStandardFiles() {
  openStandardFile(&pas_output, STDOUT_FILENO, Mode::Writing, "standard output");
  openStandardFile(&pas_input, STDIN_FILENO, Mode::Reading, "standard input");
  pas_input->stream.tied = &pas_output->stream;
}

void flushAllFiles() {
  for (File* file = newestFile; file != nullptr; file = file->next) file->stream.flush();
}

void releaseAllFiles() {
  while (newestFile != nullptr) destroy(newestFile);
  pas_input = pas_output = nullptr;
}

File* changeModeOrFail(File** variable, Mode wanted) {
  if (faultIsPending()) return nullptr;
  File& file = fileOf(variable);
  if (file.mode == Mode::Closed)
    raiseFault(Fault::NotOpen, file.stream.label);
  else if (goesBothWays(file.componentSize))
    enterMode(file, wanted);
  else
    raiseFault(wanted == Mode::Reading ? Fault::NotReading : Fault::NotWriting, file.stream.label);
  return faultIsPending() ? nullptr : &file;
}

void pas_file_bind(File** variable, int32_t position, const char* name) {
  pas_file_release(variable);
  File& file = fileOf(variable);
  const char* path = position < std::ssize(program.arguments) ? program.arguments[position] : name;
  file.path = newString({path});
  file.label = newString({"file '", path, "'"});
  file.stream.label = file.label;
  file.stream.tied = &pas_output->stream;  // The path may name a terminal or a pipe.
}

void pas_file_release(File** variable) {
  if (*variable == nullptr || (*variable)->standard) return;
  destroy(*variable);
  *variable = nullptr;
}

void pas_file_reset(File** variable, int64_t componentSize) {
  if (faultIsPending()) return;
  File& file = fileOf(variable);
  if (file.standard) {
    fileIn(variable, Mode::Reading);  // Nothing to do, if that is its mode.
    return;
  }
  if (followsIso() && file.mode == Mode::Writing && file.lineOpen) file.stream.write('\n');
  if (file.path != nullptr) return openPath(file, Mode::Reading, componentSize);
  if (file.mode == Mode::Closed) return raiseFault(Fault::NeverWritten, file.stream.label);
  file.stream.rewind();
  start(file, Mode::Reading, componentSize);
}

void pas_file_rewrite(File** variable, int64_t componentSize) {
  if (faultIsPending()) return;
  File& file = fileOf(variable);
  if (file.standard) {
    fileIn(variable, Mode::Writing);  // Nothing to do, if that is its mode.
    return;
  }
  if (file.path != nullptr) return openPath(file, Mode::Writing, componentSize);
  file.stream.close();
  start(file, Mode::Writing, componentSize);
}

}  // namespace pasc::runtime
