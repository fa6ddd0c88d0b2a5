// What a file variable points to, and the checks that every operation on it begins with.
#pragma once

#include <cstddef>

#include "runtime/core/fault.h"
#include "runtime/io/file_record.h"
#include "runtime/io/stream.h"
#include "runtime/platform/files.h"
#include "runtime/runtime.h"

namespace pasc::runtime {

enum class Mode : uint8_t { Closed, Reading, Writing };

struct File {
  Stream stream;
  // Closed while the FileRecord is in charge, so that every operation takes the slow path, which consults the
  // record.
  Mode mode = Mode::Closed;
  size_t componentSize = 0;  // 0 for a text file.

  // The buffer variable f^, allocated when the program first uses it. While reading it holds only a copy: the
  // component stays in the stream until Get moves past it, so that input is not read before it is needed.
  char* buffer = nullptr;
  size_t bufferSize = 0;
  bool bufferDefined = false;

  bool lineOpen = false;            // Characters have been read or written since the last line end.
  bool hasGivenComponents = false;  // It is a typed file, and has been read since it was opened.
  bool flushesLines = false;        // The file is a terminal.
  bool standard = false;            // The library opened it, like `input`, so it needs no name.
  bool mayRead = true;              // These two say in which directions an open file may be used.
  bool mayWrite = true;
  char* path = nullptr;   // Null for a temporary file, and empty for the console.
  char* label = nullptr;  // The path as messages give it.
  platform::FileIdentity identity;

  FileRecord* record = nullptr;
  bool programHasRecord = false;  // If not, the record is dropped when the file is closed.
  bool ownsRecord = true;         // If not, the record is a variable of the program.
  std::span<char> givenBuffer;    // From SetTextBuf. Only a record uses it.

  int64_t references = 1;  // The variables that share the file.
  File* self = this;       // Acts as the file variable when the program has only the record.
  // All files form a list, so that those still open at the end can be flushed.
  File* previous = nullptr;
  File* next = nullptr;

  bool isText() const { return componentSize == 0; }
  bool isRuledByRecord() const { return record != nullptr && record->mode != RecordMode::Unassigned; }
  bool isOpen() const {
    return isRuledByRecord() ? record->mode != RecordMode::Closed : mode != Mode::Closed;
  }
  bool isWriting() const {
    return isRuledByRecord() ? record->mode == RecordMode::Output : mode == Mode::Writing;
  }
};

// Holds a file during one operation, and ends the operation when it goes out of scope. It is null if the
// operation has failed.
class FileInUse {
public:
  FileInUse(File* file) : file(file) {}
  FileInUse(const FileInUse&) = delete;
  FileInUse& operator=(const FileInUse&) = delete;
  ~FileInUse() {
    if (file != nullptr) file->stream.endOperation();
  }

  operator File*() const { return file; }
  File* operator->() const { return file; }

private:
  File* file;
};

// All files: file.cpp.
extern File* newestFile;
File& fileOf(File** variable);  // Makes the file on first use.
void setPath(File& file, std::string_view path);
void openStandardFiles();
void flushOutput();
void flushAllFiles();  // It calls no driver that the program installed.
void flushStandardFiles();
// Call this before a file on disk is inspected or changed other than through its file variable.
void flushBinaryFiles();
void releaseAllFiles();
// Gives the variable a file of its own, if it shares a standard stream with another.
File& unshareConsole(File** variable);

// Opening and closing: file_opening.cpp.
void startFile(File& file, Mode mode, int64_t componentSize);
void attachDescriptor(File& file, int descriptor);
// The descriptor for the file's path, or -1 with a fault pending.
int openDescriptor(File& file, RecordMode mode, bool isText);
void closeFile(File& file);
// Marks the file as visible to someone else, such as another file variable or C code. From then on it buffers
// no more than it would in Free Pascal.
void expose(File& file);

// Records: file_driver.cpp.
FileRecord& recordOf(File& file);  // Creates the record on first use, from the file's state.
void copyRecord(File& source, File& target);
void dropRecord(File& file);
void assignRecord(File& file);
void adoptRecordName(File& file);
void openByRecord(File& file, RecordMode mode, int64_t componentSize);
void closeByRecord(File& file);
void followRecord(File& file);  // Updates the stream from what the program has set in the record.
const char* labelOf(const FileRecord& record);

// The variable's file if it is open in either mode; otherwise null, with a fault pending.
File* openFile(File** variable);

// The slow path of fileIn, taken if the file is not in the wanted mode or a fault is pending.
File* changeModeOrFail(File** variable, Mode wanted);

inline File* fileInMode(File** variable, Mode wanted) {
  File* file = *variable;
  if (file != nullptr && file->mode == wanted && !faultIsPending()) [[likely]]
    return file;
  return changeModeOrFail(variable, wanted);
}

// The variable's file if it may be used in that mode; otherwise null, with a fault pending.
inline FileInUse fileIn(File** variable, Mode wanted) { return fileInMode(variable, wanted); }

// The same, for an operation that advances the file and so makes f^ undefined.
inline FileInUse advancingFile(File** variable, Mode wanted) {
  File* file = fileInMode(variable, wanted);
  if (file != nullptr) file->bufferDefined = false;
  return file;
}

}  // namespace pasc::runtime
