// Buffered bytes, in a file of the system or in memory.
#include "runtime/stream.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <utility>

#include "runtime/fault.h"
#include "runtime/number_format.h"

namespace pasc::runtime {
namespace {

constexpr size_t firstSizeInMemory = 64;
constexpr size_t largestSizeInMemory = size_t{1} << 20;
constexpr size_t blockSize = size_t{1} << 16;

// Returns -1 if it cannot.
int openNamelessFile() {
  const char* folder = std::getenv("TMPDIR");
  return open(folder != nullptr ? folder : "/tmp", O_TMPFILE | O_RDWR | O_CLOEXEC, 0600);
}

}  // namespace

bool writeFully(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(written);
  }
  return true;
}

void Stream::attach(int newDescriptor) {
  close();
  descriptor = newDescriptor;
}

void Stream::close() {
  flush();
  if (descriptor > STDERR_FILENO && ::close(descriptor) != 0) raiseSystemFault(Fault::CannotWrite, label);
  std::free(data);
  Stream empty;
  empty.label = label;
  empty.tied = tied;
  *this = empty;
}

void Stream::flush() {
  if (!writing || inMemory()) return;
  if (!writeFully(descriptor, {data, position})) raiseSystemFault(Fault::CannotWrite, label);
  position = 0;
}

void Stream::rewind() {
  turnToReading();
  position = 0;
  exhausted = false;
  if (inMemory()) return;
  filled = 0;
  lseek(descriptor, 0, SEEK_SET);
}

void Stream::turnToReading() {
  if (!writing) return;
  flush();
  filled = std::max(filled, position);
  writing = false;
}

void Stream::turnToWriting() {
  if (writing) return;
  writing = true;
  if (inMemory()) return;
  // The system's position is ahead by what was buffered and not used.
  if (filled > position) lseek(descriptor, -static_cast<off_t>(filled - position), SEEK_CUR);
  position = filled = 0;
}

int64_t Stream::tell() const {
  if (inMemory()) return position;
  return lseek(descriptor, 0, SEEK_CUR) + position - (writing ? 0 : filled);
}

int64_t Stream::size() {
  if (inMemory()) return std::max(filled, position);
  flush();
  struct stat status;
  return fstat(descriptor, &status) == 0 ? status.st_size : 0;
}

bool Stream::seek(int64_t offset) {
  flush();
  exhausted = false;
  if (inMemory()) filled = size();
  // A short move stays within the buffer, which saves reading it again.
  int64_t inBuffer = offset - (tell() - static_cast<int64_t>(position));
  if (filled > 0 && inBuffer >= 0 && std::cmp_less_equal(inBuffer, filled)) {
    position = inBuffer;
    return true;
  }
  if (inMemory()) return offset == 0;
  position = filled = 0;
  return lseek(descriptor, offset, SEEK_SET) >= 0;
}

void Stream::truncate() {
  flush();
  filled = position;
  if (!inMemory() && ftruncate(descriptor, tell()) != 0) raiseSystemFault(Fault::CannotWrite, label);
}

std::string_view Stream::takeBack(size_t offset) {
  return {data + offset, std::exchange(position, offset) - offset};
}

int64_t Stream::read(std::span<char> target) {
  size_t done = 0;
  while (done < target.size() && has(1)) {
    size_t count = std::min(target.size() - done, filled - position);
    std::memcpy(target.data() + done, data + position, count);
    position += count;
    done += count;
  }
  return done;
}

bool Stream::fill(size_t count) {
  if (inMemory() || exhausted) return false;
  if (tied != nullptr) tied->flush();
  std::copy(data + position, data + filled, data);
  filled -= position;
  position = 0;
  while (filled < count)
    if (!readMore()) return false;
  return true;
}

bool Stream::readMore() {
  if (filled == capacity && !grow()) return false;
  ssize_t count = 0;
  do {
    bool isHooked = inputHook != nullptr && descriptor == STDIN_FILENO;
    count = isHooked ? inputHook(data + filled, capacity - filled)
                     : ::read(descriptor, data + filled, capacity - filled);
  } while (count < 0 && errno == EINTR);
  if (count < 0) raiseSystemFault(Fault::CannotRead, label);
  exhausted = count <= 0;
  if (!exhausted) filled += count;
  return !exhausted;
}

void Stream::writeInPieces(std::string_view bytes) {
  while (!bytes.empty() && (position < capacity || makeRoom())) {
    size_t count = std::min(bytes.size(), capacity - position);
    std::memcpy(data + position, bytes.data(), count);
    position += count;
    bytes.remove_prefix(count);
  }
}

// A temporary file that cannot move out, for want of a folder or of descriptors, grows where it is.
bool Stream::makeRoom() {
  if (inMemory() && !staysInMemory && capacity >= largestSizeInMemory) descriptor = openNamelessFile();
  if (inMemory() || capacity == 0) return grow();
  flush();
  filled = 0;
  return !faultIsPending();
}

bool Stream::grow() {
  size_t newCapacity = std::max(2 * capacity, inMemory() ? firstSizeInMemory : blockSize);
  void* newData = std::realloc(data, newCapacity);
  if (newData == nullptr) {
    raiseFault(Fault::OutOfMemory, IntegerText(uint64_t{newCapacity}).text());
    return false;
  }
  data = static_cast<char*>(newData);
  capacity = newCapacity;
  return true;
}

}  // namespace pasc::runtime
