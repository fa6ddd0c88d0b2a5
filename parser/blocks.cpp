// Programs, blocks and their declarations.                                   (ISO 7185, 6.2, 6.10)
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {
namespace {

// Where a part stands in the order that ISO 7185 prescribes.
int rankOf(Tok keyword) {
  switch (keyword) {
    case Tok::Label: return 1;
    case Tok::Const: return 2;
    case Tok::Type: return 3;
    case Tok::Var: return 4;
    default: return 5;
  }
}

}  // namespace

// program = program-heading block "."
const Program* Parser::program() {
  if (at(Tok::EndOfFile)) {
    if (!diagnostics.hasErrors())
      diagnostics.report(Diag::NoProgram, current().span).help(Diag::SmallestProgram);
    return nullptr;
  }
  const ProgramHeading heading = programHeading(blockStart);
  Scope& scope = sema.beginProgram(heading.name, heading.parameters);
  block(scope, {});
  // The dot is not consumed, because what follows it need not be Pascal.
  if (!at(Tok::Dot)) expect(Tok::Dot);
  return sema.endProgram(heading.parameters);
}

// program-heading = "program" identifier [ "(" identifier-list ")" ] ";"
Parser::ProgramHeading Parser::programHeading(TokenSet stop) {
  if (!accept(Tok::Program)) {
    if (at(stop))
      require(Feature::OptionalHeading, current().span);
    else
      reportExpected("`program`");
    skipTo(stop);
    return {};
  }
  ProgramHeading heading{identifier()};
  if (accept(Tok::LeftParen)) {
    heading.parameters = identifierList();
    expect(Tok::RightParen, stop | Tok::Semicolon);
  }
  expect(Tok::Semicolon, stop);
  return heading;
}

// block = { declaration-part } compound-statement
void Parser::block(Scope& scope, TokenSet stop) {
  const Nesting nesting(*this);
  for (int lastRank = 0; !at(Tok::Begin);) {
    if (!at(declarationStart)) {
      reportExpected("a declaration or `begin`");
      skipTo(blockStart | statementKeywords | Tok::End);
      if (!at(declarationStart)) break;
    }
    const int rank = rankOf(current().kind);
    if (rank <= lastRank && !at(routineStart)) require(Feature::SectionsInAnyOrder, current().span);
    lastRank = rank;
    declarationPart(scope, stop | blockStart);
  }
  sema.endBlock(scope, compoundStatement(stop));
}

// declaration-part = label-declaration-part | "const" definitions | "type" definitions
//                  | "var" definitions | routine-declaration
void Parser::declarationPart(Scope& scope, TokenSet stop) {
  switch (current().kind) {
    case Tok::Label: return labelDeclarationPart(scope, stop);
    case Tok::Const: return definitions(&Parser::constantDefinition, scope, stop);
    case Tok::Type: return definitions(&Parser::typeDefinition, scope, stop);
    case Tok::Var: return definitions(&Parser::variableDeclaration, scope, stop);
    default: return routineDeclaration(scope, stop);
  }
}

// label-declaration-part = "label" label { "," label } ";"
void Parser::labelDeclarationPart(Scope& scope, TokenSet stop) {
  advance();
  do sema.declareLabel(scope, label());
  while (separator(Tok::Comma, Tok::Integer));
  expect(Tok::Semicolon, stop);
}

// definitions = definition ";" { definition ";" }
// Inherits the kind of definition from the keyword before it.
void Parser::definitions(Definition definition, Scope& scope, TokenSet stop) {
  advance();
  do {
    (this->*definition)(scope, stop | Tok::Semicolon);
    const bool anotherFollows = at(Tok::Identifier) && nextIs(Tok::Colon | Tok::Comma | Tok::Equal);
    expect(Tok::Semicolon, anotherFollows ? Tok::Identifier : stop);
  } while (at(Tok::Identifier) || (current().name && nextIs(Tok::Colon | Tok::Comma | Tok::Equal)));
  sema.resolvePointerDomains();
}

// constant-definition = identifier "=" constant                              (6.3)
void Parser::constantDefinition(Scope& scope, TokenSet stop) {
  const Token name = identifier();
  expectInsteadOf(Tok::Equal, Tok::Becomes);
  sema.defineConstant(scope, name, constant(stop));
}

// type-definition = identifier "=" type-denoter                              (6.4.1)
void Parser::typeDefinition(Scope& scope, TokenSet stop) {
  const Token name = identifier();
  expectInsteadOf(Tok::Equal, Tok::Colon);
  sema.defineType(scope, name, typeDenoter(scope, stop).type);
}

// variable-declaration = identifier-list ":" type-denoter                    (6.5.1)
void Parser::variableDeclaration(Scope& scope, TokenSet stop) {
  const NameList names = identifierList();
  expectInsteadOf(Tok::Colon, Tok::Equal);
  const Type* type = typeDenoter(scope, stop).type;
  for (const Token& name : names) sema.addType(scope, name, type);
}

// identifier-list = identifier { "," identifier }
NameList Parser::identifierList() {
  NameList names;
  do names.push_back(identifier());
  while (separator(Tok::Comma,
                   at(Tok::Identifier) && nextIs(Tok::Comma | Tok::Colon) ? Tok::Identifier : TokenSet()));
  return names;
}

// label = digit-sequence | identifier
Token Parser::label() {
  if (at(Tok::Identifier)) require(Feature::NamedLabels, current().span);
  if (at(Tok::Integer | Tok::Identifier)) return advance();
  reportExpected("a label");
  return identifier();
}

}  // namespace pasc
