// Declarations of procedures and functions.                                  (ISO 7185, 6.6.1 to 6.6.3)
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// routine-declaration = routine-heading ";" ( directive | block ) ";"
void Parser::routineDeclaration(Scope& scope, TokenSet stop) {
  Routine* routine = sema.declareRoutine(scope, routineHeading(stop | Tok::Semicolon));
  expect(Tok::Semicolon, current().isWord("forward") ? Tok::Identifier : stop);
  if (at(Tok::Identifier) && nextIs(Tok::Semicolon | blockStart)) {
    sema.directive(routine, advance());
  } else {
    block(sema.beginRoutine(routine), stop | Tok::Semicolon);
    sema.endRoutine();
  }
  expect(Tok::Semicolon, stop);
}

// routine-heading = "procedure" identifier [ formal-parameter-list ]
//                 | "function" identifier [ formal-parameter-list ] [ ":" type-identifier ]
Heading Parser::routineHeading(TokenSet stop) {
  Heading heading;
  heading.isFunction = advance().kind == Tok::Function;
  heading.name = identifier();
  heading.hasParameterList = at(Tok::LeftParen);
  if (heading.hasParameterList) heading.parameters = formalParameterList(stop | Tok::Colon);
  if (heading.isFunction && separator(Tok::Colon, Tok::Identifier)) heading.result = typeIdentifier();
  return heading;
}

// formal-parameter-list = "(" formal-parameter-section { ";" formal-parameter-section } ")"
ParameterList Parser::formalParameterList(TokenSet stop) {
  const Nesting nesting(*this);
  const Token opening = current();
  expect(Tok::LeftParen);
  ParameterList list;
  if (accept(Tok::RightParen)) {
    require(Feature::EmptyParentheses, from(opening.span));
    return list;
  }
  Scope& scope = sema.openScope();
  do formalParameterSection(scope, list, stop | Tok::Semicolon | Tok::RightParen);
  while (separator(Tok::Semicolon, parameterStart));
  sema.closeScope();
  expectClosing(Tok::RightParen, opening, Tok::Begin);
  return list;
}

// formal-parameter-section = [ "var" ] identifier-list ":" parameter-type | routine-heading
void Parser::formalParameterSection(Scope& scope, ParameterList& list, TokenSet stop) {
  if (at(routineStart)) {
    const Heading heading = routineHeading(stop);
    return sema.addParameters(scope, list, {heading.name}, {sema.signature(heading), heading.name.span},
                              Role::ValueParameter);
  }
  const Role role = accept(Tok::Var) ? Role::VarParameter : Role::ValueParameter;
  const NameList names = identifierList();
  expect(Tok::Colon);
  sema.addParameters(scope, list, names, parameterType(scope, stop), role);
}

// parameter-type = type-identifier | conformant-array-schema
TypeUse Parser::parameterType(Scope& scope, TokenSet stop) {
  if (!at(Tok::Array | Tok::Packed)) return typeIdentifier();
  const Nesting nesting(*this);
  const Span start = current().span;
  const Type* type = conformantArraySchema(scope, stop);
  return {type, from(start)};
}

// conformant-array-schema = "packed" "array" "[" index-type-specification "]" "of" type-identifier
//     | "array" "[" index-type-specification { ";" index-type-specification } "]" "of" parameter-type
const Type* Parser::conformantArraySchema(Scope& scope, TokenSet stop) {
  const bool isPacked = accept(Tok::Packed);
  expect(Tok::Array);
  expect(Tok::LeftBracket);
  llvm::SmallVector<BoundPair, 2> dimensions;
  do dimensions.push_back(indexTypeSpecification(scope));
  while (!isPacked && accept(Tok::Semicolon));
  expect(Tok::RightBracket, Tok::Of | Tok::RightParen | Tok::Begin);
  expect(Tok::Of);
  const TypeUse element = isPacked ? typeIdentifier() : parameterType(scope, stop);
  return sema.conformantArrayType(dimensions, element.type, isPacked);
}

// index-type-specification = identifier ".." identifier ":" type-identifier
BoundPair Parser::indexTypeSpecification(Scope& scope) {
  const Token low = identifier();
  expect(Tok::DotDot);
  const Token high = identifier();
  expect(Tok::Colon);
  return sema.addBounds(scope, low, high, typeIdentifier());
}

}  // namespace pasc
