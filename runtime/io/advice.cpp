#include "runtime/io/advice.h"

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <cstring>

#include "runtime/core/program.h"
#include "runtime/core/unseen_characters.h"
#include "runtime/memory/heap.h"
#include "runtime/numbers/format.h"
#include "runtime/numbers/parse.h"

namespace pasc::runtime {
namespace {

// The word without its sign and the digits that follow.
std::string_view afterDigits(std::string_view word) {
  if (!word.empty() && isSign(word.front())) word.remove_prefix(1);
  while (!word.empty() && isDigit(word.front())) word.remove_prefix(1);
  return word;
}

std::string_view whyNotANumber(std::string_view word, Fault fault) {
  if (const std::string_view lookAlike = lookAlikeIn(word); !lookAlike.empty()) return lookAlike;
  std::string_view rest = afterDigits(word);
  if (rest.empty() || rest.size() == word.size()) return {};
  const char mark = rest.front();
  rest.remove_prefix(1);
  const bool hasFraction = !rest.empty() && std::ranges::all_of(rest, isDigit);
  if (hasFraction && mark == ',' && fault == Fault::NotAReal)
    return "write a decimal point, not a comma, and put spaces between numbers";
  if (hasFraction && mark == '.') return "a number with a fraction needs a variable of type `real`";
  if (mark == ',' || mark == ';')
    return "only spaces and line ends separate numbers, and no comma stands within one";
  return {};
}

// Zero bytes count as blanks, so they are never in the word. If that has UTF-16's mark, the report explains
// it.
bool hidesZeroBytes(const File& file, std::string_view word) {
  return file.stream.buffered().find('\0') != std::string_view::npos && !word.starts_with("\xFF\xFE") &&
         !word.starts_with("\xFE\xFF");
}

void adviseIfPresent(char* path) {
  if (platform::statusOf(path)) extendFault({"; did you mean '", path, "'?"});
  std::free(path);
}

char* withNameMapped(const char* path, char (*map)(char)) {
  char* copy = newCString({path});
  char* slash = std::strrchr(copy, '/');
  for (char* letter = slash != nullptr ? slash : copy; *letter != '\0'; ++letter) *letter = map(*letter);
  return copy;
}

// Programs come from Windows, which has drives, ignores letter case, and hides a name's extension.
void adviseOnMissingFile(const char* path) {
  if (path[1] == ':') return extendFault({"; this system has no drive letters"});
  adviseIfPresent(withNameMapped(path, toLower));
  adviseIfPresent(withNameMapped(path, toUpper));
  adviseIfPresent(newCString({path, ".txt"}));
}

int64_t sizeOnDisk(const File& file) {
  const std::optional<platform::FileStatus> status = platform::statusOf(file.stream.handle());
  return status && status->isRegularFile ? status->size : 0;
}

class SizeMismatch {
public:
  explicit SizeMismatch(const File& file) {
    words.append({"has a size of ", IntegerText(sizeOnDisk(file)).text(),
                  " bytes, which is no multiple of its record's ",
                  IntegerText(uint64_t{file.componentSize}).text(), " bytes: ", causes});
  }
  SizeMismatch(const SizeMismatch&) = delete;
  SizeMismatch& operator=(const SizeMismatch&) = delete;

  std::string_view text() const { return words.text(); }

private:
  static constexpr std::string_view causes =
      "it is text, or was written with another record type, or by a compiler with other sizes (`integer` has "
      "2 bytes in Turbo Pascal)";

  char storage[256];
  TextBuffer words{storage};
};

}  // namespace

void raiseMalformedNumber(const File& file, Fault fault, std::string_view word) {
  if (faultIsPending()) return;
  raiseFault(fault, file.stream.label, word);
  const std::string_view cause =
      hidesZeroBytes(file, word) ? "the input holds zero bytes (NUL): it is binary, or text saved as UTF-16"
                                 : whyNotANumber(word, fault);
  if (!cause.empty()) extendFault({"; ", cause});
}

void raiseCannotOpen(const File& file) {
  if (faultIsPending()) return;
  const bool isMissing = errno == ENOENT;
  raiseSystemFault(Fault::CannotOpen, file.label);
  if (isMissing) adviseOnMissingFile(file.path);
}

void raiseNothingToReset(const File& file) {
  if (faultIsPending()) return;
  raiseFault(Fault::NeverWritten, file.stream.label);
  if (!isStrictlyIso()) extendFault({"; `assign` gives it the name of a file on disk"});
}

void raiseNoComponentLeft(File& file) {
  if (faultIsPending()) return;
  raiseFault(Fault::ReadPastEnd, file.stream.label);
  file.hasGivenComponents = false;  // The message says all that a note would.
  if (endsInPartialComponent(file)) return extendFault({", which ", SizeMismatch(file).text()});
  if (file.identity == platform::FileIdentity{}) return;
  const auto size = static_cast<int64_t>(file.componentSize);
  const int64_t count = sizeOnDisk(file) / size;
  if (count == 0) return extendFault({", which is empty"});
  extendFault({": the position is ", IntegerText(file.stream.tell() / size).text(),
               ", and its last record is at ", IntegerText(count - 1).text()});
}

void raisePartialComponent(File& file) {
  file.hasGivenComponents = false;
  raiseFault(Fault::PartialComponent, file.stream.label, SizeMismatch(file).text());
}

bool endsInPartialComponent(const File& file) { return sizeOnDisk(file) % file.componentSize != 0; }

void appendNotesOnFiles(TextBuffer& out) {
  for (const File* file = newestFile; file != nullptr; file = file->next)
    if (file->hasGivenComponents && file->mode == Mode::Reading && endsInPartialComponent(*file))
      out.append({"note: ", file->stream.label, " ", SizeMismatch(*file).text(), "\n"});
}

}  // namespace pasc::runtime
