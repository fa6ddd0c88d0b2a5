// Buffered bytes, in a file of the system or in memory.
#pragma once

#include <unistd.h>

#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>

#include "runtime/bytes.h"

namespace pasc::runtime {

// Returns false, with `errno` set, if not all could be written.
bool writeFully(int descriptor, std::string_view bytes);

// A stream without a descriptor is a temporary file. All of it stays in the buffer until it grows large,
// and it then moves to a file without a name. Failures become the pending fault.
class Stream {
public:
  static constexpr int endOfStream = -1;

  // How messages name the stream.
  const char* label = "an unnamed file";
  // Flushed before this stream waits for input, so that a prompt appears.
  Stream* tied = nullptr;
  // Keeps a temporary file in the buffer, however large it grows.
  bool staysInMemory = false;
  // Set by the unit Crt. One sees all that goes to standard output, and returns whether it has written
  // it. The other reads standard input.
  static inline bool (*outputHook)(std::string_view bytes) = nullptr;
  static inline ssize_t (*inputHook)(char* bytes, size_t room) = nullptr;

  // A descriptor above those of the standard streams becomes the stream's own.
  void attach(int newDescriptor);
  // Flushes, and leaves an empty temporary file.
  void close();
  void flush();
  // Goes back to the first byte, to read.
  void rewind();
  // A stream starts out reading. These change its direction and keep its position.
  void turnToReading();
  void turnToWriting();

  int64_t tell() const;
  int64_t size();
  // Returns false if the stream cannot go there.
  bool seek(int64_t offset);
  // Ends the stream at its position. It must be writing.
  void truncate();
  // Removes and returns what was written after `offset`. The stream must be in memory.
  std::string_view takeBack(size_t offset);

  // The byte `offset` places ahead, or endOfStream.
  int peek(size_t offset = 0) {
    return has(offset + 1) ? static_cast<unsigned char>(data[position + offset]) : endOfStream;
  }
  // Whether `count` bytes are left. If so, they may be viewed and skipped.
  bool has(size_t count) { return position + count <= filled || fill(count); }
  bool hasBuffered() const { return position < filled; }
  // What can be read without waiting.
  std::string_view buffered() const { return {data + position, filled - position}; }
  std::string_view view(size_t count) const { return {data + position, count}; }
  void skip(size_t count) { position += count; }
  // Returns how many bytes it read, which is fewer than asked for only at the end.
  int64_t read(std::span<char> target);

  void write(char byte) {
    if (hookTakes({&byte, 1})) return;
    if (position < capacity || makeRoom()) data[position++] = byte;
  }
  void write(std::string_view bytes) {
    if (hookTakes(bytes)) return;
    if (bytes.size() >= capacity - position) return writeInPieces(bytes);
    moveBytes(data + position, bytes.data(), bytes.size());
    position += bytes.size();
  }

private:
  bool inMemory() const { return descriptor < 0; }
  bool hookTakes(std::string_view bytes) const {
    return outputHook != nullptr && descriptor == STDOUT_FILENO && outputHook(bytes);
  }
  bool fill(size_t count);
  bool readMore();
  void writeInPieces(std::string_view bytes);
  bool makeRoom();
  bool grow();

  char* data = nullptr;
  size_t capacity = 0;
  size_t position = 0;  // Of the next byte to read or write.
  size_t filled = 0;    // Where the bytes that can be read end.
  int descriptor = -1;
  bool writing = false;
  bool exhausted = false;  // A terminal signals its end only once.
};

}  // namespace pasc::runtime
