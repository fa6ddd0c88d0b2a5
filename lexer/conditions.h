// The expressions of {$if} and {$elseif}.
#pragma once

#include <llvm/ADT/StringSet.h>

#include <functional>
#include <optional>

namespace pasc {

// What a condition can ask about a name of the program.
struct NameFacts {
  bool isDeclared = false;
  std::optional<int64_t> value;  // Of an ordinal constant.
  std::optional<int64_t> size;   // Of a type or variable.
};

using NameOracle = std::function<NameFacts(llvm::StringRef name)>;

// Nothing if the text is not a condition that can be decided. `defined` holds names in lower case.
std::optional<bool> evaluateCondition(llvm::StringRef text, const llvm::StringSet<>& defined,
                                      const NameOracle& program);

}  // namespace pasc
