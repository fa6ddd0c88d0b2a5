// The operations that all files have (ISO 7185, 6.6.5.2): f^, get, put, read, write and eof.
#include <algorithm>
#include <cstdlib>
#include <utility>

#include "runtime/core/program.h"
#include "runtime/io/advice.h"
#include "runtime/io/file.h"
#include "runtime/io/text_file.h"
#include "runtime/memory/bytes.h"
#include "runtime/memory/heap.h"
#include "runtime/system.h"

namespace pasc::runtime {
namespace {

void makeBuffer(File& file, size_t size) {
  std::free(file.buffer);
  file.buffer = static_cast<char*>(allocateOrStop(size));
  file.bufferSize = size;
}

void loadBuffer(File& file) {
  size_t size = file.componentSize;
  if (file.isText())
    file.buffer[0] = peekComponent(file);
  else if (size <= file.bufferSize && file.stream.has(size))
    moveBytes(file.buffer, file.stream.view(size).data(), size);
}

bool requireComponent(File& file) {
  file.hasGivenComponents = true;
  if (file.stream.has(file.componentSize)) return true;
  raiseNoComponentLeft(file);
  return false;
}

[[gnu::noinline]] bool isAtEnd(File** variable) {
  File& any = fileOf(variable);
  if (followsIso() && any.isWriting()) return true;
  if (!any.isText() && any.isOpen() && !any.mayRead)
    return pas_file_position(variable) >= pas_file_size(variable);
  const FileInUse file = fileIn(variable, Mode::Reading);
  if (file == nullptr) return true;
  return file->isText() ? peekCharacter(*file) == Stream::endOfStream
                        : !file->stream.has(file->componentSize);
}

}  // namespace

void* pas_file_buffer(File** variable, int64_t componentSize) {
  File& file = fileOf(variable);
  size_t size = std::max<int64_t>(componentSize, 1);
  if (file.bufferSize < size) makeBuffer(file, size);
  if (faultIsPending()) return file.buffer;
  if (file.isOpen() && !file.isWriting() && !file.bufferDefined)
    if (const FileInUse reading = fileIn(variable, Mode::Reading)) loadBuffer(file);
  file.bufferDefined = true;  // While writing, the program is assumed to assign to it.
  return file.buffer;
}

void pas_file_get(File** variable) {
  const FileInUse file = advancingFile(variable, Mode::Reading);
  if (file == nullptr) return;
  if (file->isText())
    skipComponent(*file);
  else if (requireComponent(*file))
    file->stream.skip(file->componentSize);
}

void pas_file_put(File** variable) {
  const FileInUse file = fileIn(variable, Mode::Writing);
  if (file == nullptr) return;
  if (followsIso() && !file->bufferDefined) return raiseFault(Fault::UndefinedBuffer, file->stream.label);
  pas_file_write(variable, pas_file_buffer(variable, static_cast<int64_t>(file->componentSize)));
}

void pas_file_read(File** variable, void* component) {
  const FileInUse file = fileIn(variable, Mode::Reading);
  if (file == nullptr) return;
  if (file->isText()) {
    *static_cast<char*>(component) = static_cast<char>(pas_read_char(variable));
    return;
  }
  if (!requireComponent(*file)) return;
  // The program may have assigned to f^, and `component` may be f^ itself.
  size_t size = file->componentSize;
  moveBytes(component, file->bufferDefined ? file->buffer : file->stream.view(size).data(), size);
  file->stream.skip(size);
  file->bufferDefined = false;
}

void pas_file_require_whole(File** variable) {
  File& file = fileOf(variable);
  if (faultIsPending() || file.stream.buffered().size() >= file.componentSize ||
      !endsInPartialComponent(file))
    return;
  if (std::cmp_less(file.stream.size() - file.stream.tell(), file.componentSize)) raisePartialComponent(file);
}

void pas_file_write(File** variable, const void* component) {
  const FileInUse file = advancingFile(variable, Mode::Writing);
  if (file == nullptr) return;
  const char* bytes = static_cast<const char*>(component);
  if (file->isText())
    writeCharacter(*file, *bytes);
  else
    file->stream.write({bytes, file->componentSize});
}

int32_t pas_file_eof(File** variable) {
  const File* file = *variable;
  const bool hasMore = file != nullptr && file->mode == Mode::Reading && !faultIsPending() &&
                       file->stream.buffered().size() > file->componentSize;
  return !hasMore && isAtEnd(variable);
}

}  // namespace pasc::runtime
