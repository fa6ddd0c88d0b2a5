#include "lexer/token.h"

namespace pasc {

std::string stringValue(const Token& token) {
  std::string value;
  llvm::StringRef rest = token.text.drop_front();
  while (!rest.empty()) {
    if (rest.consume_front("'") && rest.empty()) break;
    value += rest.front();
    rest = rest.drop_front();
  }
  return value;
}

std::string toText(Tok kind) {
  static constexpr const char* descriptions[] = {
#define TOKEN(id, description) description,
#include "lexer/tokens.def"
  };
  return descriptions[static_cast<size_t>(kind)];
}

}  // namespace pasc
