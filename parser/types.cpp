// Type-denoters. Each inherits `scope`, where the values of its enumerations are declared.   (ISO 7185, 6.4)
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// type-denoter = type-identifier | new-type
TypeUse Parser::typeDenoter(Scope& scope, TokenSet stop) {
  constexpr TokenSet continuesConstant =
      Tok::DotDot | Tok::LeftParen | addingOperators | multiplyingOperators;
  const Nesting nesting(*this);
  if (at(Tok::Identifier) && !nextIs(continuesConstant)) return typeIdentifier();
  const Span start = current().span;
  const Type* type = newType(scope, stop);
  return {type, from(start)};
}

// type-identifier = identifier
TypeUse Parser::typeIdentifier() {
  if (!at(Tok::Identifier)) reportExpected("the name of a type");
  const Token name = identifier();
  return {sema.namedType(name), name.span};
}

// new-type = enumerated-type | subrange-type | "^" identifier | [ "packed" ] structured-type
const Type* Parser::newType(Scope& scope, TokenSet stop) {
  if (at(Tok::LeftParen)) return enumeratedType(scope, stop);
  if (at(constantStart)) return subrangeType(stop);
  if (accept(Tok::Caret)) return sema.pointerType(identifier());
  const bool isPacked = accept(Tok::Packed);
  return structuredType(scope, isPacked, stop);
}

// enumerated-type = "(" identifier-list ")"
const Type* Parser::enumeratedType(Scope& scope, TokenSet stop) {
  const Token opening = advance();
  const NameList names = identifierList();
  expectClosing(Tok::RightParen, opening, stop);
  return sema.enumeratedType(scope, names);
}

// subrange-type = constant ".." constant
const Type* Parser::subrangeType(TokenSet stop) {
  Expr* low = constant(stop | Tok::DotDot);
  expectInsteadOf(Tok::DotDot, Tok::Colon);
  return sema.subrangeType(low, constant(stop));
}

// structured-type = array-type | record-type | "set" of-type | "file" of-type
const Type* Parser::structuredType(Scope& scope, bool isPacked, TokenSet stop) {
  if (at(Tok::Array)) return arrayType(scope, isPacked, stop);
  if (at(Tok::Record)) return recordType(scope, isPacked, stop);
  if (accept(Tok::Set)) return sema.setType(ofType(scope, stop), isPacked);
  if (accept(Tok::File)) return sema.fileType(ofType(scope, stop), isPacked);
  reportExpected(isPacked ? "`array`, `record`, `set` or `file`" : "a type");
  skipTo(stop);
  return sema.invalidType();
}

// array-type = "array" "[" type-denoter { "," type-denoter } "]" of-type
const Type* Parser::arrayType(Scope& scope, bool isPacked, TokenSet stop) {
  advance();
  expect(Tok::LeftBracket);
  llvm::SmallVector<TypeUse, 2> indices;
  do indices.push_back(typeDenoter(scope, stop | Tok::Comma | Tok::RightBracket | Tok::Of));
  while (accept(Tok::Comma));
  expect(Tok::RightBracket, stop | Tok::Of);
  return sema.arrayType(indices, ofType(scope, stop).type, isPacked);
}

// of-type = "of" type-denoter
TypeUse Parser::ofType(Scope& scope, TokenSet stop) {
  expect(Tok::Of);
  return typeDenoter(scope, stop);
}

}  // namespace pasc
