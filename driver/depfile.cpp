#include "driver/depfile.h"

#include <llvm/ADT/STLExtras.h>

namespace pasc {
namespace {

bool hasLineEnd(llvm::StringRef name) { return name.find_first_of("\r\n") != llvm::StringRef::npos; }

// A backslash stands for itself, unless it comes before a character that needs one.
std::string escape(llvm::StringRef name) {
  std::string escaped;
  size_t backslashes = 0;
  for (const char character : name) {
    if (llvm::StringRef(" \t#:").contains(character)) escaped.append(backslashes + 1, '\\');
    if (character == '$') escaped += '$';
    escaped += character;
    backslashes = character == '\\' ? backslashes + 1 : 0;
  }
  return escaped;
}

}  // namespace

// Each source has an empty rule too, so that make goes on when one is no longer there.
llvm::Expected<std::string> dependencyRules(llvm::StringRef target, llvm::ArrayRef<std::string> sources) {
  if (hasLineEnd(target) || llvm::any_of(sources, hasLineEnd))
    return llvm::createStringError("a depfile cannot name a file that has a line end in its name");
  std::string rules = escape(target) + ":";
  for (const std::string& source : sources) rules += " \\\n  " + escape(source);
  rules += "\n";
  for (const std::string& source : sources) rules += escape(source) + ":\n";
  return rules;
}

}  // namespace pasc
