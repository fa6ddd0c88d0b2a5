// Statements.                                                                (ISO 7185, 6.8)
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

namespace {

// Turns the token of a compound assignment into that of its operator: `+=` into `+`.
Token operatorOf(Token assignment) {
  assignment.kind = operatorOf(assignment.kind);
  return assignment;
}

}  // namespace

// statement = [ label ":" ] unlabelled-statement
Stmt* Parser::statement(TokenSet stop) {
  const Nesting nesting(*this);
  if (skipForeignStatement(stop)) return sema.sequence(previous().span);
  if (!at(Tok::Integer | Tok::Identifier) || !nextIs(Tok::Colon)) return unlabelledStatement(stop);
  const Label* placed = sema.placeLabel(label());
  advance();
  return sema.labelledStatement(placed, unlabelledStatement(stop));
}

// unlabelled-statement = simple-statement | "goto" label | compound-statement | if-statement | case-statement
//                      | while-statement | repeat-statement | for-statement | "with" with-tail
//                      | try-statement | raise-statement | ε
Stmt* Parser::unlabelledStatement(TokenSet stop) {
  switch (current().kind) {
    case Tok::At:
      if (!has(Feature::ImplicitCalls)) return sema.sequence(previous().span.after());
      [[fallthrough]];
    case Tok::LeftParen:
    case Tok::Identifier: return simpleStatement(stop);
    case Tok::Goto: advance(); return sema.gotoStatement(label());
    case Tok::Begin: return compoundStatement(stop);
    case Tok::If: return ifStatement(stop);
    case Tok::Case: return caseStatement(stop);
    case Tok::While: return whileStatement(stop);
    case Tok::Repeat: return repeatStatement(stop);
    case Tok::For: return forStatement(stop);
    case Tok::With: advance(); return withTail(stop);
    case Tok::Try: return tryStatement(stop);
    case Tok::Raise: return raiseStatement(stop);
    case Tok::Asm: abandon("assembler"); [[fallthrough]];
    default: return sema.sequence(previous().span.after());
  }
}

// simple-statement = [ "@" ] primary [ ( ":=" | "+=" | "-=" | "*=" | "/=" ) expression ]
Stmt* Parser::simpleStatement(TokenSet stop) {
  Expr* target = at(Tok::At) ? factor(stop | Tok::Becomes) : primary(stop | Tok::Becomes);
  if (skipIncrement(target)) return sema.sequence(from(target->span));
  if (at(compoundAssignments)) {
    const Token op = operatorOf(advance());
    return sema.compoundAssignment(op, target, expression(stop));
  }
  if (!at(Tok::Becomes | Tok::Equal)) return sema.procedureStatement(target);
  expectInsteadOf(Tok::Becomes, Tok::Equal);
  return sema.assignment(target, expression(stop));
}

// compound-statement = "begin" statement-sequence "end"
Stmt* Parser::compoundStatement(TokenSet stop) {
  const Token opening = current();
  expect(Tok::Begin);
  Stmt* body = statementSequence(stop | Tok::End);
  expectClosing(Tok::End, opening, stop);
  return body;
}

// statement-sequence = statement { ";" statement }
Stmt* Parser::statementSequence(TokenSet stop) {
  constexpr TokenSet closers = Tok::End | Tok::Until | Tok::Except | Tok::Finally | Tok::Finalization |
                               Tok::EndOfFile | declarationStart;
  const Span start = current().span;
  llvm::SmallVector<Stmt*, 8> statements;
  for (;;) {
    statements.push_back(statement(stop | Tok::Semicolon));
    if (at(closers)) return sema.sequence(from(start), statements);
    if (separator(Tok::Semicolon, statementKeywords | Tok::Identifier)) continue;
    if (at(Tok::Else)) {
      skipStrayElse();
    } else {
      reportExpected(previous().kind == Tok::Semicolon ? "a statement" : "`;` or `end`");
      skipTo(Tok::Semicolon | statementKeywords | closers);
    }
  }
}

// if-statement = "if" guarded-statement { "else" "if" guarded-statement } [ "else" statement ]
// The `else if` parts are read by a loop, so that a long chain does not count as deep nesting.
Stmt* Parser::ifStatement(TokenSet stop) {
  const Span start = current().span;
  llvm::SmallVector<Branch, 2> branches;
  while (accept(Tok::If)) {
    branches.push_back(guardedStatement(stop | Tok::Else));
    if (accept(Tok::Else)) continue;
    openIfEnd = tokensRead();
    return sema.ifStatement(from(start), branches, nullptr);
  }
  Stmt* otherwise = statement(stop);
  return sema.ifStatement(from(start), branches, otherwise);
}

// guarded-statement = expression "then" statement
Branch Parser::guardedStatement(TokenSet stop) {
  Expr* condition = sema.condition(expression(stop | Tok::Then));
  expect(Tok::Then, stop | statementStart);
  return {condition, statement(stop)};
}

