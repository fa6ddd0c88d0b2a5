// Abridges, breaks and measures text.
#include "attributes/drawing/caption.h"

#include <llvm/ADT/StringExtras.h>

#include <cmath>

#include "attributes/wording.h"
#include "source/encoding.h"

namespace pasc::attributes {
namespace {

constexpr size_t longestLine = 32;
constexpr size_t longestUnbroken = 12;

std::string abridged(llvm::StringRef text) {
  if (countCharacters(text) <= longestLine) return text.str();
  size_t end = 0;
  for (size_t kept = 1; kept < longestLine; ++kept) end += characterLength(text.drop_front(end));
  return text.take_front(end).str() + "…";
}

// In ems. The viewer chooses the font, so these suit the widest of the usual ones, DejaVu Sans.
double widthOf(char first, size_t bytes) {
  if (bytes > 2 || llvm::StringRef("mwMW@%").contains(first)) return 1.0;
  if (llvm::StringRef(" fijlrtI.,:;'!|()[]/\\-").contains(first)) return 0.36;
  if (llvm::StringRef("+<=>#&^~").contains(first)) return 0.84;
  return llvm::isLower(first) || llvm::isDigit(first) ? 0.63 : 0.73;
}

Caption measured(llvm::ArrayRef<llvm::StringRef> lines, double fontSize) {
  Caption caption;
  for (const llvm::StringRef line : lines) {
    llvm::StringRef rest = caption.lines.emplace_back(abridged(line));
    double ems = 0;
    for (; !rest.empty(); rest = rest.drop_front(characterLength(rest)))
      ems += widthOf(rest.front(), characterLength(rest));
    caption.width = std::max<int>(caption.width, std::ceil(ems * fontSize));
  }
  return caption;
}

// The space that leaves the most even lines, or npos if none falls within the first line.
size_t bestBreak(llvm::StringRef text) {
  const size_t middle = std::min(text.size() / 2, longestLine);
  const size_t before = text.rfind(' ', middle + 1);
  const size_t after = text.take_front(longestLine + 1).find(' ', middle);
  if (before == llvm::StringRef::npos || after == llvm::StringRef::npos) return std::min(before, after);
  return middle - before <= after - middle ? before : after;
}

// Two short lines keep a tree narrower than one long one.
size_t placeToBreak(const Attribute& attribute, llvm::StringRef text) {
  const size_t length = countCharacters(text);
  if (attribute.value.empty()) return length > longestLine / 2 + 2 ? bestBreak(text) : llvm::StringRef::npos;
  return length > longestUnbroken ? text.find(" = ") + 2 : llvm::StringRef::npos;
}

}  // namespace

Caption captionOf(const TreeNode& node) {
  constexpr double boldWidening = 1.14;
  return measured({visible(node.symbol)}, symbolFontSize * (node.isTerminal ? boldWidening : 1));
}

Caption captionOf(const Attribute& attribute) {
  const std::string whole = equation(attribute);
  const llvm::StringRef text = whole;
  const size_t space = placeToBreak(attribute, text);
  if (space == llvm::StringRef::npos) return measured({text}, attributeFontSize);
  return measured({text.take_front(space), text.drop_front(space + 1)}, attributeFontSize);
}

}  // namespace pasc::attributes
