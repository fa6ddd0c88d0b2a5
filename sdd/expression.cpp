#include "sdd/expression.h"

#include "sdd/grammar.h"

namespace pasc::sdd {
namespace {

// The first spelling of each is the one that is printed.
constexpr Operator binary[] = {
    {"or", Op::Or, Precedence::Or},
    {"and", Op::And, Precedence::And},
    {"==", Op::Equal, Precedence::Comparison},
    {"=", Op::Equal, Precedence::Comparison},
    {"!=", Op::NotEqual, Precedence::Comparison},
    {"<>", Op::NotEqual, Precedence::Comparison},
    {"<", Op::Less, Precedence::Comparison},
    {"<=", Op::LessEqual, Precedence::Comparison},
    {">", Op::Greater, Precedence::Comparison},
    {">=", Op::GreaterEqual, Precedence::Comparison},
    {"in", Op::In, Precedence::Comparison},
    {"||", Op::Join, Precedence::Join},
    {"+", Op::Add, Precedence::Sum},
    {"-", Op::Subtract, Precedence::Sum},
    {"*", Op::Multiply, Precedence::Product},
    {"/", Op::Divide, Precedence::Product},
    {"mod", Op::Modulo, Precedence::Product},
};
constexpr Operator calls[] = {{"print", Op::Print, Precedence::Operand},
                              {"addType", Op::AddType, Precedence::Operand},
                              {"error", Op::Error, Precedence::Operand}};
constexpr Operator prefixes[] = {{"if", Op::If, Precedence::If},
                                 {"not", Op::Not, Precedence::Not},
                                 {"-", Op::Negate, Precedence::Negation}};
constexpr Operator operand = {"", Op::Attribute, Precedence::Operand};

std::string textAt(Precedence least, const Expression& expression, RefNamer name) {
  const std::string text = expressionText(expression, name);
  return operatorOf(expression.op).precedence < least ? "(" + text + ")" : text;
}

std::string listText(llvm::ArrayRef<Expression> items, RefNamer name) {
  std::string text;
  for (const Expression& item : items) text += (text.empty() ? "" : ", ") + expressionText(item, name);
  return text;
}

std::string conditionalText(llvm::ArrayRef<Expression> parts, RefNamer name) {
  const std::string text = "if " + expressionText(parts[0], name) + " then " + expressionText(parts[1], name);
  return parts.size() == 2 ? text : text + " else " + expressionText(parts[2], name);
}

}  // namespace

llvm::ArrayRef<Operator> binaryOperators() { return binary; }
llvm::ArrayRef<Operator> effects() { return calls; }

const Operator& operatorOf(Op op) {
  for (const llvm::ArrayRef<Operator> table : {binaryOperators(), effects(), llvm::ArrayRef(prefixes)})
    for (const Operator& entry : table)
      if (entry.op == op) return entry;
  return operand;
}

void collectReferences(Expression& expression, std::vector<Reference*>& found) {
  if (expression.op == Op::Attribute) found.push_back(&expression.reference);
  for (Expression& part : expression.operands) collectReferences(part, found);
}

std::string expressionText(const Expression& expression, RefNamer name) {
  const std::vector<Expression>& operands = expression.operands;
  const auto& [spelling, op, level] = operatorOf(expression.op);
  switch (expression.op) {
    case Op::Integer: return std::to_string(expression.number);
    case Op::Boolean: return expression.number ? "true" : "false";
    case Op::String: return quote(expression.string);
    case Op::List: return "[" + listText(operands, name) + "]";
    case Op::Attribute: return name(expression.reference.ref);
    case Op::If: return conditionalText(operands, name);
    case Op::Not: return "not " + textAt(Precedence::Negation, operands[0], name);
    case Op::Negate: return "-" + textAt(Precedence::Operand, operands[0], name);
    case Op::Print:
    case Op::AddType:
    case Op::Error: return spelling.str() + "(" + listText(operands, name) + ")";
    default:
      return textAt(level, operands[0], name) + " " + spelling.str() + " " +
             textAt(tighter(level), operands[1], name);
  }
}

}  // namespace pasc::sdd
