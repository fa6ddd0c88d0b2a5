// Declarations of procedures and functions.                                  (ISO 7185, 6.6.1 to 6.6.3)
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// routine-declaration = routine-heading ( modifiers [ block ";" ] | qualified-routine )
void Parser::routineDeclaration(Scope& scope, Part part, TokenSet stop) {
  const Heading heading = routineHeading(stop | Tok::Semicolon);
  if (continuesName(heading)) return qualifiedRoutine(scope, heading, part, stop);
  routineTail(scope, heading, part, stop);
}

// Reads the declaration of a routine from the end of its heading.
void Parser::routineTail(Scope& scope, Heading heading, Part part, TokenSet stop) {
  heading.modifiers = modifiers(stop);
  if (at(Tok::Identifier) && nextIs(Tok::Semicolon) && !atVisibility()) {
    diagnostics.report(Diag::UnknownDirective, current().span, current());
    advance();
    advance();
    if (!at(Tok::Begin | Tok::Var)) heading.modifiers.external = Linkage();
  }
  if (part == Part::Interface) heading.modifiers.isForward = true;
  Routine* routine = sema.declareRoutine(scope, heading);
  if (heading.modifiers.isForward || heading.modifiers.external) return;
  const Span start = current().span;
  if (!sema.isInGeneric() && loader.postponesBlock(routine, start.begin)) {
    restart();
  } else {
    routineBlock(routine, stop | Tok::Semicolon);
    if (!sema.isInGeneric()) loader.noteBlock({heading.name.span, from(start)});
  }
  endRoutineDeclaration(heading.name, stop);
}

void Parser::routineBlock(Routine* routine, TokenSet stop) {
  block(sema.beginRoutine(routine), stop);
  sema.endRoutine();
}

// routine-heading = routine-kind ( identifier | operator ) heading-tail
// It stops after the first name if that is only the start of a longer one, such as `TList<T>.Add`.
Heading Parser::routineHeading(TokenSet stop) {
  Heading heading = routineKind();
  heading.name = routineName(heading);
  return continuesName(heading) ? heading : headingTail(heading, stop);
}

// routine-kind = [ "generic" ] [ "class" ] ( "procedure" | "function" | "constructor" | "destructor" |
// "operator" )
Heading Parser::routineKind() {
  Heading heading;
  acceptWord("generic");
  heading.isOfClass = accept(Tok::Class);
  if (at(Tok::Constructor)) heading.form = RoutineForm::Constructor;
  if (at(Tok::Destructor)) heading.form = RoutineForm::Destructor;
  if (at(Tok::Operator) || current().isWord("operator")) heading.form = RoutineForm::Operator;
  heading.isFunction = at(Tok::Function);
  if (heading.form == RoutineForm::Operator) require(Feature::OperatorOverloading, current().span);
  if (heading.form != RoutineForm::Plain || at(routineStart))
    advance();
  else
    reportExpected("`procedure` or `function`");
  return heading;
}

Token Parser::routineName(const Heading& heading) {
  if (sema.isInTypeDeclaration() && atSpecialize()) advance();
  return heading.form == RoutineForm::Operator && !at(Tok::Identifier | Tok::LeftParen) ? advance()
                                                                                        : identifier();
}

bool Parser::continuesName(const Heading& heading) const {
  return at(Tok::Dot | Tok::Less) && previous().span.end == heading.name.span.end && has(Feature::Classes);
}

// heading-tail = [ formal-parameter-list ] [ [ identifier ] ":" type-identifier ]
// Inherits the heading so far. Only an operator can give its result a name.
Heading Parser::headingTail(Heading heading, TokenSet stop) {
  heading.hasParameterList = at(Tok::LeftParen);
  if (heading.hasParameterList) heading.parameters = formalParameterList(stop | Tok::Colon);
  if (heading.form == RoutineForm::Operator) {
    if (at(Tok::Identifier) && nextIs(Tok::Colon)) heading.resultName = advance();
    heading.isFunction = at(Tok::Colon);
  }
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
  Scope& scope = sema.openScope(ScopeKind::Heading);
  do formalParameterSection(scope, list, stop | Tok::Semicolon | Tok::RightParen);
  while (skipCommaBetweenParameters() || separator(Tok::Semicolon, parameterStart));
  sema.closeScope();
  expectClosing(Tok::RightParen, opening, Tok::Begin);
  return list;
}

// formal-parameter-section = routine-heading
//                          | parameter-mode identifier-list [ ":" parameter-type [ "=" expression ] ]
void Parser::formalParameterSection(Scope& scope, ParameterList& list, TokenSet stop) {
  if (at(routineStart)) {
    const Heading heading = routineHeading(stop);
    return sema.addParameters(scope, list, {heading.name}, {sema.signature(heading, true), heading.name.span},
                              Role::ValueParameter);
  }
  const Role role = parameterMode();
  const NameList names = identifierList();
  if (role != Role::ValueParameter && at(Tok::Semicolon | Tok::RightParen | Tok::RightBracket))
    return sema.addParameters(scope, list, names, untyped(), role);
  expect(Tok::Colon);
  sema.addParameters(scope, list, names, parameterType(scope, stop), role);
  if (accept(Tok::Equal)) sema.defaultValue(list.back(), expression(stop));
}

// parameter-mode = "var" | "const" | "constref" | "out" | ε
Role Parser::parameterMode() {
  if (accept(Tok::Var)) return Role::VarParameter;
  const bool isWord = (current().isWord("out") || current().isWord("constref")) && nextIs(Tok::Identifier);
  if (!isWord && !at(Tok::Const)) return Role::ValueParameter;
  const Token word = advance();
  require(Feature::ParameterModes, word.span);
  if (word.kind == Tok::Const) return Role::ConstParameter;
  return word.isWord("out") ? Role::OutParameter : Role::ConstReference;
}

// parameter-type = type-identifier | "file" | [ "packed" ] "array" ( conformant-array-schema | open-array )
// open-array = "of" ( type-identifier | "const" )
TypeUse Parser::parameterType(Scope& scope, TokenSet stop) {
  if (accept(Tok::File)) return {sema.fileType(untyped(), false), previous().span};
  if (!at(Tok::Array | Tok::Packed)) return typeIdentifier();
  const Nesting nesting(*this);
  const Span start = current().span;
  const bool isPacked = accept(Tok::Packed);
  expect(Tok::Array);
  const bool isOpen = accept(Tok::Of);
  if (isOpen) require(Feature::OpenArrays, from(start));
  const Type* type = isOpen ? sema.openArrayType(accept(Tok::Const) ? nullptr : typeIdentifier().type)
                            : conformantArraySchema(scope, isPacked, stop);
  return {type, from(start)};
}

// conformant-array-schema = "[" index-type-specification { ";" index-type-specification } "]"
//                           "of" parameter-type
// Inherits `isPacked`: a packed one has a single dimension.
const Type* Parser::conformantArraySchema(Scope& scope, bool isPacked, TokenSet stop) {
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
