// Routines whose names have several parts: the bodies of methods, and generic routines.
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// qualified-routine = [ type-parameters ] ( method-body | heading-tail modifiers [ block ";" ] )
// Inherits the `heading` up to its latest name, and the `scope` in which that name is found or declared.
void Parser::qualifiedRoutine(Scope& scope, const Heading& heading, Part part, TokenSet stop) {
  const Nesting nesting(*this);
  const TypeParameters parameters =
      at(Tok::Less) ? typeParameters(stop | Tok::Dot | Tok::LeftParen) : TypeParameters();
  if (at(Tok::Dot) && part == Part::Interface) reportExpected("`(` or `;`");
  if (at(Tok::Dot) && part == Part::Block) {
    Passage* text = sema.beginGenericMethodBody(scope, heading, parameters);
    return text ? keepPassage(*text, stop) : methodBody(scope, heading, stop);
  }
  if (parameters.empty()) return routineFromParameters(scope, heading, part, stop);
  keepPassage(sema.beginGenericRoutine(scope, heading, parameters, part), stop);
}

// method-body = "." ( identifier | operator ) qualified-routine
void Parser::methodBody(Scope& scope, Heading heading, TokenSet stop) {
  heading.owner = sema.ownerOfBody(scope, heading.name);
  advance();
  heading.name = routineName(heading);
  qualifiedRoutine(*heading.owner->scope, heading, Part::Block, stop);
}

// The types of a method's parameters may be members of its owner.
void Parser::routineFromParameters(Scope& scope, const Heading& heading, Part part, TokenSet stop) {
  Scope& outside = sema.showMembers(heading.owner);
  const Heading whole = headingTail(heading, stop | Tok::Semicolon);
  sema.returnTo(outside);
  routineTail(scope, whole, part, stop);
}

// inherited-member = "inherited" [ identifier ]
Expr* Parser::inheritedMember() {
  const Span keyword = advance().span;
  return at(Tok::Identifier) ? sema.inheritedMember(keyword, advance()) : sema.inheritedCall(keyword);
}

}  // namespace pasc
