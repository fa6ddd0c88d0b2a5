// The grammar of Pascal, by recursive descent: one function for each nonterminal. Its inherited attributes
// are the function's arguments and its synthesized attributes the result. docs/architecture.md lists them.
#pragma once

#include "parser/token_reader.h"
#include "sema/sema.h"

namespace pasc {

// How a `uses` clause gets its units.
class UnitLoader {
public:
  virtual ~UnitLoader() = default;
  // Reads the unit's interface, if nobody has yet. Null, after a report, if that cannot be done.
  virtual Unit* load(const Token& name) = 0;
  // Reads the implementations of all the units so far.
  virtual void completeUnits() = 0;
};

class Parser : TokenReader {
public:
  Parser(EditedTokens& tokens, Sema& sema, UnitLoader& loader, const Dialect& dialect,
         Diagnostics& diagnostics)
      : TokenReader(tokens, dialect, diagnostics), sema(sema), loader(loader) {}

  // units.cpp. A file is a program, or a unit whose two parts are read at different times.
  Name unitName();  // Null unless the file begins as a unit.
  void program();
  Unit* interfacePart(Name expected);
  void implementationPart();

private:
  // In an interface, a routine is only its heading.
  enum class Part : uint8_t { Interface, Block };
  struct ProgramHeading {
    Token name;
    NameList parameters;
  };

  using Fields = llvm::SmallVector<Field*, 8>;
  using Definition = void (Parser::*)(Scope& scope, TokenSet stop);

  ProgramHeading programHeading(TokenSet stop);
  void usesClause(TokenSet stop);
  void finalDot();

  // blocks.cpp
  void block(Scope& scope, TokenSet stop);
  void declarations(Scope& scope, Part part, TokenSet follow);
  void declarationPart(Scope& scope, Part part, TokenSet stop);
  void labelDeclarationPart(Scope& scope, TokenSet stop);
  void definitions(Definition definition, Scope& scope, TokenSet stop);
  void constantDefinition(Scope& scope, TokenSet stop);
  void typeDefinition(Scope& scope, TokenSet stop);
  void variableDeclaration(Scope& scope, TokenSet stop);
  NameList identifierList();
  Token label();

  // initializers.cpp
  void initialization(Variable* variable, TokenSet stop);
  Stmt* initializer(Expr* place, TokenSet stop);
  Stmt* elementValues(Expr* array, TokenSet stop);
  Stmt* fieldValues(Expr* record, TokenSet stop);

  // modifiers.cpp
  Modifiers modifiers(TokenSet stop);
  void modifier(Modifiers& list, TokenSet stop);
  Linkage linkage(TokenSet stop);

  // types.cpp
  TypeUse typeDenoter(Scope& scope, TokenSet stop);
  TypeUse typeIdentifier();
  TypeUse namedType(TokenSet stop);
  const Type* proceduralType(TokenSet stop);
  const Type* newType(Scope& scope, TokenSet stop);
  const Type* enumeratedType(Scope& scope, TokenSet stop);
  const Type* subrangeType(TokenSet stop);
  const Type* structuredType(Scope& scope, bool isPacked, TokenSet stop);
  const Type* arrayType(Scope& scope, bool isPacked, TokenSet stop);
  TypeUse untyped();
  TypeUse ofType(Scope& scope, TokenSet stop);

  // records.cpp
  const Type* recordType(Scope& scope, bool isPacked, TokenSet stop);
  FieldList fieldList(Scope& scope, Scope& record, TokenSet stop);
  void recordSection(Scope& scope, Scope& record, Fields& fields, TokenSet stop);
  const VariantPart* variantPart(Scope& scope, Scope& record, Fields& fields, TokenSet stop);
  TypeUse variantSelector(Scope& scope, Scope& record, Fields& fields, TokenSet stop);
  Variant variant(Scope& scope, Scope& record, CaseLabels& labels, TokenSet stop);

  // routines.cpp
  void routineDeclaration(Scope& scope, Part part, TokenSet stop);
  Heading routineHeading(TokenSet stop);
  Heading headingTail(Heading heading, TokenSet stop);
  Role parameterMode();
  ParameterList formalParameterList(TokenSet stop);
  void formalParameterSection(Scope& scope, ParameterList& list, TokenSet stop);
  TypeUse parameterType(Scope& scope, TokenSet stop);
  const Type* conformantArraySchema(Scope& scope, bool isPacked, TokenSet stop);
  BoundPair indexTypeSpecification(Scope& scope);

  // statements.cpp
  Stmt* statement(TokenSet stop);
  Stmt* unlabelledStatement(TokenSet stop);
  Stmt* simpleStatement(TokenSet stop);
  Stmt* compoundStatement(TokenSet stop);
  Stmt* statementSequence(TokenSet stop);
  Stmt* ifStatement(TokenSet stop);
  Branch guardedStatement(TokenSet stop);
  Stmt* caseStatement(TokenSet stop);
  CaseArm caseListElement(CaseLabels& labels, TokenSet stop);
  llvm::SmallVector<Interval> caseConstantList(CaseLabels& labels, TokenSet stop);
  Stmt* whileStatement(TokenSet stop);
  Stmt* repeatStatement(TokenSet stop);
  Stmt* forStatement(TokenSet stop);
  Stmt* forInTail(Expr* variable, TokenSet stop);
  Stmt* loopBody(TokenSet stop);
  Stmt* withTail(TokenSet stop);

  // habits.cpp
  bool atTypeBeforeName();
  void typeBeforeName(Scope& scope, TokenSet stop);
  bool skipForeignStatement(TokenSet stop);
  bool skipIncrement(const Expr* target);

  // exceptions.cpp
  const Type* classType();
  Stmt* tryStatement(TokenSet stop);
  Stmt* exceptionHandlers(TokenSet stop);
  Branch exceptionClause(TokenSet stop);
  Stmt* raiseStatement(TokenSet stop);

  // expressions.cpp
  Expr* constant(TokenSet stop, Expr* (Parser::*extendedForm)(TokenSet) = &Parser::simpleExpression);
  Expr* expression(TokenSet stop);
  Expr* simpleExpression(TokenSet stop);
  Expr* simpleExpressionTail(Expr* left, TokenSet stop);
  Expr* term(TokenSet stop);
  Expr* termTail(Expr* left, TokenSet stop);
  Expr* factor(TokenSet stop);
  Expr* primary(TokenSet stop);
  Expr* parenthesizedExpression(TokenSet stop);
  Expr* memberList(Tok closing, TokenSet stop);
  SetMember memberDesignator(TokenSet stop);
  Expr* designator(TokenSet stop);
  Expr* selectors(Expr* base, TokenSet stop);
  Expr* indexList(Expr* array, TokenSet stop);
  Expr* actualParameterList(Expr* callee, TokenSet stop);
  Argument actualParameter(TokenSet stop);

  Sema& sema;
  UnitLoader& loader;
  Scope* unitScope = nullptr;  // From the interface part to the implementation part.
};

}  // namespace pasc
