#include "sema/advice/spelling.h"

#include <algorithm>
#include <string>

namespace pasc {
namespace {

// Short names resemble each other by chance, so they are allowed fewer typing mistakes.
unsigned slipsAllowed(size_t length) {
  if (length < 3) return 0;
  return length < 8 ? 1 : 2;
}

bool differBySwap(llvm::StringRef one, llvm::StringRef other) {
  if (one.size() != other.size()) return false;
  const size_t first = std::ranges::mismatch(one, other).in1 - one.begin();
  return first + 1 < one.size() && one[first] == other[first + 1] && one[first + 1] == other[first] &&
         one.drop_front(first + 2) == other.drop_front(first + 2);
}

bool doublesALetterOf(llvm::StringRef longer, llvm::StringRef shorter) {
  const size_t first = std::ranges::mismatch(longer, shorter).in1 - longer.begin();
  return longer.size() == shorter.size() + 1 && first > 0 && longer[first] == longer[first - 1] &&
         longer.drop_front(first + 1) == shorter.drop_front(first);
}

unsigned slipsBetween(llvm::StringRef one, llvm::StringRef other, unsigned most) {
  return differBySwap(one, other) ? 1 : one.edit_distance(other, true, most);
}

// Whether two names differ only in a suffix, like `side1` and `side2`, `maxA` and `maxB`, or `score` and
// `scores`. A program may well want both, so one is not surely a misspelling of the other.
bool areSiblings(llvm::StringRef written, llvm::StringRef declared) {
  constexpr llvm::StringRef marks = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZs";
  return written.rtrim(marks).equals_insensitive(declared.rtrim(marks));
}

}  // namespace

bool isSlipOfTheFingers(llvm::StringRef written, llvm::StringRef meant) {
  return differBySwap(written, meant) || doublesALetterOf(written, meant) || doublesALetterOf(meant, written);
}

Guess nearestName(llvm::StringRef written, llvm::ArrayRef<const Symbol*> candidates) {
  const std::string folded = written.lower();
  const unsigned most = slipsAllowed(written.size());
  if (most == 0) return {};
  Guess best;
  unsigned fewest = most + 1;
  for (const Symbol* candidate : candidates) {
    const unsigned slips = slipsBetween(folded, candidate->name->getKey(), most);
    if (slips == fewest) best.isSure = false;
    if (slips >= fewest) continue;
    const size_t length = std::max(written.size(), candidate->spelling.size());
    best = {candidate, slips == 1 && length >= 4 && !areSiblings(written, candidate->spelling)};
    fewest = slips;
  }
  return best;
}

}  // namespace pasc
