// Opening a file, changing its direction, and closing it.

#include <cerrno>

#include <algorithm>
#include "runtime/core/program.h"
#include "runtime/io/advice.h"
#include "runtime/io/file.h"
#include "runtime/numbers/conversion.h"
#include "runtime/platform/terminal.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

using platform::Access;
using platform::FileStatus;
using platform::Opening;

void turn(File& file, Mode mode) {
  if (mode == Mode::Writing)
    file.stream.turnToWriting();
  else
    file.stream.turnToReading();
  if (file.isRuledByRecord()) return;
  file.mode = mode;
  file.bufferDefined = false;
}

// If the same file is open through other variables and any of them writes, each must see the others' data, so
// they are exposed. Returns whether there were any. Call it before opening, which may empty the file.
bool exposeRivals(const File& file, bool willWrite) {
  const std::optional<FileStatus> status = platform::statusOf(file.path);
  if (!status || !status->isRegularFile) return false;
  bool found = false;
  for (File* other = newestFile; other != nullptr; other = other->next) {
    if (other == &file || other->identity != status->identity || !(willWrite || other->mayWrite)) continue;
    expose(*other);
    found = true;
  }
  return found;
}

Access leastAccessFor(RecordMode mode) { return mode == RecordMode::Input ? Access::Read : Access::Write; }

Opening openingFor(RecordMode mode) {
  if (mode == RecordMode::Input) return Opening::AtStart;
  return mode == RecordMode::Append ? Opening::AtEnd : Opening::CreatedOrEmptied;
}

// In Free Pascal a typed or untyped file is open in both directions, unless FileMode restricts Reset.
Access accessFor(RecordMode mode, bool isText) {
  if (isText || followsIso()) return leastAccessFor(mode);
  if (mode != RecordMode::Input) return Access::ReadWrite;
  constexpr int accessBits = 3;  // The other bits of FileMode say how the file may be shared.
  return std::min(static_cast<Access>(pas_file_mode & accessBits), Access::ReadWrite);
}

// If the file's permissions forbid both directions at once, it is opened in the one that is needed first.
// Free Pascal refuses such a file.
int openWithAccess(const char* path, RecordMode mode, Access access) {
  const int descriptor = platform::openFile(path, access, openingFor(mode));
  if (descriptor >= 0 || access != Access::ReadWrite || errno == EISDIR) return descriptor;
  return platform::openFile(path, leastAccessFor(mode), openingFor(mode));
}

void openPath(File& file, RecordMode mode, int64_t componentSize) {
  closeFile(file);
  if (componentSize <= 0 && !file.isText()) raiseFault(Fault::NoRecordSize, file.stream.label);
  if (faultIsPending()) return;
  if (file.isRuledByRecord()) return openByRecord(file, mode, componentSize);
  const int descriptor = openDescriptor(file, mode, componentSize == 0);
  if (descriptor < 0) return;
  const bool hasRival = file.stream.isExposed;
  attachDescriptor(file, descriptor);
  startFile(file, mode == RecordMode::Input && file.mayRead ? Mode::Reading : Mode::Writing, componentSize);
  const bool isBinaryDevice = !file.isText() && file.identity == platform::FileIdentity{};
  if (hasRival || isBinaryDevice || program.callsC) expose(file);
}

// Tests for a standard file that is still open as it was at the start. Reopening it would lose what it has
// read ahead.
bool isOpenAsAtStart(const File& file) {
  return file.standard && file.path == nullptr && file.isOpen() && !file.programHasRecord;
}

bool isTemporary(const File& file) {
  return file.path == nullptr && !file.standard && !file.isRuledByRecord();
}

}  // namespace

uint8_t pas_file_mode = static_cast<uint8_t>(Access::ReadWrite);

void startFile(File& file, Mode mode, int64_t componentSize) {
  file.componentSize = componentSize;
  file.lineOpen = file.hasGivenComponents = false;
  if (file.path == nullptr) {
    const bool goesBothWays = componentSize != 0 && !followsIso();
    file.mayRead = goesBothWays || mode == Mode::Reading;
    file.mayWrite = goesBothWays || mode == Mode::Writing;
  }
  turn(file, mode);
}

