// Initial values. Each part inherits `place`, the component that it gives a value to, because only the type
// of that place says whether a parenthesis opens an array, a record or an expression.
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// initialization = "=" initializer
void Parser::initialization(Variable* variable, TokenSet stop) {
  Expr* place = sema.initializedPlace(variable, current().span);
  expectInsteadOf(Tok::Equal, Tok::Becomes);
  variable->initializer = initializer(place, stop);
}

// initializer = expression | "(" ( element-values | field-values | member-list ) ")"
Stmt* Parser::initializer(Expr* place, TokenSet stop) {
  const Nesting nesting(*this);
  const InitializerForm form = Sema::initializerForm(place);
  if (form == InitializerForm::Expression || !at(Tok::LeftParen))
    return sema.initialValue(place, expression(stop));
  if (form == InitializerForm::List) return sema.initialValue(place, memberList(Tok::RightParen, stop));
  const Token opening = advance();
  const bool namesFields = form == InitializerForm::Fields || nextIs(Tok::Colon);
  Stmt* values =
      namesFields ? fieldValues(place, stop | Tok::RightParen) : elementValues(place, stop | Tok::RightParen);
  expectClosing(Tok::RightParen, opening, stop);
  return values;
}

// element-values = initializer { "," initializer }
Stmt* Parser::elementValues(Expr* array, TokenSet stop) {
  const Span start = current().span;
  llvm::SmallVector<Stmt*, 16> values;
  do values.push_back(initializer(sema.initializedElement(array, values.size()), stop | Tok::Comma));
  while (separator(Tok::Comma, literals));
  sema.checkElementCount(array, values.size(), from(start));
  return sema.sequence(from(start), values);
}

// field-values = [ identifier ":" initializer { ";" identifier ":" initializer } [ ";" ] ]
Stmt* Parser::fieldValues(Expr* record, TokenSet stop) {
  const Span start = current().span;
  llvm::SmallVector<Stmt*, 8> values;
  while (!at(Tok::RightParen)) {
    Expr* field = sema.field(record, identifier());
    expect(Tok::Colon);
    values.push_back(initializer(field, stop | Tok::Semicolon));
    if (!separator(Tok::Semicolon, Tok::Identifier)) break;
  }
  return sema.sequence(from(start), values);
}

}  // namespace pasc
