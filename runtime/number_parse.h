// Text as numbers. These functions know nothing of files, and accept all that Free Pascal does.
#pragma once

#include <cstdint>
#include <string_view>

namespace pasc::runtime {

enum class ParseStatus { Valid, Malformed, OutOfRange };

template <typename Number>
struct Parsed {
  Number value;  // Zero unless the status is Valid.
  ParseStatus status;
};

constexpr bool isDigit(int character) { return character >= '0' && character <= '9'; }
constexpr bool isSign(int character) { return character == '+' || character == '-'; }

// A sign, then decimal digits, or digits after `$`, `x` or `0x` (base 16), `&` (8) or `%` (2).
Parsed<int64_t> parseInteger(std::string_view text);

// Rounds once, to a real of `realSize` bytes. Accepts `inf` and `nan`; a value too large is an infinity.
Parsed<long double> parseReal(std::string_view text, int32_t realSize);

}  // namespace pasc::runtime
