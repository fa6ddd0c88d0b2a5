// Runs single rules. A strategy decides when, and where the attributes are kept.
#pragma once

#include "sdd/definition.h"
#include "sdd/evaluation/list_index.h"
#include "sdd/parsing/tokens.h"

namespace pasc::sdd {

using Reader = llvm::function_ref<Value(Ref)>;

// Held back until the whole input is known to be a sentence, so that all strategies give the same output.
struct Effects {
  std::vector<std::string> printed;
  std::vector<std::string> types;
  std::vector<std::string> errors;
};

class Evaluator {
public:
  // Only the first rule that fails is reported.
  Value run(const Rule& rule, Reader read);
  Values attributesOf(const Token& token);

  // What the latest rule did, as in `T.val = 15` or `print(3)`; empty if its condition was false.
  std::string latestDeed() const;

  const Effects& effects() const { return done; }
  const Diagnostics& failures() const { return diagnostics; }

private:
  Value evaluate(const Expression& expression, Reader read);
  Value evaluateLazily(const Expression& expression, Reader read);
  Value apply(const Expression& expression, llvm::ArrayRef<Value> operands);
  Value calculate(const Expression& expression, Value left, Value right);
  Value compare(const Expression& expression, Value left, Value right);
  Value perform(Op effect, llvm::ArrayRef<Value> arguments);
  bool require(Value::Kind kind, const Expression& expression, size_t operand, Value value);
  Value fail(Diag mistake, Span span, const auto&... arguments);

  Arena arena;
  ListIndex lists;
  Effects done;
  Diagnostics diagnostics;
  const Rule* latestRule = nullptr;
  Op latestEffect = Op::Print;
  Values latestValues;  // The result of the rule, or the arguments of its effect.
};

// Short enough for a cell of a table.
std::string briefText(Value value);

}  // namespace pasc::sdd