void attachDescriptor(File& file, int descriptor) {
  file.stream.attach(descriptor);
  file.flushesLines = platform::isTerminal(descriptor);
}

int openDescriptor(File& file, RecordMode mode, bool isText) {
  const Access access = accessFor(mode, isText);
  file.mayRead = access != Access::Write;
  file.mayWrite = access != Access::Read;
  if (file.path == nullptr || *file.path == '\0')
    return mode == RecordMode::Input ? platform::standardInput : platform::standardOutput;
  const bool hasRival = exposeRivals(file, file.mayWrite);
  const int descriptor = openWithAccess(file.path, mode, access);
  const std::optional<FileStatus> status = descriptor >= 0 ? platform::statusOf(descriptor) : std::nullopt;
  if (!status) {
    raiseCannotOpen(file);
    return -1;
  }
  file.identity = status->identity;
  file.stream.isExposed = hasRival;
  return descriptor;
}

void closeFile(File& file) {
  if (file.isRuledByRecord() && file.isOpen()) closeByRecord(file);
  if (!file.programHasRecord) dropRecord(file);
  file.stream.close();
  file.mode = Mode::Closed;
  file.identity = {};
}

void expose(File& file) {
  if (!file.isOpen() || file.stream.inMemory()) return;
  if (file.isText()) recordOf(file);
  file.stream.isExposed = true;
  file.stream.settle();
}

File* openFile(File** variable) {
  File& file = fileOf(variable);
  if (!file.isOpen()) raiseFault(Fault::NotOpen, file.stream.label);
  if (faultIsPending()) return nullptr;
  if (file.isRuledByRecord()) followRecord(file);
  return &file;
}

File* changeModeOrFail(File** variable, Mode wanted) {
  if (variable == &pas_scratch) return pas_scratch;
  File* file = openFile(variable);
  if (file == nullptr) return nullptr;
  if (wanted == Mode::Reading ? file->mayRead : file->mayWrite)
    turn(*file, wanted);
  else
    raiseFault(wanted == Mode::Reading ? Fault::NotReading : Fault::NotWriting, file->stream.label);
  return faultIsPending() ? nullptr : file;
}

void pas_file_reset(File** variable, int64_t componentSize) {
  if (faultIsPending()) return;
  File& file = fileOf(variable);
  if (isOpenAsAtStart(file)) {
    fileIn(variable, Mode::Reading);  // This only checks the direction.
    return;
  }
  if (followsIso() && file.isWriting() && file.lineOpen) file.stream.write('\n');
  if (!isTemporary(file)) return openPath(file, RecordMode::Input, componentSize);
  if (file.mode == Mode::Closed) return raiseNothingToReset(file);
  file.stream.rewind();
  startFile(file, Mode::Reading, componentSize);
}

void pas_file_rewrite(File** variable, int64_t componentSize) {
  if (faultIsPending()) return;
  File& file = fileOf(variable);
  if (isOpenAsAtStart(file)) {
    fileIn(variable, Mode::Writing);  // This only checks the direction.
    return;
  }
  if (!isTemporary(file)) return openPath(file, RecordMode::Output, componentSize);
  file.stream.close();
  startFile(file, Mode::Writing, componentSize);
}

void pas_file_append(File** variable) {
  if (faultIsPending()) return;
  File& file = fileOf(variable);
  if (isTemporary(file)) return raiseFault(Fault::NotAssigned, file.stream.label);
  openPath(file, RecordMode::Append, 0);
}

void pas_file_close(File** variable) {
  if (const File& file = fileOf(variable); !file.isOpen())
    raiseFault(Fault::NothingToClose, file.stream.label);
  if (openFile(variable) != nullptr) closeFile(unshareConsole(variable));
}

void pas_file_open_on_text(File** variable, const char* text, int64_t length) {
  pas_file_release(variable);
  File& file = fileOf(variable);
  file.stream.label = "the string";
  file.stream.staysInMemory = true;
  file.stream.turnToWriting();
  file.stream.write(textOf({text, length}));
  file.stream.rewind();
  startFile(file, Mode::Reading, 0);
}

}  // namespace pasc::runtime
