// `try` and `raise`.
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// try-statement = "try" statement-sequence
//                 ( "finally" statement-sequence | "except" exception-handlers ) "end"
Stmt* Parser::tryStatement(TokenSet stop) {
  const Token opening = advance();
  OpenTry open = sema.beginTry(opening.span);
  Stmt* body = statementSequence(stop | Tok::Finally | Tok::Except);
  if (!at(Tok::Finally | Tok::Except))
    reportExpected("`except` or `finally`").note(Diag::OpenedHere, opening.span, opening);
  const Token keyword = at(Tok::Finally | Tok::Except) ? advance() : current();
  sema.beginHandler(open, body, keyword);
  Stmt* handler =
      keyword.kind == Tok::Finally ? statementSequence(stop | Tok::End) : exceptionHandlers(stop | Tok::End);
  expectClosing(Tok::End, opening, stop);
  return sema.endTry(open, handler);
}

// exception-handlers = statement-sequence
//                    | exception-clause { ";" exception-clause } [ ";" ] [ "else" statement-sequence ]
Stmt* Parser::exceptionHandlers(TokenSet stop) {
  const auto atClause = [&] { return current().isWord("on") && nextIs(Tok::Identifier); };
  if (!atClause() && !at(Tok::Else)) return statementSequence(stop);
  const Span start = current().span;
  llvm::SmallVector<Branch, 4> clauses;
  while (atClause()) {
    clauses.push_back(exceptionClause(stop | Tok::Semicolon | Tok::Else));
    separator(Tok::Semicolon, Tok::Identifier);
    while (accept(Tok::Semicolon)) {
    }
  }
  Stmt* otherwise = accept(Tok::Else) ? statementSequence(stop) : nullptr;
  return sema.exceptionClauses(from(start), clauses, otherwise);
}

// exception-clause = "on" [ identifier ":" ] type-identifier "do" statement
Branch Parser::exceptionClause(TokenSet stop) {
  advance();
  const Token name = nextIs(Tok::Colon) ? identifier() : Token();
  accept(Tok::Colon);
  const Branch clause = sema.beginExceptionClause(name, typeIdentifier());
  expect(Tok::Do, stop | statementStart);
  return sema.endExceptionClause(clause, statement(stop));
}

// raise-statement = "raise" [ expression [ "at" expression [ "," expression ] ] ]
// The last expression names a stack frame, which pasc has no use for.
Stmt* Parser::raiseStatement(TokenSet stop) {
  const Span keyword = advance().span;
  if (!at(expressionStart)) return sema.raiseAgain(keyword);
  Expr* exception = expression(stop);
  Expr* address = acceptWord("at") ? expression(stop | Tok::Comma) : nullptr;
  if (address && accept(Tok::Comma)) expression(stop);
  return sema.raiseStatement(keyword, exception, address);
}

}  // namespace pasc
