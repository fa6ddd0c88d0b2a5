// Long texts for tests.
#pragma once

#include <string>

namespace pasc {

// Each `#` stands for the number of the copy, from 0.
inline std::string repeated(const std::string& text, size_t count) {
  std::string result;
  for (size_t number = 0; number < count; ++number) {
    for (const char letter : text) {
      if (letter == '#')
        result += std::to_string(number);
      else
        result += letter;
    }
  }
  return result;
}

}  // namespace pasc
