// The grammar of Pascal, by recursive descent: one function for each nonterminal. Its inherited attributes
// are the function's arguments and its synthesized attributes the result. docs/architecture.md lists them.
// The functions are virtual so that `pasc explain` can watch them: see recording/recording_parser.h.
#pragma once

#include "parser/token_reader.h"
#include "sema/sema.h"

namespace pasc {

// How a `uses` clause gets its units, and when their parts are read.
class UnitLoader {
public:
  virtual ~UnitLoader() = default;
  // Reads the unit's interface, unless that has been done. If it cannot, it reports why and yields null.
  virtual Unit* load(const Token& name) = 0;
  // Reads the implementations of all the units so far.
  virtual void completeUnits() = 0;
  // Returns true if it has skipped the block. It then calls `postponedBlock` later, if the routine is needed.
  virtual bool postponesBlock(Routine* routine, Position start) = 0;
  // Learns where a routine's block was found to lie.
  virtual void noteBlock(RoutineExtent extent) = 0;
  // Reads the passages of a generic that this specialization needs at once.
  virtual void read(Specialization& specialization) = 0;
};

class Parser : protected TokenReader {
public:
  Parser(EditedTokens& tokens, Sema& sema, UnitLoader& loader, const Dialect& dialect,
         Diagnostics& diagnostics)
      : TokenReader(tokens, dialect, diagnostics), sema(sema), loader(loader) {}
  virtual ~Parser() = default;

  // A file is a program, or a unit whose two parts are read at different times. This yields the unit's name,
  // or null if the file does not begin as a unit.
  Name unitName();
  // Reads the block of a library routine, once the tokens have been moved back to it.
  void postponedBlock(Routine* routine);

  // Reads a passage of a generic, whose declarations go into `scope`.
  void passage(Scope& scope, const Passage& text, TokenSet stop);

  // The span of the last token that was consumed. The reference follows the parser as it goes on.
  const Span& place() const { return previous().span; }

protected:
  struct ProgramHeading {
    Token name;
    NameList parameters;
  };

  using Definition = void (Parser::*)(Scope& scope, TokenSet stop);
  using ExpressionForm = Expr* (Parser::*)(TokenSet stop);

  // NONTERMINALS. The build derives the recording parser from these declarations, so each must be virtual.

public:
  // units.cpp
  virtual void program();
  virtual Unit* interfacePart(Name expected);
  virtual void implementationPart();

protected:
  virtual ProgramHeading programHeading(TokenSet stop);
  virtual void usesClause(TokenSet stop);

  // blocks.cpp
  virtual void block(Scope& scope, TokenSet stop);
  virtual void declarations(Scope& scope, Part part, TokenSet follow);
  virtual void declarationPart(Scope& scope, Part part, TokenSet stop);
  virtual void labelDeclarationPart(Scope& scope, TokenSet stop);
  virtual void definitions(Definition definition, Scope& scope, TokenSet stop);
  virtual void constantDefinition(Scope& scope, TokenSet stop);
  virtual void typeDefinition(Scope& scope, TokenSet stop);
  virtual void variableDeclaration(Scope& scope, TokenSet stop);
  virtual NameList identifierList();
  virtual Token label();

  // initializers.cpp
  virtual void initialization(Variable* variable, TokenSet stop);
  virtual Stmt* initializer(Expr* place, TokenSet stop);
  virtual Stmt* elementValues(Expr* array, TokenSet stop);
  virtual Stmt* fieldValues(Expr* record, TokenSet stop);

  // modifiers.cpp
  virtual Modifiers modifiers(TokenSet stop);
  virtual void modifier(Modifiers& list, TokenSet stop);
  virtual Linkage linkage(TokenSet stop);

  // types.cpp
  virtual TypeUse typeDenoter(Scope& scope, TokenSet stop);
  virtual TypeUse typeIdentifier();
  virtual TypeUse namedType(TokenSet stop);
  virtual const Type* proceduralType(TokenSet stop);
  virtual const Type* newType(Scope& scope, TokenSet stop);
  virtual const Type* enumeratedType(Scope& scope, TokenSet stop);
  virtual const Type* subrangeType(TokenSet stop);
  virtual const Type* structuredType(Scope& scope, Packing packing, TokenSet stop);
  virtual const Type* arrayType(Scope& scope, Packing packing, TokenSet stop);
  virtual TypeUse ofType(Scope& scope, TokenSet stop);

