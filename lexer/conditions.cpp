#include "lexer/conditions.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSwitch.h>

namespace pasc {
namespace {

constexpr int deepestNesting = 100;

// A recursive-descent evaluator whose one synthesized attribute is a number; false is 0.
class Evaluator {
public:
  Evaluator(llvm::StringRef text, const llvm::StringSet<>& defined, const NameOracle& program)
      : rest(text), defined(defined), program(program) {}

  std::optional<bool> condition() {
    const int64_t value = comparison();
    return isValid && rest.trim().empty() ? std::optional(value != 0) : std::nullopt;
  }

private:
  // comparison = disjunction [ relational-operator disjunction ]
  int64_t comparison() {
    const int64_t left = disjunction();
    if (accept("<>")) return left != disjunction();
    if (accept("<=")) return left <= disjunction();
    if (accept(">=")) return left >= disjunction();
    if (accept("<")) return left < disjunction();
    if (accept(">")) return left > disjunction();
    return accept("=") ? left == disjunction() : left;
  }

  // disjunction = conjunction { ( "or" | "+" | "-" ) conjunction }
  int64_t disjunction() {
    auto value = static_cast<uint64_t>(conjunction());
    for (;;) {
      if (acceptWord("or"))
        value |= excusedIf(value != 0, &Evaluator::conjunction);
      else if (accept("+"))
        value += conjunction();
      else if (accept("-"))
        value -= conjunction();
      else
        return static_cast<int64_t>(value);
    }
  }

  // conjunction = factor { "and" factor }
  int64_t conjunction() {
    int64_t value = factor();
    while (acceptWord("and")) value &= excusedIf(value == 0, &Evaluator::factor);
    return value;
  }

  // An operand that cannot change the outcome may mention what is not known.
  int64_t excusedIf(bool isDecided, int64_t (Evaluator::*operand)()) {
    const bool wasValid = isValid;
    const int64_t value = (this->*operand)();
    if (isDecided) isValid = wasValid;
    return value;
  }

  // factor = { "not" } ( "(" comparison ")" | word [ "(" word ")" ] )
  int64_t factor() {
    bool isNegated = false;
    while (acceptWord("not")) isNegated = !isNegated;
    const int64_t value = accept("(") ? parenthesized() : named(word());
    return isNegated ? value == 0 : value;
  }

  int64_t parenthesized() {
    if (++depth > deepestNesting) return known(std::nullopt);
    const int64_t value = comparison();
    --depth;
    return closed(value);
  }

  int64_t named(const std::string& name) {
    int64_t number = 0;
    if (!llvm::StringRef(name).getAsInteger(10, number)) return number;
    if (accept("(")) return closed(applied(name, word()));
    return known(llvm::StringSwitch<std::optional<int64_t>>(name)
                     .Case("fpc_fullversion", 30202)
                     .Case("fpc_version", 3)
                     .Case("fpc_release", 2)
                     .Case("fpc_patch", 2)
                     .Default(program(name).value));
  }

  int64_t applied(llvm::StringRef function, llvm::StringRef name) {
    if (function == "defined" || function == "undefined")
      return defined.contains(name) == (function == "defined");
    if (function == "declared") return program(name).isDeclared;
    return known(function == "sizeof" ? program(name).size : std::nullopt);
  }

  int64_t closed(int64_t value) { return known(accept(")") ? std::optional(value) : std::nullopt); }

  int64_t known(std::optional<int64_t> value) {
    isValid = isValid && value;
    return value.value_or(0);
  }

  llvm::StringRef nextWord() {
    rest = rest.ltrim();
    return rest.take_while([](char c) { return llvm::isAlnum(c) || c == '_'; });
  }

  std::string word() {
    const llvm::StringRef text = nextWord();
    rest = rest.drop_front(text.size());
    return text.lower();
  }

  bool acceptWord(llvm::StringRef keyword) {
    return nextWord().equals_insensitive(keyword) && !word().empty();
  }

  bool accept(llvm::StringRef symbol) {
    rest = rest.ltrim();
    return rest.consume_front(symbol);
  }

  llvm::StringRef rest;
  const llvm::StringSet<>& defined;
  const NameOracle& program;
  int depth = 0;
  bool isValid = true;
};

}  // namespace

std::optional<bool> evaluateCondition(llvm::StringRef text, const llvm::StringSet<>& defined,
                                      const NameOracle& program) {
  return Evaluator(text, defined, program).condition();
}

}  // namespace pasc
