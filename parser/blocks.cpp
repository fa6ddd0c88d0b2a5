// Blocks and their declarations.                                             (ISO 7185, 6.2)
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

// block = declarations compound-statement
void Parser::block(Scope& scope, TokenSet stop) {
  const Nesting nesting(*this);
  declarations(scope, Part::Block, Tok::Begin);
  const Stmt* body = compoundStatement(stop);
  sema.endBlock(scope, body, previous().span);
}

// declarations = { declaration-part }
// Inherits `follow`, what must come after them.
void Parser::declarations(Scope& scope, Part part, TokenSet follow) {
  for (int lastRank = 0; !at(follow);) {
    if (at(Tok::Asm)) abandon("assembler");
    if (atProperty()) {
      do propertyDeclaration(scope, nullptr, follow | blockStart);
      while (at(Tok::Identifier) && nextIs(Tok::Colon | Tok::LeftBracket));
      continue;
    }
    if (at(Tok::Uses)) {
      diagnostics.report(Diag::MisplacedUses, current().span);
      usesClause(follow | blockStart);
      continue;
    }
    if (!at(declarationStart) && !atGenericRoutine()) {
      reportMissingDeclaration(part);
      skipTo(follow | blockStart | statementKeywords | Tok::End);
      if (!at(declarationStart)) return;
    }
    const int rank = rankOf(current().kind);
    if (rank <= lastRank && !at(routineStart)) require(Feature::SectionsInAnyOrder, current().span);
    lastRank = rank;
    declarationPart(scope, part, follow | blockStart);
  }
}

// declaration-part = label-declaration-part | "const" definitions | "type" definitions
//                  | "var" definitions | routine-declaration
void Parser::declarationPart(Scope& scope, Part part, TokenSet stop) {
  if (at(Tok::ResourceString | Tok::ThreadVar)) require(Feature::SectionsInAnyOrder, current().span);
  switch (current().kind) {
    case Tok::Label: return labelDeclarationPart(scope, stop);
    case Tok::ResourceString:
    case Tok::Const: return definitions(&Parser::constantDefinition, scope, stop);
    case Tok::Type: return definitions(&Parser::typeDefinition, scope, stop);
    case Tok::ThreadVar:
    case Tok::Var: return definitions(&Parser::variableDeclaration, scope, stop);

    default: return routineDeclaration(scope, part, stop);
  }
}

// label-declaration-part = "label" label { "," label } ";"
void Parser::labelDeclarationPart(Scope& scope, TokenSet stop) {
  advance();
  do sema.declareLabel(scope, label());
  while (separator(Tok::Comma, Tok::Integer));
  expect(Tok::Semicolon, stop);
}

// definitions = definition { definition }
// Inherits the kind of definition from the keyword before it.
void Parser::definitions(Definition definition, Scope& scope, TokenSet stop) {
  const Token keyword = advance();
  if (at(blockStart) && !nextIs(afterDeclaredName)) {
    diagnostics.report(Diag::EmptyPart, keyword.span, keyword);
    return;
  }
  do (this->*definition)(scope, stop);
  while (atDefinition());
  sema.resolvePointerDomains();
}

// A reserved word counts too if it is followed like a name, so that it is reported as one.
bool Parser::atDefinition() {
  if (at(Tok::Identifier))
    return !atProperty() && !atGenericRoutine() && !(sema.isInTypeDeclaration() && atVisibility());
  return current().name && nextIs(afterDeclaredName) &&
         !(at(Tok::Operator) && sema.startsOperator(current()));
}

// constant-definition = identifier ( "=" constant | ":" type-denoter initialization ) modifiers   (6.3)
void Parser::constantDefinition(Scope& scope, TokenSet stop) {
  const Token name = identifier();
  if (accept(Tok::Colon)) {
    const Type* type = typeDenoter(scope, stop | Tok::Equal | Tok::Semicolon).type;
    sema.resolvePointerDomains();
    initialization(sema.addTypedConstant(scope, name, type), stop | Tok::Semicolon);
  } else {
    expectInsteadOf(Tok::Equal, Tok::Becomes);
    sema.defineConstant(scope, name, constant(stop | Tok::Semicolon, &Parser::expression));
  }
  modifiers(stop);
}

// type-definition = [ "generic" ] identifier [ type-parameters ] "=" [ "type" ] type-denoter modifiers
// (6.4.1)
void Parser::typeDefinition(Scope& scope, TokenSet stop) {
  if (current().isWord("generic") && nextIs(Tok::Identifier)) advance();
  const Token name = identifier();
  if (!at(Tok::Less)) return definedType(scope, name, stop);
  keepPassage(sema.beginGenericType(scope, name, typeParameters(stop | Tok::Equal)), stop);
}

// Reads a type-definition from its `=`.
void Parser::definedType(Scope& scope, const Token& name, TokenSet stop) {
  expectInsteadOf(Tok::Equal, Tok::Colon);
  const bool isDistinct = has(Feature::StructuralTypes) && accept(Tok::Type);
  if (isDistinct && current().isWord("ansistring") && nextIs(Tok::LeftParen)) return abandon("code pages");
  sema.beginTypeDefinition(scope, name);
  const Type* type =
      isDistinct && atHelper() ? helperType(scope, stop) : typeDenoter(scope, stop | Tok::Semicolon).type;
  sema.defineType(scope, name, isDistinct ? sema.distinctType(type) : type);
  modifiers(stop);
}

// variable-declaration = identifier-list ":" type-denoter
//                        [ initialization | "absolute" designator ] modifiers
void Parser::variableDeclaration(Scope& scope, TokenSet stop) {
  if (atTypeBeforeName()) return typeBeforeName(scope, stop);
  const NameList names = identifierList();
  expectInsteadOf(Tok::Colon, Tok::Equal);
  const Type* type = typeDenoter(scope, stop | Tok::Semicolon).type;
  Variable* last = nullptr;
  for (const Token& name : names) last = sema.addType(scope, name, type);
  if (names.size() == 1 && at(Tok::Equal | Tok::Becomes)) initialization(last, stop | Tok::Semicolon);
  if (names.size() == 1 && current().isWord("absolute")) {
    advance();
    Expr* target = primary(stop | Tok::Semicolon);
    if (at(Tok::Colon)) {
      diagnostics.report(Diag::DosHardware, target->span, "absolute segment:offset");
      return giveUp();
    }
    sema.overlay(last, target);
  }
  if (const std::optional<Linkage> linkage = modifiers(stop).external) sema.makeExternal(last, *linkage);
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
