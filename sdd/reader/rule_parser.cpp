#include "sdd/reader/rule_parser.h"

#include <llvm/Support/SaveAndRestore.h>

namespace pasc::sdd {
namespace {

constexpr unsigned deepestNesting = 1000;

using Parsed = std::optional<Expression>;

class RuleParser {
public:
  RuleParser(Words& words, Diagnostics& diagnostics) : words(words), diagnostics(diagnostics) {}

  std::optional<Rule> parseRule() {
    const Span begin = words.peek().span;
    std::optional<Reference> target;
    if (words.atReference()) {
      target = parseReference();
      if (!target || !words.expect("=")) return std::nullopt;
    }
    Parsed value = target ? parseExpression() : parseEffect();
    if (!value) return std::nullopt;
    return Rule{std::move(target), std::move(*value), begin.to(words.previous())};
  }

private:
  Parsed parseEffect() {
    const llvm::SaveAndRestore deeper(depth, depth + 1);
    const Word& first = words.peek();
    if (depth > deepestNesting) return fail(Diag::SddTooDeep, first.span, deepestNesting);
    if (words.atReference()) return fail(Diag::SddConditionalRule, first.span);
    if (first.is("if")) return parseConditional(/*isEffect=*/true);
    if (const Operator* effect = operatorHere(effects())) return parseCall(effect->op);
    if (first.kind == WordKind::Name) return rejectName();
    words.reportExpected("a rule");
    return std::nullopt;
  }

  Parsed parseCall(Op effect) {
    Expression call{effect, words.take().span};
    if (!words.expect("(") || !add(call, parseExpression())) return std::nullopt;
    if (effect == Op::AddType && !(words.expect(",") && add(call, parseExpression()))) return std::nullopt;
    return words.expect(")") ? finish(std::move(call)) : std::nullopt;
  }

  Parsed parseConditional(bool isEffect) {
    Expression choice{Op::If, words.take().span};
    const auto addBranch = [&] { return add(choice, isEffect ? parseEffect() : parseExpression()); };
    if (!add(choice, parseExpression()) || !words.expect("then") || !addBranch()) return std::nullopt;
    const bool hasElse = !isEffect || words.peek().is("else");
    if (hasElse && !(words.expect("else") && addBranch())) return std::nullopt;
    return finish(std::move(choice));
  }

  // By precedence climbing.
  Parsed parseExpression(Precedence least = Precedence::If) {
    const llvm::SaveAndRestore deeper(depth, depth + 1);
    if (depth > deepestNesting) return fail(Diag::SddTooDeep, words.peek().span, deepestNesting);
    Parsed left = parseOperand();
    while (left) {
      const Operator* infix = operatorHere(binaryOperators());
      if (!infix || infix->precedence < least) break;
      words.take();
      Expression operation{infix->op, left->span};
      add(operation, std::move(left));
      if (!add(operation, parseExpression(tighter(infix->precedence)))) return std::nullopt;
      left = finish(std::move(operation));
    }
    return left;
  }

  Parsed parseOperand() {
    const Word& first = words.peek();
    if (words.atReference()) return parseAttribute();
    if (first.kind == WordKind::Number) return parseNumber();
    if (first.kind == WordKind::String)
      return Expression{.op = Op::String, .span = words.take().span, .string = first.text};
    if (first.is("true") || first.is("false"))
      return Expression{.op = Op::Boolean, .span = words.take().span, .number = first.is("true")};
    if (first.is("if")) return parseConditional(/*isEffect=*/false);
    if (first.is("not")) return parsePrefix(Op::Not);
    if (first.is("-")) return parsePrefix(Op::Negate);
    if (first.is("[")) return parseList();
    if (first.is("(")) return parseParentheses();
    if (first.kind == WordKind::Name && !words.atProduction()) return rejectName();
    words.reportExpected("a value");
    return std::nullopt;
  }

  Parsed parseParentheses() {
    const Span begin = words.take().span;
    Parsed inner = parseExpression();
    if (!inner || !words.expect(")")) return std::nullopt;
    inner->span = begin;
    return finish(std::move(*inner));
  }

  Parsed parsePrefix(Op op) {
    Expression operation{op, words.take().span};
    if (!add(operation, parseExpression(operatorOf(op).precedence))) return std::nullopt;
    return finish(std::move(operation));
  }

  Parsed parseList() {
    Expression list{Op::List, words.take().span};
    for (bool more = !words.peek().is("]"); more; more = words.accept(","))
      if (!add(list, parseExpression())) return std::nullopt;
    return words.expect("]") ? finish(std::move(list)) : std::nullopt;
  }

  Parsed parseNumber() {
    const Word& digits = words.take();
    Expression number{Op::Integer, digits.span};
    if (llvm::StringRef(digits.text).getAsInteger(10, number.number))
      return fail(Diag::SddNumberTooLarge, digits.span, digits.text);
    return number;
  }

  Parsed parseAttribute() {
    const std::optional<Reference> reference = parseReference();
    if (!reference) return std::nullopt;
    return Expression{.op = Op::Attribute, .span = reference->span, .reference = *reference};
  }

  // No word is reserved here: textbooks have `L.in` and `B.true`.
  std::optional<Reference> parseReference() {
    const Word& occurrence = words.take();
    words.take();
    if (words.peek().kind != WordKind::Name) {
      words.reportExpected("the name of an attribute");
      return std::nullopt;
    }
    const Word& attribute = words.take();
    return Reference{occurrence.text, attribute.text, occurrence.span.to(attribute.span)};
  }

  Parsed rejectName() {
    const Word& name = words.peek();
    if (!words.peek(1).is("(")) return fail(Diag::SddBareName, name.span, name.text);
    diagnostics.report(Diag::SddUnknownFunction, name.span, name.text).help(Diag::SddEffects);
    return std::nullopt;
  }

  const Operator* operatorHere(llvm::ArrayRef<Operator> table) const {
    const auto* found =
        llvm::find_if(table, [&](const Operator& entry) { return words.peek().is(entry.spelling); });
    return found == table.end() ? nullptr : found;
  }

  static bool add(Expression& parent, Parsed operand) {
    if (!operand) return false;
    parent.height = std::max(parent.height, operand->height + 1);
    parent.operands.push_back(std::move(*operand));
    return true;
  }

  // A long chain of operators makes a deep tree without any recursion here, so the height is checked too.
  Parsed finish(Expression expression) {
    if (expression.height > deepestNesting) return fail(Diag::SddTooDeep, words.previous(), deepestNesting);
    expression.span = expression.span.to(words.previous());
    return expression;
  }

  Parsed fail(Diag mistake, Span span, const auto&... arguments) {
    diagnostics.report(mistake, span, arguments...);
    return std::nullopt;
  }

  Words& words;
  Diagnostics& diagnostics;
  unsigned depth = 0;
};

}  // namespace

std::optional<Rule> parseRule(Words& words, Diagnostics& diagnostics) {
  return RuleParser(words, diagnostics).parseRule();
}

}  // namespace pasc::sdd
