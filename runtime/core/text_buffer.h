// Builds text in storage that the caller owns, without allocating.
#pragma once

#include <algorithm>
#include <cstddef>
#include <initializer_list>
#include <span>
#include <string_view>

#include "runtime/memory/bytes.h"

namespace pasc::runtime {

// What does not fit is dropped but still counted, so that a caller can try again with enough room.
class TextBuffer {
public:
  explicit TextBuffer(std::span<char> storage) : storage(storage) {}

  void append(char character) {
    if (wanted < storage.size()) storage[wanted] = character;
    ++wanted;
  }

  void append(std::string_view text) {
    moveBytes(end(), text.data(), std::min(text.size(), room()));
    wanted += text.size();
  }

  void append(std::initializer_list<std::string_view> texts) {
    for (const std::string_view text : texts) append(text);
  }

  void repeat(char character, size_t count) {
    std::fill_n(end(), std::min(count, room()), character);
    wanted += count;
  }

  size_t wantedSize() const { return wanted; }
  bool overflowed() const { return wanted > storage.size(); }
  std::string_view text() const { return {storage.data(), size()}; }

private:
  size_t size() const { return std::min(wanted, storage.size()); }
  size_t room() const { return storage.size() - size(); }
  char* end() { return storage.data() + size(); }

  std::span<char> storage;
  size_t wanted = 0;
};

}  // namespace pasc::runtime