// case-statement = "case" expression "of" case-list-element { ";" case-list-element } [ ";" ]
//                  [ ( "else" | "otherwise" ) statement-sequence ] "end"
Stmt* Parser::caseStatement(TokenSet stop) {
  const auto atElse = [&] {
    return at(Tok::Else) || (current().isWord("otherwise") && !nextIs(Tok::Colon | Tok::Comma));
  };
  const Token opening = advance();
  Expr* selector = sema.caseSelector(expression(stop | Tok::Of));
  expect(Tok::Of, stop | constantStart);
  CaseLabels labels(selector->type);
  llvm::SmallVector<CaseArm, 8> arms;
  do arms.push_back(caseListElement(labels, stop | Tok::Semicolon | Tok::End));
  while (!atElse() && separator(Tok::Semicolon, constantStart) && at(expressionStart) && !atElse());
  Stmt* otherwise = nullptr;
  if (atElse()) {
    require(Feature::CaseElse, advance().span);
    otherwise = statementSequence(stop | Tok::End);
  }
  expectClosing(Tok::End, opening, declarationStart);
  return sema.caseStatement(from(opening.span), selector, labels, arms, otherwise);
}

// case-list-element = case-constant-list ":" statement
CaseArm Parser::caseListElement(CaseLabels& labels, TokenSet stop) {
  const llvm::SmallVector<Interval> values = caseConstantList(labels, stop | Tok::Colon);
  expect(Tok::Colon, stop | statementStart);
  return sema.caseArm(values, statement(stop));
}

// case-constant-list = case-constant { "," case-constant }
// case-constant = constant [ ".." constant ]
// Inherits `labels`: their type, and the values that the arms to its left have taken.
llvm::SmallVector<Interval> Parser::caseConstantList(CaseLabels& labels, TokenSet stop) {
  do {
    Expr* first = constant(stop | Tok::Comma | Tok::DotDot);
    Expr* last = accept(Tok::DotDot) ? constant(stop | Tok::Comma) : nullptr;
    if (last) require(Feature::CaseRanges, from(first->span));
    sema.addCaseLabel(labels, first, last);
  } while (accept(Tok::Comma));
  return labels.takeArm();
}

// loop-body = "do" statement
Stmt* Parser::loopBody(TokenSet stop) {
  expect(Tok::Do, stop | statementStart);
  sema.beginLoop();
  return statement(stop);
}

// while-statement = "while" expression loop-body
Stmt* Parser::whileStatement(TokenSet stop) {
  const Span start = advance().span;
  Expr* condition = sema.condition(expression(stop | Tok::Do));
  Stmt* body = loopBody(stop);
  return sema.whileStatement(from(start), condition, body);
}

// repeat-statement = "repeat" statement-sequence "until" expression
Stmt* Parser::repeatStatement(TokenSet stop) {
  const Token opening = advance();
  sema.beginLoop();
  Stmt* body = statementSequence(stop | Tok::Until);
  expectClosing(Tok::Until, opening, stop);
  Expr* condition = sema.condition(expression(stop));
  return sema.repeatStatement(from(opening.span), body, condition);
}

// for-statement = "for" designator ( ":=" expression ( "to" | "downto" ) expression loop-body | for-in-tail )
Stmt* Parser::forStatement(TokenSet stop) {
  const TokenSet inHeading = stop | Tok::To | Tok::Downto | Tok::Do;
  advance();
  Expr* variable = designator(inHeading | Tok::Becomes);
  if (at(Tok::In)) return forInTail(variable, stop);
  expectInsteadOf(Tok::Becomes, Tok::Equal);
  Expr* first = expression(inHeading);
  const bool isDownward = accept(Tok::Downto);
  if (!isDownward) expect(Tok::To);
  ForStmt* loop = sema.forHeading(variable, first, expression(stop | Tok::Do), isDownward);
  return sema.forStatement(loop, loopBody(stop));
}

// for-in-tail = "in" expression loop-body
Stmt* Parser::forInTail(Expr* variable, TokenSet stop) {
  require(Feature::ForIn, advance().span);
  Expr* collection = expression(stop | Tok::Do);
  return sema.forInStatement(variable, collection, loopBody(stop));
}

// with-tail = primary ( "," with-tail | "do" statement )
// Each record opens a scope for its fields, which covers the rest of the statement.
Stmt* Parser::withTail(TokenSet stop) {
  const Nesting nesting(*this);
  const TokenSet afterRecord = stop | Tok::Comma | Tok::Do;
  WithStmt* with = sema.beginWith(at(Tok::LeftParen) ? primary(afterRecord) : designator(afterRecord));
  if (accept(Tok::Comma)) return sema.endWith(with, withTail(stop));
  expect(Tok::Do, stop | statementStart);
  return sema.endWith(with, statement(stop));
}

}  // namespace pasc
