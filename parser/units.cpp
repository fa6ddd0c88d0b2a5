// Programs and units.                                                        (ISO 7185, 6.10)
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// program = program-heading [ uses-clause ] block "."
void Parser::program() {
  if (at(Tok::EndOfFile)) {
    if (!diagnostics.hasErrors())
      diagnostics.report(Diag::NoProgram, current().span).help(Diag::SmallestProgram);
    return;
  }
  const ProgramHeading heading = programHeading(blockStart | Tok::Uses);
  Scope& scope = sema.beginProgram(heading.name, heading.parameters);
  usesClause(blockStart);
  loader.completeUnits();
  block(scope, {});
  finalDot();
  sema.endProgram(heading.parameters);
}

// program-heading = "program" identifier [ "(" identifier-list ")" ] ";"
Parser::ProgramHeading Parser::programHeading(TokenSet stop) {
  if (current().isWord("library")) abandon("libraries");
  if (!accept(Tok::Program)) {
    if (at(stop) || atGenericRoutine())
      require(Feature::OptionalHeading, current().span);
    else
      reportExpected("`program`");
    if (!atGenericRoutine()) skipTo(stop);
    return {Token{.span = current().span}};
  }
  ProgramHeading heading{identifier()};
  while (has(Feature::Units) && accept(Tok::Dot)) identifier();
  if (accept(Tok::LeftParen)) {
    if (at(Tok::RightParen))
      require(Feature::EmptyParentheses, current().span);
    else
      heading.parameters = identifierList();
    expect(Tok::RightParen, stop | Tok::Semicolon);
  }
  expect(Tok::Semicolon, stop);
  return heading;
}

// The dot is not consumed, because what follows it need not be Pascal.
void Parser::finalDot() {
  if (!at(Tok::Dot | Tok::DotDot | Tok::RightBracket) || !current().text.starts_with(".")) expect(Tok::Dot);
}

// uses-clause = "uses" identifier [ "in" character-string ] { "," ... } ";"
void Parser::usesClause(TokenSet stop) {
  if (!at(Tok::Uses)) return;
  require(Feature::Units, advance().span);
  do {
    Token name = identifier();
    while (accept(Tok::Dot)) name = identifier();  // Delphi writes System.SysUtils.
    Unit* unit = name.name ? loader.load(name) : nullptr;
    if (!unit) return giveUp();
    sema.useUnit(unit);
    if (accept(Tok::In)) expect(Tok::String);
  } while (separator(Tok::Comma, Tok::Identifier));
  expect(Tok::Semicolon, stop);
}

Name Parser::unitName() { return at(Tok::Unit) && nextIs(Tok::Identifier) ? next().name : nullptr; }

// interface-part = "unit" identifier ";" "interface" [ uses-clause ] { declaration-part }
Unit* Parser::interfacePart(Name expected) {
  constexpr TokenSet stop = declarationStart | Tok::Implementation;
  if (unitName() != expected) {
    diagnostics.report(Diag::WrongUnitName, current().span, expected->getKey());
    giveUp();
  }
  require(Feature::Units, advance().span);
  const Token name = identifier();
  expect(Tok::Semicolon, stop | Tok::Interface);
  expect(Tok::Interface);
  unitScope = &sema.beginUnit(name);
  usesClause(stop);
  declarations(*unitScope, Part::Interface, Tok::Implementation);
  return sema.endInterface();
}

// implementation-part = "implementation" [ uses-clause ] { declaration-part }
//     [ ( "initialization" | "begin" ) statement-sequence ] [ "finalization" statement-sequence ] "end" "."
void Parser::implementationPart() {
  constexpr TokenSet afterDeclarations = Tok::Initialization | Tok::Finalization | Tok::Begin | Tok::End;
  const auto statementsAfter = [&](TokenSet keywords) {
    if (!at(keywords)) return sema.sequence(current().span);
    advance();
    return statementSequence(Tok::Finalization | Tok::End);
  };
  expect(Tok::Implementation);
  usesClause(declarationStart | afterDeclarations);
  declarations(*unitScope, Part::Block, afterDeclarations);
  const Stmt* initialization = statementsAfter(Tok::Initialization | Tok::Begin);
  sema.endBlock(*unitScope, initialization, current().span);
  sema.beginFinalization();
  const Stmt* finalization = statementsAfter(Tok::Finalization);
  sema.endBlock(*unitScope, finalization, current().span);
  expect(Tok::End);
  finalDot();
}

void Parser::postponedBlock(Routine* routine) {
  restart();
  routineBlock(routine, Tok::Semicolon);
}

}  // namespace pasc
