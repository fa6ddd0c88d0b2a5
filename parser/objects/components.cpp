// The members of a type.
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// component-list = { visibility | [ "var" ] field-declaration | method-declaration | property-declaration
//                  | "const" definitions | "type" definitions | "class" "var" definitions }
// Inherits `scope`, where the values of its fields' enumerations are declared.
void Parser::componentList(Scope& scope, OpenType& owner, TokenSet stop) {
  const Nesting nesting(*this);
  Scope& members = sema.beginComponents(owner);
  while (atComponent()) {
    if (atVisibility())
      sema.setVisibility(owner, visibility(), previous().span);
    else if (atProperty())
      propertyDeclaration(members, &owner, stop | methodStart);
    else if (at(Tok::Const | Tok::Type) || (at(Tok::Class) && nextIs(Tok::Var | Tok::ThreadVar))) {
      accept(Tok::Class);
      declarationPart(members, Part::Interface, stop | declarationStart);
    } else if ((at(methodStart) && !nextIs(Tok::Colon | Tok::Comma)) || atGenericRoutine())
      methodDeclaration(owner, stop | methodStart);
    else if (!accept(Tok::Var))
      fieldDeclaration(scope, owner, stop | methodStart);
  }
}

// visibility = [ "strict" ] ( "private" | "protected" ) | "public" | "published"
Visibility Parser::visibility() {
  const bool isStrict = acceptWord("strict");
  if (acceptWord("private")) return isStrict ? Visibility::StrictPrivate : Visibility::Private;
  if (acceptWord("protected")) return isStrict ? Visibility::StrictProtected : Visibility::Protected;
  if (isStrict) reportExpected("`private` or `protected`");
  if (acceptWord("published")) return Visibility::Published;
  acceptWord("public");
  return Visibility::Public;
}

// field-declaration = identifier-list ":" type-denoter [ modifiers ]
void Parser::fieldDeclaration(Scope& scope, OpenType& owner, TokenSet stop) {
  const NameList names = identifierList();
  expectInsteadOf(Tok::Colon, Tok::Equal);
  const TypeUse type = typeDenoter(scope, stop | Tok::Semicolon);
  const bool isStatic = !at(Tok::End) && modifiers(stop).isStatic;
  sema.addFields(owner, names, type, isStatic);
}

// method-declaration = routine-heading ( modifiers | qualified-routine | method-resolution )
void Parser::methodDeclaration(OpenType& owner, TokenSet stop) {
  Heading heading = routineHeading(stop | Tok::Semicolon);
  heading.owner = owner.type;
  if (!continuesName(heading)) return routineTail(*owner.type->scope, heading, Part::Interface, stop);
  if (at(Tok::Dot) || sema.namesInterfaceOf(owner, heading.name))
    return methodResolution(owner, heading, stop);
  qualifiedRoutine(*owner.type->scope, heading, Part::Interface, stop);
}

// method-resolution = [ type-arguments ] "." identifier "=" identifier ";"
// Inherits the `heading` so far, whose name is that of an interface.
void Parser::methodResolution(OpenType& owner, const Heading& heading, TokenSet stop) {
  const Type* interface = at(Tok::Less) ? specializedType(nullptr, {heading.name}, true)
                                        : sema.namedType(nullptr, {heading.name});
  expect(Tok::Dot);
  const Token wanted = identifier();
  expect(Tok::Equal);
  sema.resolveMethod(owner, {interface, heading.name.span}, wanted, identifier());
  expect(Tok::Semicolon, stop);
}

bool Parser::atComponent() {
  return at(Tok::Identifier | Tok::Const | Tok::Type | Tok::Var | methodStart) ||
         (current().name && nextIs(Tok::Colon | Tok::Comma));
}

bool Parser::atVisibility() {
  constexpr llvm::StringRef words[] = {"private", "protected", "public", "published", "strict"};
  return at(Tok::Identifier) &&
         llvm::any_of(words, [&](llvm::StringRef word) { return current().isWord(word); }) &&
         !nextIs(afterDeclaredName) && has(Feature::Classes);
}

}  // namespace pasc
