// Classes, objects, interfaces and helpers. Their parts inherit `owner`, the type that is being declared.
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// class-type = "class" ( "of" type-identifier | helper-type
//                      | { "abstract" | "sealed" } heritage [ component-list "end" ] | ε )
// With nothing after it, `class` announces a class that is defined further down.
const Type* Parser::classType(Scope& scope, Packing packing, TokenSet stop) {
  const Token opening = advance();
  require(Feature::Classes, opening.span);
  if (accept(Tok::Of))
    return atSpecialize() || nextIs(Tok::Less) ? sema.metaclassOf(typeIdentifier())
                                               : sema.metaclassType(qualifiedName());
  if (atHelper()) return helperType(scope, stop);
  if (at(Tok::Semicolon)) return sema.announceType(TypeKind::Class, opening.span);
  OpenType owner = sema.beginType(TypeKind::Class, packing, opening.span);
  heritage(owner, stop);
  return at(Tok::Semicolon) ? sema.endType(owner) : endOfType(scope, owner, opening, stop);
}

// object-type = "object" { "abstract" | "sealed" } heritage component-list "end"
const Type* Parser::objectType(Scope& scope, Packing packing, TokenSet stop) {
  const Token opening = advance();
  require(Feature::Classes, opening.span);
  OpenType owner = sema.beginType(TypeKind::Record, packing, opening.span);
  heritage(owner, stop);
  return endOfType(scope, owner, opening, stop);
}

// interface-type = "interface" [ heritage [ "[" constant "]" ] component-list "end" ]
const Type* Parser::interfaceType(Scope& scope, TokenSet stop) {
  const Token opening = advance();
  require(Feature::Classes, opening.span);
  if (at(Tok::Semicolon)) return sema.announceType(TypeKind::Interface, opening.span);
  OpenType owner = sema.beginType(TypeKind::Interface, Packing::None, opening.span);
  heritage(owner, stop);
  if (accept(Tok::LeftBracket)) {
    sema.identifyInterface(owner, constant(stop | Tok::RightBracket));
    expect(Tok::RightBracket, stop | methodStart | Tok::End);
  }
  return at(Tok::Semicolon) ? sema.endType(owner) : endOfType(scope, owner, opening, stop);
}

// helper-type = "helper" heritage "for" type-identifier component-list "end"
const Type* Parser::helperType(Scope& scope, TokenSet stop) {
  const Token keyword = previous();
  const Token opening = advance();
  require(Feature::Classes, opening.span);
  OpenType owner = sema.beginType(TypeKind::Helper, Packing::None, opening.span);
  heritage(owner, stop | Tok::For);
  expect(Tok::For);
  sema.extend(owner, keyword, typeIdentifier());
  return endOfType(scope, owner, opening, stop);
}

// heritage = { "abstract" | "sealed" } [ "(" type-identifier { "," type-identifier } ")" ]
void Parser::heritage(OpenType& owner, TokenSet stop) {
  while ((current().isWord("abstract") || current().isWord("sealed")) && !nextIs(afterDeclaredName))
    Sema::restrictDescent(owner, advance());
  llvm::SmallVector<TypeUse, 4> ancestors;
  if (at(Tok::LeftParen)) {
    const Token opening = advance();
    do ancestors.push_back(typeIdentifier());
    while (separator(Tok::Comma, Tok::Identifier));
    expectClosing(Tok::RightParen, opening, stop | methodStart | Tok::End);
  }
  sema.inherit(owner, ancestors);
}

const Type* Parser::endOfType(Scope& scope, OpenType& owner, const Token& opening, TokenSet stop) {
  componentList(scope, owner, stop | Tok::End);
  expectClosing(Tok::End, opening, Tok::Begin | Tok::Implementation);
  return sema.endType(owner);
}

bool Parser::atHelper() { return current().isWord("helper") && nextIs(Tok::For | Tok::LeftParen); }

}  // namespace pasc
