// Makes users' text fit to be shown.
#include "attributes/wording.h"

#include "source/encoding.h"

namespace pasc::attributes {
namespace {

// What `printable` lets through: the controls above ASCII, and the two code points that XML forbids.
bool isUnfit(llvm::StringRef character) {
  return (character >= "\xC2\x80" && character <= "\xC2\x9F") || character == "\xEF\xBF\xBE" ||
         character == "\xEF\xBF\xBF";
}

}  // namespace

std::string visible(llvm::StringRef text) {
  std::string result;
  while (!text.empty()) {
    const llvm::StringRef character = text.take_front(characterLength(text));
    result += character == "\t" ? " " : isUnfit(character) ? "\uFFFD" : printable(character);
    text = text.drop_front(character.size());
  }
  return result;
}

std::string equation(const Attribute& attribute) {
  return visible(attribute.name) + (attribute.value.empty() ? "" : " = " + visible(attribute.value));
}

}  // namespace pasc::attributes
