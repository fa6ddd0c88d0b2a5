// The grammar of Pascal, by recursive descent: one function for each nonterminal. Its inherited attributes
// are the function's arguments and its synthesized attributes the result. docs/architecture.md lists them.
#pragma once

#include "parser/token_reader.h"
#include "sema/sema.h"

namespace pasc {

class Parser : TokenReader {
public:
  Parser(Lexer& lexer, Sema& sema, const Dialect& dialect, Diagnostics& diagnostics)
      : TokenReader(lexer, dialect, diagnostics), sema(sema) {}

  // The tree is fit for code generation only if no error was reported.
  const Program* program();

private:
  struct ProgramHeading {
    Token name;
    NameList parameters;
  };

  using Fields = llvm::SmallVector<Field*, 8>;
  using Definition = void (Parser::*)(Scope& scope, TokenSet stop);

  // blocks.cpp
  ProgramHeading programHeading(TokenSet stop);
  void block(Scope& scope, TokenSet stop);
  void declarationPart(Scope& scope, TokenSet stop);
  void labelDeclarationPart(Scope& scope, TokenSet stop);
  void definitions(Definition definition, Scope& scope, TokenSet stop);
  void constantDefinition(Scope& scope, TokenSet stop);
  void typeDefinition(Scope& scope, TokenSet stop);
  void variableDeclaration(Scope& scope, TokenSet stop);
  NameList identifierList();
  Token label();

  // types.cpp
  TypeUse typeDenoter(Scope& scope, TokenSet stop);
  TypeUse typeIdentifier();
  const Type* newType(Scope& scope, TokenSet stop);
  const Type* enumeratedType(Scope& scope, TokenSet stop);
  const Type* subrangeType(TokenSet stop);
  const Type* structuredType(Scope& scope, bool isPacked, TokenSet stop);
  const Type* arrayType(Scope& scope, bool isPacked, TokenSet stop);
  TypeUse ofType(Scope& scope, TokenSet stop);

  // records.cpp
  const Type* recordType(Scope& scope, bool isPacked, TokenSet stop);
  FieldList fieldList(Scope& scope, Scope& record, TokenSet stop);
  void recordSection(Scope& scope, Scope& record, Fields& fields, TokenSet stop);
  const VariantPart* variantPart(Scope& scope, Scope& record, Fields& fields, TokenSet stop);
  TypeUse variantSelector(Scope& scope, Scope& record, Fields& fields, TokenSet stop);
  Variant variant(Scope& scope, Scope& record, CaseLabels& labels, TokenSet stop);

  // routines.cpp
  void routineDeclaration(Scope& scope, TokenSet stop);
  Heading routineHeading(TokenSet stop);
  ParameterList formalParameterList(TokenSet stop);
  void formalParameterSection(Scope& scope, ParameterList& list, TokenSet stop);
  TypeUse parameterType(Scope& scope, TokenSet stop);
  const Type* conformantArraySchema(Scope& scope, TokenSet stop);
  BoundPair indexTypeSpecification(Scope& scope);

  // statements.cpp
  Stmt* statement(TokenSet stop);
  Stmt* unlabelledStatement(TokenSet stop);
  Stmt* simpleStatement(TokenSet stop);
  Stmt* compoundStatement(TokenSet stop);
  Stmt* statementSequence(TokenSet stop);
  Stmt* ifStatement(TokenSet stop);
  Branch guardedStatement(Tok keyword, TokenSet stop);
  Stmt* caseStatement(TokenSet stop);
  CaseArm caseListElement(CaseLabels& labels, TokenSet stop);
  llvm::SmallVector<Interval> caseConstantList(CaseLabels& labels, TokenSet stop);
  Stmt* whileStatement(TokenSet stop);
  Stmt* repeatStatement(TokenSet stop);
  Stmt* forStatement(TokenSet stop);
  Stmt* withTail(TokenSet stop);

  // expressions.cpp
  Expr* constant(TokenSet stop);
  Expr* expression(TokenSet stop);
  Expr* simpleExpression(TokenSet stop);
  Expr* simpleExpressionTail(Expr* left, TokenSet stop);
  Expr* term(TokenSet stop);
  Expr* termTail(Expr* left, TokenSet stop);
  Expr* factor(TokenSet stop);
  Expr* parenthesizedExpression(TokenSet stop);
  Expr* setConstructor(TokenSet stop);
  SetMember memberDesignator(TokenSet stop);
  Expr* designator(TokenSet stop);
  Expr* selectors(Expr* base, TokenSet stop);
  Expr* indexList(Expr* array, TokenSet stop);
  Expr* actualParameterList(Expr* callee, TokenSet stop);
  Argument actualParameter(TokenSet stop);

  Sema& sema;
};

}  // namespace pasc
