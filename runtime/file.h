// What a file variable points to, and the checks that every operation on it begins with.
#pragma once

#include <cstddef>

#include "runtime/fault.h"
#include "runtime/runtime.h"
#include "runtime/stream.h"

namespace pasc::runtime {

enum class Mode : uint8_t { Closed, Reading, Writing };

struct File {
  Stream stream;
  Mode mode = Mode::Closed;
  size_t componentSize = 0;  // 0 for a text file.

  // The buffer variable f^, made when the program first names it. While reading it is only a copy: the
  // component stays in the stream until it is passed, so nothing is read before it is asked for.
  char* buffer = nullptr;
  size_t bufferSize = 0;
  bool bufferDefined = false;

  bool lineOpen = false;      // Characters have been read or written since the last line end.
  bool flushesLines = false;  // The file is a terminal.
  bool standard = false;      // The file is the library's own, such as `input`, and is never released.
  bool readOnly = false;      // FileMode forbids turning to writing.
  char* path = nullptr;       // Null for a temporary file, and empty for the console.
  char* label = nullptr;      // The path as messages give it.

  // All files form a list, so that those still open at the end can be flushed.
  File* previous = nullptr;
  File* next = nullptr;

  bool isText() const { return componentSize == 0; }
};

// The file of a variable, made on first use.
File& fileOf(File** variable);

void openStandardFiles();
void flushAllFiles();
void releaseAllFiles();

// The variable's file if it is open in either mode; otherwise null, with a fault pending.
File* openFile(File** variable);

// The slow half of fileIn: the file is not in the mode wanted, or a fault is pending.
File* changeModeOrFail(File** variable, Mode wanted);

// The variable's file if it may be used in that mode; otherwise null, with a fault pending.
inline File* fileIn(File** variable, Mode wanted) {
  File* file = *variable;
  if (file != nullptr && file->mode == wanted && !faultIsPending()) [[likely]]
    return file;
  return changeModeOrFail(variable, wanted);
}

// The same, for an operation that moves along the file and so ends the value of f^.
inline File* advancingFile(File** variable, Mode wanted) {
  File* file = fileIn(variable, wanted);
  if (file != nullptr) file->bufferDefined = false;
  return file;
}

}  // namespace pasc::runtime
