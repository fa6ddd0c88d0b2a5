// Expressions and variable accesses.                                         (ISO 7185, 6.5, 6.7)
#include "parser/implicit_units.h"
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// constant = [ sign ] ( unsigned-number | identifier ) | character-string
// Inherits `extendedForm`, the nonterminal that Free Pascal allows in place of a constant. It is usually
// simple-expression, so that in `x: 1..9 = 5` the `=` is not read as a comparison.
Expr* Parser::constant(TokenSet stop, ExpressionForm extendedForm) {
  const bool isSigned = at(signs);
  const Token start = current();
  const bool isPlain = isSigned ? nextIs(Tok::Integer | Tok::Real | Tok::Identifier) : at(constantStart);
  const size_t tokensBefore = tokensRead();
  Expr* value = (this->*extendedForm)(stop);
  if (!isPlain || tokensRead() - tokensBefore > (isSigned ? 2 : 1))
    require(Feature::ConstantExpressions, from(start.span));
  return value;
}

// expression = simple-expression [ relational-operator simple-expression ]
// Free Pascal also allows the result to be compared with further Booleans. Any other chain is a mistake.
Expr* Parser::expression(TokenSet stop) {
  Expr* left = simpleExpression(stop | relationalOperators);
  if (!at(relationalOperators)) return left;
  const Token op = advance();
  Expr* right = simpleExpression(stop | relationalOperators);
  if (!at(relationalOperators) || sema.continuesComparison(current(), right)) {
    left = sema.binary(op, left, right);
    while (at(Tok::Equal | Tok::NotEqual)) {
      const Token further = advance();
      left = sema.binary(further, left, simpleExpression(stop | relationalOperators));
    }
    return left;
  }
  if (!isInvalid(right))
    diagnostics.report(Diag::ChainedComparison, current().span).help(Diag::ParenthesizeComparisons);
  diagnostics.setMuted(true);
  while (at(relationalOperators)) {
    advance();
    simpleExpression(stop | relationalOperators);
  }
  return sema.invalid(from(left->span));
}

// simple-expression = [ sign ] term simple-expression-tail
Expr* Parser::simpleExpression(TokenSet stop) {
  if (!at(signs) || has(Feature::TightSigns)) return simpleExpressionTail(term(stop | addingOperators), stop);
  const Token sign = advance();
  return simpleExpressionTail(sema.unary(sign, term(stop | addingOperators)), stop);
}

// simple-expression-tail = adding-operator term simple-expression-tail | ε
// Inherits `left`, all that stands to its left. A loop, so that long chains need no stack.
Expr* Parser::simpleExpressionTail(Expr* left, TokenSet stop) {
  while (at(addingOperators)) {
    const Token op = advance();
    left = handToTail("left", sema.binary(op, left, term(stop | addingOperators)));
  }
  return left;
}

// term = factor term-tail
Expr* Parser::term(TokenSet stop) {
  Expr* first = factor(stop | multiplyingOperators);
  return termTail(first, stop);
}

// term-tail = ( multiplying-operator | "as" ) factor term-tail | ε
Expr* Parser::termTail(Expr* left, TokenSet stop) {
  while (at(multiplyingOperators) || current().isWord("as")) {
    const Token op = advance();
    left = handToTail("left", sema.binary(op, left, factor(stop | multiplyingOperators)));
  }
  return left;
}

// factor = ( "not" | sign | "@" ) factor | primary { "**" primary }
Expr* Parser::factor(TokenSet stop) {
  const Nesting nesting(*this);
  if (at(signs)) require(Feature::SignedFactors, current().span);
  if (at(signs | Tok::Not | Tok::At)) {
    const Token op = advance();
    return sema.unary(op, factor(stop));
  }
  Expr* left = primary(stop);
  while (at(Tok::StarStar)) {
    const Token op = advance();
    require(Feature::ExtraOperators, op.span);
    left = sema.binary(op, left, at(signs) ? factor(stop) : primary(stop));
  }
  return left;
}

// primary = designator | unsigned-constant | ( character-string | parenthesized-expression ) selectors
//         | ( "file" | "nil" ) selectors | "[" member-list | "^" character
Expr* Parser::primary(TokenSet stop) {
  if (at(Tok::Identifier)) return designator(stop);
  if ((at(Tok::String) && nextIs(Tok::LeftBracket)) || (at(literals) && nextIs(Tok::Dot)))
    return selectors(sema.literal(advance()), stop);

  if (at(Tok::Nil) && nextIs(Tok::Caret)) return selectors(sema.literal(advance()), stop);
  if (at(Tok::File) && nextIs(Tok::LeftParen)) return selectors(sema.untypedFileName(advance().span), stop);
  if (at(Tok::Real) && current().text.ends_with(".") && nextIs(Tok::Identifier) &&
      sema.integersHaveHelpers()) {
    // The lexer has taken the dot of `5.ToString` for a decimal point.
    Token number = advance();
    number = {.kind = Tok::Integer,
              .span = {number.span.begin, number.span.end - 1},
              .text = number.text.drop_back()};
    return selectors(memberName(sema.literal(number), stop), stop);
  }

  if (at(literals)) return sema.literal(advance());
  if (at(Tok::LeftParen)) return selectors(parenthesizedExpression(stop), stop);
  if (at(Tok::LeftBracket)) return memberList(Tok::RightBracket, stop);
  const Span start = current().span;
  if (at(Tok::Caret) && next().text.size() == 1) {
    advance();
    const Token letter = advance();
    return sema.controlCharacter(letter, from(start));
  }
  reportExpected("an expression");
  skipTo(stop);
  return sema.invalid(from(start));
}

