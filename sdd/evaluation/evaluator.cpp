#include "sdd/evaluation/evaluator.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/MathExtras.h>

namespace pasc::sdd {
namespace {

using Kind = Value::Kind;

constexpr size_t longestValue = 100'000'000;

std::string kindText(Kind kind) {
  constexpr const char* names[] = {"nothing", "an integer", "a boolean", "a string", "a list"};
  return names[static_cast<size_t>(kind)];
}

}  // namespace

std::string briefText(Value value) {
  constexpr size_t longest = 60;
  return value.kind == Kind::String && value.weight() == 0 ? quote("") : value.text(longest);
}

Value Evaluator::fail(Diag mistake, Span span, const auto&... arguments) {
  if (!diagnostics.hasErrors()) diagnostics.report(mistake, span, arguments...);
  return {};
}

Value Evaluator::run(const Rule& rule, Reader read) {
  latestRule = &rule;
  latestValues.clear();
  const Value value = evaluate(rule.value, read);
  if (rule.target) latestValues.push_back(value);
  return value;
}

Values Evaluator::attributesOf(const Token& token) {
  Values values(2);
  values[textAttribute] = Value::string(arena, token.text);
  values[lexvalAttribute] = Value::integer(token.lexval);
  return values;
}

std::string Evaluator::latestDeed() const {
  const std::string values = llvm::join(llvm::map_range(latestValues, briefText), ", ");
  if (latestRule->target) return latestRule->target->text() + " = " + values;
  return latestValues.empty() ? "" : operatorOf(latestEffect).spelling.str() + "(" + values + ")";
}

Value Evaluator::evaluate(const Expression& expression, Reader read) {
  switch (expression.op) {
    case Op::Integer: return Value::integer(expression.number);
    case Op::Boolean: return Value::boolean(expression.number != 0);
    case Op::String: return Value::string(arena, expression.string);
    case Op::Attribute: return read(expression.reference.ref);
    case Op::If:
    case Op::And:
    case Op::Or: return evaluateLazily(expression, read);
    default: break;
  }
  Values operands;
  for (const Expression& operand : expression.operands)
    if (!operands.emplace_back(evaluate(operand, read)).isDefined()) return {};
  const Value result = apply(expression, operands);
  if (result.rope && result.weight() > longestValue)
    return fail(Diag::SddValueTooLong, expression.span, longestValue);
  return result;
}

Value Evaluator::evaluateLazily(const Expression& expression, Reader read) {
  const std::vector<Expression>& operands = expression.operands;
  const Value first = evaluate(operands[0], read);
  if (!require(Kind::Boolean, expression, 0, first)) return {};
  const bool isTrue = first.number != 0;
  if (expression.op == Op::If) {
    const size_t branch = isTrue ? 1 : 2;
    return branch < operands.size() ? evaluate(operands[branch], read) : Value();
  }
  if (isTrue == (expression.op == Op::Or)) return first;
  const Value second = evaluate(operands[1], read);
  return require(Kind::Boolean, expression, 1, second) ? second : Value();
}

Value Evaluator::apply(const Expression& expression, llvm::ArrayRef<Value> operands) {
  switch (expression.op) {
    case Op::List: return Value::list(arena, operands);
    case Op::Join: return Value::join(arena, operands[0], operands[1]);
    case Op::Equal: return Value::boolean(operands[0] == operands[1]);
    case Op::NotEqual: return Value::boolean(operands[0] != operands[1]);
    case Op::Less:
    case Op::LessEqual:
    case Op::Greater:
    case Op::GreaterEqual: return compare(expression, operands[0], operands[1]);
    case Op::In:
      if (!require(Kind::List, expression, 1, operands[1])) return {};
      return Value::boolean(lists.contains(operands[1], operands[0]));
    case Op::Not:
      return require(Kind::Boolean, expression, 0, operands[0]) ? Value::boolean(!operands[0].number)
                                                                : Value();
    case Op::Print:
    case Op::AddType:
    case Op::Error: return perform(expression.op, operands);
    default:
      for (const auto& [index, operand] : llvm::enumerate(operands))
        if (!require(Kind::Integer, expression, index, operand)) return {};
      return calculate(expression, expression.op == Op::Negate ? Value::integer(0) : operands[0],
                       operands.back());
  }
}

Value Evaluator::calculate(const Expression& expression, Value left, Value right) {
  const int64_t x = left.number;
  const int64_t y = right.number;
  int64_t result = 0;
  bool overflows = false;
  switch (expression.op) {
    case Op::Add: overflows = llvm::AddOverflow(x, y, result); break;
    case Op::Multiply: overflows = llvm::MulOverflow(x, y, result); break;
    case Op::Negate:
    case Op::Subtract: overflows = llvm::SubOverflow(x, y, result); break;
    default:
      if (y == 0) return fail(Diag::SddDivisionByZero, expression.span);
      if (y != -1)
        result = expression.op == Op::Divide ? x / y : x % y;
      else if (expression.op == Op::Divide)
        overflows = llvm::SubOverflow(int64_t{0}, x, result);
  }
  if (overflows) return fail(Diag::SddOverflow, expression.span, operatorOf(expression.op).spelling);
  return Value::integer(result);
}

Value Evaluator::compare(const Expression& expression, Value left, Value right) {
  const Kind kind = left.kind == Kind::String ? Kind::String : Kind::Integer;
  if (!require(kind, expression, 0, left) || !require(kind, expression, 1, right)) return {};
  const auto order = kind == Kind::String ? left.text() <=> right.text() : left.number <=> right.number;
  if (order == 0) return Value::boolean(expression.op == Op::LessEqual || expression.op == Op::GreaterEqual);
  return Value::boolean((order < 0) == (expression.op == Op::Less || expression.op == Op::LessEqual));
}

Value Evaluator::perform(Op effect, llvm::ArrayRef<Value> arguments) {
  latestEffect = effect;
  latestValues.assign(arguments.begin(), arguments.end());
  if (effect == Op::AddType)
    done.types.push_back(arguments[0].text() + ": " + arguments[1].text());
  else
    (effect == Op::Print ? done.printed : done.errors).push_back(arguments[0].text());
  return {};
}

bool Evaluator::require(Kind kind, const Expression& expression, size_t operand, Value value) {
  if (value.kind != kind && value.isDefined())
    fail(Diag::SddWrongType, expression.operands[operand].span, operatorOf(expression.op).spelling,
         kindText(kind), kindText(value.kind) + ": " + briefText(value));
  return value.kind == kind;
}

}  // namespace pasc::sdd
