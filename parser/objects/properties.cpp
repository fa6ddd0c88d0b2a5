// Properties.
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// property-declaration = [ "class" ] "property" identifier [ property-parameters ] [ ":" type-identifier ]
//                        property-specifiers ";" [ "default" ";" ] [ modifiers ]
// `owner` is null for the properties of a unit, which may share one keyword. One without a type changes an
// inherited property.
void Parser::propertyDeclaration(Scope& scope, OpenType* owner, TokenSet stop) {
  accept(Tok::Class);
  require(Feature::Classes, current().span);
  acceptWord("property");
  const Token name = identifier();
  const ParameterList parameters =
      at(Tok::LeftBracket) ? propertyParameters(stop | Tok::Colon) : ParameterList();
  Property* property =
      sema.beginProperty(owner, name, parameters, accept(Tok::Colon) ? typeIdentifier() : TypeUse());
  propertySpecifiers(owner, property, stop | Tok::Semicolon);
  Modifiers list = modifiers(stop);
  const bool isDefault = current().isWord("default") && nextIs(Tok::Semicolon) && accept(Tok::Identifier);
  if (isDefault) list = modifiers(stop);
  sema.endProperty(scope, owner, property, isDefault, list);
}

// property-parameters = "[" formal-parameter-section { ";" formal-parameter-section } "]"
ParameterList Parser::propertyParameters(TokenSet stop) {
  const Token opening = advance();
  ParameterList list;
  Scope& scope = sema.openScope(ScopeKind::Heading);
  do formalParameterSection(scope, list, stop | Tok::Semicolon | Tok::RightBracket);
  while (separator(Tok::Semicolon, parameterStart));
  sema.closeScope();
  expectClosing(Tok::RightBracket, opening, stop);
  return list;
}

// property-specifiers = [ "index" constant ] [ "read" accessor ] [ "write" accessor ]
//     [ "stored" [ identifier ] ] [ "default" constant | "nodefault" ] [ "implements" type-identifier { ","
//     ... } ]
void Parser::propertySpecifiers(OpenType* owner, Property* property, TokenSet stop) {
  if (acceptWord("index")) property->index = sema.unnamedConstant(simpleExpression(stop));
  if (acceptWord("read")) sema.setReader(property, accessor(stop), previous().span);
  if (acceptWord("write")) sema.setWriter(property, accessor(stop), previous().span);
  if (acceptWord("stored") && at(Tok::Identifier) && !current().isWord("default") &&
      !current().isWord("nodefault"))
    accessor(stop);
  if (acceptWord("default")) property->defaultValue = sema.unnamedConstant(simpleExpression(stop));
  if (acceptWord("nodefault")) property->defaultValue = nullptr;
  if (!owner || !acceptWord("implements")) return;
  do Sema::delegate(*owner, property, typeIdentifier());
  while (accept(Tok::Comma));
}

// accessor = identifier { "." identifier | "[" constant { "," constant } "]" }
Accessor Parser::accessor(TokenSet stop) {
  Accessor path = sema.accessor(identifier());
  while (at(Tok::Dot | Tok::LeftBracket)) {
    if (advance().kind == Tok::Dot) {
      sema.selectField(path, identifier());
      continue;
    }
    do sema.selectElement(path, constant(stop | Tok::Comma | Tok::RightBracket));
    while (accept(Tok::Comma));
    expect(Tok::RightBracket, stop);
  }
  return path;
}

bool Parser::atProperty() {
  if (at(Tok::Class)) return next().isWord("property");
  return current().isWord("property") && next().name && !nextIs(Tok::End);
}

}  // namespace pasc