  // records.cpp
  virtual const Type* recordType(Scope& scope, Packing packing, TokenSet stop);
  virtual FieldList fieldList(Scope& scope, Scope& record, TokenSet stop);
  virtual void recordSection(Scope& scope, Scope& record, Fields& fields, TokenSet stop);
  virtual const VariantPart* variantPart(Scope& scope, Scope& record, Fields& fields, TokenSet stop);
  virtual TypeUse variantSelector(Scope& scope, Scope& record, Fields& fields, TokenSet stop);
  virtual Variant variant(Scope& scope, Scope& record, CaseLabels& labels, TokenSet stop);

  // routines.cpp
  virtual void routineDeclaration(Scope& scope, Part part, TokenSet stop);
  virtual Heading routineHeading(TokenSet stop);
  virtual Heading headingTail(Heading heading, TokenSet stop);
  virtual Role parameterMode();
  virtual ParameterList formalParameterList(TokenSet stop);
  virtual void formalParameterSection(Scope& scope, ParameterList& list, TokenSet stop);
  virtual TypeUse parameterType(Scope& scope, TokenSet stop);
  virtual const Type* conformantArraySchema(Scope& scope, bool isPacked, TokenSet stop);
  virtual BoundPair indexTypeSpecification(Scope& scope);

  // objects/classes.cpp
  virtual const Type* classType(Scope& scope, Packing packing, TokenSet stop);
  virtual const Type* objectType(Scope& scope, Packing packing, TokenSet stop);
  virtual const Type* interfaceType(Scope& scope, TokenSet stop);
  virtual const Type* helperType(Scope& scope, TokenSet stop);
  virtual void heritage(OpenType& owner, TokenSet stop);

  // objects/components.cpp
  virtual void componentList(Scope& scope, OpenType& owner, TokenSet stop);
  virtual Visibility visibility();
  virtual void fieldDeclaration(Scope& scope, OpenType& owner, TokenSet stop);
  virtual void methodDeclaration(OpenType& owner, TokenSet stop);
  virtual void methodResolution(OpenType& owner, const Heading& heading, TokenSet stop);

  // objects/properties.cpp
  virtual void propertyDeclaration(Scope& scope, OpenType* owner, TokenSet stop);
  virtual ParameterList propertyParameters(TokenSet stop);
  virtual void propertySpecifiers(OpenType* owner, Property* property, TokenSet stop);
  virtual Accessor accessor(TokenSet stop);

  // objects/methods.cpp
  virtual void qualifiedRoutine(Scope& scope, const Heading& heading, Part part, TokenSet stop);
  virtual void methodBody(Scope& scope, Heading heading, TokenSet stop);
  virtual Expr* inheritedMember();

  // objects/generics.cpp
  virtual TypeParameters typeParameters(TokenSet stop);
  virtual void constraints(TypeParameter& parameter);
  virtual TypeArguments typeArguments(TokenSet stop);
  virtual Expr* specialization(Expr* base, TokenSet stop);

  // statements.cpp
  virtual Stmt* statement(TokenSet stop);
  virtual Stmt* unlabelledStatement(TokenSet stop);
  virtual Stmt* simpleStatement(TokenSet stop);
  virtual Stmt* compoundStatement(TokenSet stop);
  virtual Stmt* statementSequence(TokenSet stop);
  virtual Stmt* ifStatement(TokenSet stop);
  virtual Branch guardedStatement(TokenSet stop);
  virtual Stmt* caseStatement(TokenSet stop);
  virtual CaseArm caseListElement(CaseLabels& labels, TokenSet stop);
  virtual llvm::SmallVector<Interval> caseConstantList(CaseLabels& labels, TokenSet stop);
  virtual Stmt* whileStatement(TokenSet stop);
  virtual Stmt* repeatStatement(TokenSet stop);
  virtual Stmt* forStatement(TokenSet stop);
  virtual Stmt* forInTail(Expr* variable, TokenSet stop);
  virtual Stmt* loopBody(TokenSet stop);
  virtual Stmt* withTail(TokenSet stop);

