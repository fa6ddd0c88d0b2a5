// Reading characters, lines and numbers from a text file (ISO 7185, 6.9.1 and 6.9.2).
#include <algorithm>
#include <cmath>
#include <optional>
#include <utility>

#include "runtime/core/program.h"
#include "runtime/io/advice.h"
#include "runtime/io/file.h"
#include "runtime/io/text_file.h"
#include "runtime/numbers/enumeration.h"
#include "runtime/numbers/parse.h"

namespace pasc::runtime {
namespace {

// Free Pascal reads a number into a short string first.
constexpr size_t longestWord = 255;

// What Free Pascal reads at the end of a file.
constexpr char controlZ = '\x1a';

constexpr auto isBlank = [](unsigned char character) { return character <= ' '; };

// Under ISO it is an error to read at the end; Free Pascal lets it pass.
void reachedEnd(File& file) {
  if (followsIso()) raiseFault(Fault::ReadPastEnd, file.stream.label);
}

void skipCharacters(File& file, size_t count) {
  file.stream.skip(count);
  file.lineOpen = true;
}

// Skips CR, LF, CRLF, or the line end that peekCharacter supplies for an unterminated last line.
void skipLineEnd(File& file) {
  if (file.stream.peek() == '\r') file.stream.skip(1);
  if (file.stream.peek() == '\n') file.stream.skip(1);
  file.lineOpen = false;
}

// Returns whether anything follows the blanks, which include line ends and all other control characters.
bool skipBlanks(File& file) {
  for (int character = peekCharacter(file); character <= ' '; character = peekCharacter(file)) {
    skipComponent(file);
    if (character == Stream::endOfStream) return false;
  }
  return true;
}

// Counts the characters before the first that satisfies `isEnd`. For speed it searches the buffer directly,
// and refills it only at its end.
template <typename Predicate>
size_t lengthUntil(Stream& stream, size_t most, Predicate isEnd) {
  size_t length = 0;
  while (length < most && stream.has(length + 1)) {
    std::string_view text = stream.view(std::min(stream.buffered().size(), most));
    length = std::find_if(text.begin() + length, text.end(), isEnd) - text.begin();
    if (length < text.size()) break;
  }
  return length;
}

size_t wordLength(Stream& stream) { return lengthUntil(stream, longestWord, isBlank); }

// Each `endOf` function looks ahead from `start`, and returns the offset after its construct, or `start` if
// the construct is not there. This one matches digits that follow a prefix of `leadLength` characters.

// Digits that follow a lead-in of `leadLength` characters.
size_t endOfDigits(Stream& stream, size_t start, size_t leadLength) {
  size_t end = start + leadLength;
  while (isDigit(stream.peek(end))) ++end;
  return end > start + leadLength ? end : start;
}

size_t endOfSignedInteger(Stream& stream, size_t start) {
  return endOfDigits(stream, start, isSign(stream.peek(start)));
}

size_t endOfExponent(Stream& stream, size_t start) {
  const bool hasLetter = stream.peek(start) == 'e' || stream.peek(start) == 'E';
  return hasLetter ? endOfDigits(stream, start, 1 + isSign(stream.peek(start + 1))) : start;
}

size_t endOfSignedNumber(Stream& stream, size_t start) {
  size_t end = endOfSignedInteger(stream, start);
  if (end == start) return start;
  if (stream.peek(end) == '.') end = endOfDigits(stream, end, 1);
  return endOfExponent(stream, end);
}

// Free Pascal's ISO mode also reads the other radixes, and reals with no digit on one side of the point.
size_t endOfLenientInteger(Stream& stream, size_t start) {
  size_t end = start + isSign(stream.peek(start));
  if (stream.peek(end) == '0' && toLower(static_cast<char>(stream.peek(end + 1))) == 'x') ++end;
  const unsigned radix = radixMarkedBy(static_cast<char>(stream.peek(end)));
  if (radix != 10) ++end;
  const size_t firstDigit = end;
  while (digitValue(static_cast<char>(stream.peek(end))) < radix) ++end;
  return end > firstDigit ? end : start;
}

size_t endOfLenientNumber(Stream& stream, size_t start) {
  const size_t first = start + isSign(stream.peek(start));
  size_t end = endOfDigits(stream, first, 0);
  const bool hasPoint = stream.peek(end) == '.';
  if (hasPoint) end = endOfDigits(stream, end + 1, 0);
  return end > first + hasPoint ? endOfExponent(stream, end) : start;
}

// The text is valid until the file is next read.
std::string_view takeText(File& file, size_t length) {
  std::string_view text = file.stream.view(length);
  skipCharacters(file, length);
  return text;
}

// Free Pascal reads everything up to the next blank. ISO reads the longest valid number; if there is none,
// the result is empty and the fault `malformed` is pending.
std::string_view takeNumber(File& file, size_t (*endOfNumber)(Stream&, size_t), Fault malformed) {
  if (!followsIso()) return takeText(file, wordLength(file.stream));
  size_t length = endOfNumber(file.stream, 0);
  if (length == 0) raiseMalformedNumber(file, malformed, file.stream.view(wordLength(file.stream)));
  return takeText(file, length);
}

bool isInRange(int64_t value) { return !isStrictlyIso() || std::in_range<int32_t>(value); }

// The fast path: leading blanks, a plain integer and a following blank are all in the buffer already.
[[gnu::always_inline]] inline std::optional<int64_t> readBufferedInteger(File& file, IntegerRange range) {
  const std::string_view buffered = file.stream.buffered();
  std::string_view rest = buffered;
  while (!rest.empty() && isBlank(rest.front())) rest.remove_prefix(1);
  if (range == IntegerRange::Unsigned && rest.starts_with('-')) return std::nullopt;
  std::optional<int64_t> value = takePlainInteger(rest);
  if (!value || rest.empty() || !isBlank(rest.front()) || !isInRange(*value)) return std::nullopt;
  skipCharacters(file, buffered.size() - rest.size());
  return value;
}

[[gnu::noinline]] int64_t readAnyInteger(File& file, IntegerRange range) {
  if (!skipBlanks(file)) return 0;
  std::string_view text =
      takeNumber(file, isStrictlyIso() ? endOfSignedInteger : endOfLenientInteger, Fault::NotAnInteger);
  std::string_view rest = text;
  auto [value, status] = takeInteger(rest, range);
  if (!isInRange(value)) status = ParseStatus::OutOfRange;
  if (status == ParseStatus::Valid) return value;
  if (status == ParseStatus::Malformed)
    raiseMalformedNumber(file, Fault::NotAnInteger, text);
  else
    raiseFault(Fault::NumberOutOfRange, file.stream.label, text);
  return 0;
}

[[gnu::always_inline]] inline int64_t readInteger(File** variable, IntegerRange range) {
  const FileInUse file = advancingFile(variable, Mode::Reading);
  if (file == nullptr) return 0;
  std::optional<int64_t> value = readBufferedInteger(*file, range);
  return value ? *value : readAnyInteger(*file, range);
}

long double narrowed(long double value, int32_t realSize) {
  switch (realSize) {
    case 4: return static_cast<float>(value);
    case 8: return static_cast<double>(value);
    default: return value;
  }
}

}  // namespace

char peekComponent(File& file) {
  int character = peekCharacter(file);
  if (character == Stream::endOfStream) return controlZ;
  return isLineEnd(character) ? ' ' : static_cast<char>(character);
}

void skipComponent(File& file) {
  int character = peekCharacter(file);
  if (character == Stream::endOfStream)
    reachedEnd(file);
  else if (isLineEnd(character))
    skipLineEnd(file);
  else
    skipCharacters(file, 1);
}

int32_t pas_text_eoln(File** variable) {
  const FileInUse file = fileIn(variable, Mode::Reading);
  if (file == nullptr) return true;
  int character = peekCharacter(*file);
  if (character == Stream::endOfStream && followsIso()) raiseFault(Fault::EolnAtEnd, file->stream.label);
  return character == Stream::endOfStream || isLineEnd(character);
}

void pas_read_line_end(File** variable) {
  const FileInUse file = advancingFile(variable, Mode::Reading);
  if (file == nullptr) return;
  for (int character = peekCharacter(*file); !isLineEnd(character); character = peekCharacter(*file)) {
    if (character == Stream::endOfStream) return reachedEnd(*file);
    skipCharacters(*file, 1);
  }
  skipLineEnd(*file);
}

int32_t pas_read_char(File** variable) {
  const FileInUse file = fileIn(variable, Mode::Reading);
  if (file == nullptr) return 0;
  bool fromBuffer = std::exchange(file->bufferDefined, false);  // The program may have assigned to f^.
  int character = file->stream.peek();
  // Free Pascal returns the bytes of a line end one by one, whereas ISO returns one space.
  bool isPlain = isLineEnd(character) ? !followsIso() : character != Stream::endOfStream && !fromBuffer;
  if (isPlain) {
    skipCharacters(*file, 1);
    return character;
  }
  char component = fromBuffer ? file->buffer[0] : peekComponent(*file);
  skipComponent(*file);
  return static_cast<unsigned char>(component);
}

int64_t pas_read_integer(File** variable) { return readInteger(variable, IntegerRange::Signed); }

uint64_t pas_read_unsigned(File** variable) { return readInteger(variable, IntegerRange::Unsigned); }

Slice pas_read_string(File** variable, int64_t most) {
  const FileInUse file = advancingFile(variable, Mode::Reading);
  if (file == nullptr) return {};
  size_t length = lengthUntil(file->stream, most, [](char character) { return isLineEnd(character); });
  return sliceOf(takeText(*file, length));
}

int64_t pas_read_enumeration(File** variable, const char* names) {
  const FileInUse file = advancingFile(variable, Mode::Reading);
  if (file == nullptr) return 0;
  skipBlanks(*file);
  std::string_view word = takeText(*file, wordLength(file->stream));
  std::string_view rest = word;
  auto [value, status] = takeEnumerator(rest, names);
  if (status != ParseStatus::Valid) raiseFault(Fault::NotAnEnumerator, file->stream.label, word);
  return value;
}

long double pas_read_real(File** variable, int32_t realSize) {
  const FileInUse file = advancingFile(variable, Mode::Reading);
  if (file == nullptr) return 0;
  // Free Pascal reads 0 if only blanks remain, but fails if nothing at all remains.
  if (!followsIso() && !file->stream.has(1)) raiseFault(Fault::NumberMissing, file->stream.label);
  if (!skipBlanks(*file)) return 0;
  std::string_view text =
      takeNumber(*file, isStrictlyIso() ? endOfSignedNumber : endOfLenientNumber, Fault::NotAReal);
  // Free Pascal rounds twice: to an extended real, and then to the variable's size.
  auto [wide, status] = parseReal(text, followsIso() ? realSize : extendedSize);
  long double value = narrowed(wide, realSize);
  if (status != ParseStatus::Valid)
    raiseMalformedNumber(*file, Fault::NotAReal, text);
  else if (std::isinf(value) && (followsIso() || !std::isinf(wide)))
    raiseFault(followsIso() ? Fault::NumberOutOfRange : Fault::RealOverflow, file->stream.label, text);
  if (!std::isfinite(value)) pas_saw_infinity = 1;
  return faultIsPending() ? 0 : value;
}

}  // namespace pasc::runtime