// parenthesized-expression = "(" expression ")"
Expr* Parser::parenthesizedExpression(TokenSet stop) {
  const bool isGivenAsValue = previous().kind == Tok::Equal || previous().kind == Tok::Becomes;
  const Token opening = advance();
  Expr* inner = expression(stop | Tok::RightParen);
  if (isGivenAsValue && at(Tok::Comma)) return skipListForOneValue(opening, stop);
  expectClosing(Tok::RightParen, opening, stop);
  return sema.parenthesized(inner, from(opening.span));
}

// member-list = [ member-designator { "," member-designator } ] closing
// Inherits `closing`, which matches the bracket before it.
Expr* Parser::memberList(Tok closing, TokenSet stop) {
  const Token opening = advance();
  llvm::SmallVector<SetMember, 8> members;
  if (!at(closing)) {
    do members.push_back(memberDesignator(stop | Tok::Comma | closing));
    while (accept(Tok::Comma));
  }
  expectClosing(closing, opening, stop);
  return sema.brackets(members, from(opening.span));
}

// member-designator = expression [ ".." expression ]
SetMember Parser::memberDesignator(TokenSet stop) {
  Expr* first = expression(stop | Tok::DotDot);
  return {first, accept(Tok::DotDot) ? expression(stop) : nullptr};
}

// designator = ( identifier | specialization | inherited-member ) selectors
// Only the symbol table can tell a variable from a constant or a call, so the grammar does not try.
Expr* Parser::designator(TokenSet stop) {
  const bool isInherited = current().isWord("inherited") && sema.isInMethod();
  return selectors(isInherited ? inheritedMember() : memberName(nullptr, stop), stop);
}

// Reads a name, or the specialization of one. It is selected from `base`, unless that is null.
Expr* Parser::memberName(Expr* base, TokenSet stop) {
  if (atSpecialize()) return specialization(base, stop);
  const Token name = identifier();
  if (at(Tok::Less) && atTypeArguments(base)) return specialization(base, stop);
  if (!base) loadImplicitUnit(name, sema, loader);
  return base ? sema.field(base, name) : sema.name(name);
}

// selectors = ( index-list | "." identifier | "^" | actual-parameter-list ) selectors | ε
// Inherits `base`, what is selected from.
Expr* Parser::selectors(Expr* base, TokenSet stop) {
  while (at(selectorStart)) {
    if (at(Tok::LeftBracket))
      base = indexList(base, stop);
    else if (at(Tok::LeftParen))
      base = actualParameterList(base, stop);
    else if (accept(Tok::Dot))
      base = memberName(base, stop);
    else
      base = sema.dereference(base, advance().span);
    base = handToTail("base", base);
  }
  return isa<PropertyExpr>(base) && !at(Tok::Becomes | compoundAssignments) ? sema.propertyValue(base) : base;
}

// index-list = "[" member-designator { "," member-designator } "]"
Expr* Parser::indexList(Expr* array, TokenSet stop) {
  const Token opening = advance();
  for (;;) {
    const auto [first, last] = memberDesignator(stop | Tok::Comma | Tok::RightBracket);
    const bool isLast = !at(Tok::Comma);
    if (isLast) expectClosing(Tok::RightBracket, opening, stop);
    array = last ? sema.slice(array, first, last, from(array->span))
                 : sema.index(array, first, from(array->span));
    if (isLast) return array;
    advance();
  }
}

// actual-parameter-list = "(" actual-parameter { "," actual-parameter } ")"
Expr* Parser::actualParameterList(Expr* callee, TokenSet stop) {
  const Token opening = advance();
  llvm::SmallVector<Argument, 8> arguments;
  if (at(Tok::RightParen)) {
    require(Feature::EmptyParentheses, opening.span.to(current().span));
  } else {
    const TokenSet afterArgument = stop | Tok::Comma | Tok::RightParen;
    arguments.push_back(actualParameter(afterArgument));
    while (separator(Tok::Comma, literals | Tok::Identifier)) {
      // In New(p, Init(...)) and Dispose(p, Done), the second name belongs to the object.
      Expr* method = arguments.size() == 1 && at(Tok::Identifier)
                         ? sema.methodOfPointer(callee, arguments[0].value, current())
                         : nullptr;
      if (method) advance();
      arguments.push_back(method ? Argument{selectors(method, afterArgument)}
                                 : actualParameter(afterArgument));
    }
  }
  expectClosing(Tok::RightParen, opening, stop);
  return sema.call(callee, arguments, from(callee->span));
}

// actual-parameter = expression [ ":" expression [ ":" expression ] ]
Argument Parser::actualParameter(TokenSet stop) {
  Argument argument{expression(stop | Tok::Colon)};
  if (accept(Tok::Colon)) argument.width = expression(stop | Tok::Colon);
  if (accept(Tok::Colon)) argument.digits = expression(stop);
  return argument;
}

}  // namespace pasc