  // exceptions.cpp

  virtual Stmt* tryStatement(TokenSet stop);
  virtual Stmt* exceptionHandlers(TokenSet stop);
  virtual Branch exceptionClause(TokenSet stop);
  virtual Stmt* raiseStatement(TokenSet stop);

  // expressions.cpp
  virtual Expr* constant(TokenSet stop, ExpressionForm extendedForm = &Parser::simpleExpression);
  virtual Expr* expression(TokenSet stop);
  virtual Expr* simpleExpression(TokenSet stop);
  virtual Expr* simpleExpressionTail(Expr* left, TokenSet stop);
  virtual Expr* term(TokenSet stop);
  virtual Expr* termTail(Expr* left, TokenSet stop);
  virtual Expr* factor(TokenSet stop);
  virtual Expr* primary(TokenSet stop);
  virtual Expr* parenthesizedExpression(TokenSet stop);
  virtual Expr* memberList(Tok closing, TokenSet stop);
  virtual SetMember memberDesignator(TokenSet stop);
  virtual Expr* designator(TokenSet stop);
  virtual Expr* selectors(Expr* base, TokenSet stop);
  virtual Expr* indexList(Expr* array, TokenSet stop);
  virtual Expr* actualParameterList(Expr* callee, TokenSet stop);
  virtual Argument actualParameter(TokenSet stop);

  // HELPERS. These are no nonterminals: in a parse tree, what they read belongs to their caller.

  virtual void finalDot();
  bool atModifier();
  void callingConvention(const Type* type);
  TypeUse untyped();
  NameList qualifiedName();
  void routineBlock(Routine* routine, TokenSet stop);
  bool atDefinition();
  void definedType(Scope& scope, const Token& name, TokenSet stop);
  Heading routineKind();
  Token routineName(const Heading& heading);
  bool continuesName(const Heading& heading) const;
  void routineTail(Scope& scope, Heading heading, Part part, TokenSet stop);
  void modifierList(Modifiers& list, TokenSet stop);
  Expr* memberName(Expr* base, TokenSet stop);

  // objects/
  const Type* endOfType(Scope& scope, OpenType& owner, const Token& opening, TokenSet stop);
  bool atHelper();
  bool atVisibility();
  bool atProperty();
  bool atGenericRoutine();
  bool atComponent();
  bool atSpecialize();
  bool atTypeArguments(const Expr* base);
  void keepPassage(Passage& text, TokenSet stop);
  void routineFromParameters(Scope& scope, const Heading& heading, Part part, TokenSet stop);
  const Type* specializedType(const Type* outer, NameList path, bool isAnnounced);
  Symbol* specialized(const Symbol* generic, const TypeArguments& arguments, Span use);

  // foreign_statements.cpp
  bool atTypeBeforeName();
  void typeBeforeName(Scope& scope, TokenSet stop);
  bool skipForeignStatement(TokenSet stop);
  bool skipIncrement(const Expr* target);

  // slips.cpp
  void reportMissingDeclaration(Part part);
  void endRoutineDeclaration(const Token& name, TokenSet stop);
  bool skipValueForType(TokenSet stop);
  Expr* skipListForOneValue(const Token& opening, TokenSet stop);
  bool skipCommaBetweenParameters();
  void skipStrayElse();

  // A tail-recursive production is written as a loop. Each round passes its inherited attribute through this
  // function, so that the recording can show the round as a call.
  virtual Expr* handToTail(llvm::StringRef /*name*/, Expr* inherited) { return inherited; }

private:
  Sema& sema;
  UnitLoader& loader;
  Scope* unitScope = nullptr;  // From the interface part to the implementation part.
  size_t openIfEnd = 0;        // How many tokens had been read when the latest `if` without `else` ended.
};

}  // namespace pasc
