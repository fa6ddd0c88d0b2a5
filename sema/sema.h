// The semantic actions of the translation scheme, which the parser calls as it recognises each construct.
// An action never fails: it reports what is wrong, and yields something that lets the parser go on.
#pragma once

#include <vector>

#include "lexer/conditions.h"
#include "sema/attributes.h"
#include "sema/context.h"
#include "sema/context/registry.h"
#include "sema/statements/case_labels.h"

namespace pasc {

class Sema {
public:
  Sema(const Environment& environment, const Dialect& dialect) : context(environment, dialect) {}

  void reportTo(ActionObserver& observer) { context.observer = &observer; }

  // units.cpp
  Scope& beginProgram(const Token& name, const NameList& parameters);
  void endProgram(const NameList& parameters);
  Scope& beginUnit(const Token& name);
  void useUnit(Unit* used);
  Unit* endInterface();
  void beginFinalization();

  // name_facts.cpp
  NameFacts factsAbout(llvm::StringRef name);

  // declarations.cpp
  Scope& openScope(ScopeKind kind) { return context.openScope(kind); }
  void closeScope() { context.closeScope(); }
  void defineConstant(Scope& scope, const Token& name, Expr* value);
  void defineType(Scope& scope, const Token& name, const Type* type);
  Variable* addType(Scope& scope, const Token& name, const Type* type);
  Variable* addTypedConstant(Scope& scope, const Token& name, const Type* type);
  void overlay(Variable* variable, Expr* target);
  void makeExternal(Variable* variable, const Linkage& linkage);
  void endBlock(const Scope& scope, const Stmt* body, Span end);

  // initializers.cpp
  Expr* initializedPlace(Variable* variable, Span span);
  static InitializerForm initializerForm(const Expr* place);
  Expr* initializedElement(Expr* array, size_t number);
  void checkElementCount(const Expr* array, size_t count, Span span);
  Stmt* initialValue(Expr* place, Expr* value);

  // type_denoters.cpp
  const Type* invalidType() const { return context.types.invalid; }
  const Type* untypedType() const { return context.types.untyped; }

  // The type that a name denotes, inside `outer` if that is given. Units and types may qualify the name.
  const Type* namedType(const Type* outer, const NameList& path);
  // The symbol that such a name stands for. Null after an error.
  const Symbol* typeSymbol(const Type* outer, const NameList& path);
  // Whether the name is that of a unit, an enumeration or a class, so that `name.member` may be the bound of
  // a subrange.
  bool isQualifier(const Token& name) const;
  // The type that the operand is the name of, if any.
  const Type* typeNamedBy(const Expr* operand) const;
  const Type* distinctType(const Type* type) { return context.types.distinctCopy(type); }
  // The packing that `packed` asks for in this dialect, or that `bitpacked` does if `inBits` is set.
  Packing packing(bool inBits) const;
  const Type* shortStringType(TypeUse base, Expr* length);
  void addEnumerator(Scope& scope, Enumeration& list, const Token& name, Expr* value);
  const Type* enumeratedType(const Enumeration& list);
  const Type* subrangeType(Expr* low, Expr* high);
  const Type* arrayType(llvm::ArrayRef<TypeUse> indices, const Type* element, Packing packing);
  const Type* dynamicArrayType(const Type* element);
  // A record may hold a dynamic array of itself. The array's element type is filled in when the definition
  // ends.
  void beginTypeDefinition(Scope& scope, const Token& name);
  // What follows is only a part of the type that is being defined, and so does not take its name.
  void beginPartOfType() { definition = {}; }
  bool isBeingDefined(const Token& name) const;
  const Type* arrayOfTypeBeingDefined();
  const Type* setType(TypeUse base, bool isPacked);
  const Type* fileType(TypeUse component, bool isPacked);
  const Type* pointerType(const NameList& domain);
  const Type* pointerTo(TypeUse domain) { return context.types.pointer(domain.type); }
  const Type* metaclassType(const NameList& target);
  const Type* metaclassOf(TypeUse target);
  void resolvePointerDomains();

  // records.cpp
  OpenType beginRecord(Packing packing, Span keyword);
  Field* addField(Scope& record, const Token& name, const Type* type, bool isTag = false);
  CaseLabels beginVariantPart(TypeUse tag);
  Variant variant(llvm::ArrayRef<Interval> labels, FieldList fields);
  const VariantPart* endVariantPart(TypeUse tag, const CaseLabels& labels, llvm::ArrayRef<Variant> variants);
  FieldList fieldList(llvm::ArrayRef<Field*> fields, const VariantPart* variantPart);
  // Whether the routine after the fields is meant as a method, in a mode without them. If so, this reports
  // it.
  bool rejectsMethods(const OpenType& record, Span keyword);
  const Type* endRecord(OpenType& record);

  // classes/owners.cpp. The kind `Record` here means an object.
  const Type* announceType(TypeKind kind, Span keyword);
  OpenType beginType(TypeKind kind, Packing packing, Span keyword);
  static void restrictDescent(OpenType& owner, const Token& word);
  void inherit(OpenType& owner, llvm::ArrayRef<TypeUse> ancestors);
  // `keyword` is the `class`, `record` or `type` before `helper`.
  void extend(OpenType& helper, const Token& keyword, TypeUse extended);
  // Yields the scope in which the members are declared.
  Scope& beginComponents(OpenType& owner);
  void setVisibility(OpenType& owner, Visibility visibility, Span span);
  void addFields(OpenType& owner, const NameList& names, TypeUse type, bool areStatic);
  const Type* endType(OpenType& owner);
  bool isInTypeDeclaration() const { return openTypes > 0; }

  // classes/interfaces.cpp
  void identifyInterface(OpenType& owner, Expr* identifier);
  bool namesInterfaceOf(const OpenType& owner, const Token& name) const;
  void resolveMethod(OpenType& owner, TypeUse interface, const Token& wanted, const Token& given);
  static void delegate(OpenType& owner, const Property* property, TypeUse interface);

  // classes/methods.cpp
  const OwnerType* ownerOfBody(Scope& scope, const Token& name);
  // Makes the members of `owner` visible, unless it is null. Yields the scope to return to.
  Scope& showMembers(const OwnerType* owner, Variable* self = nullptr);
  void returnTo(Scope& outside);
  const Type* methodPointerType(const Heading& heading);
  bool isInMethod() const;

  // classes/selection.cpp
  Expr* inheritedMember(Span keyword, const Token& name);
  Expr* inheritedCall(Span keyword);
  bool integersHaveHelpers() const;

  // classes/construction.cpp. Yields null unless `name` is the second argument of New or Dispose, and a
  // method.
  Expr* methodOfPointer(const Expr* callee, Expr*& pointer, const Token& name);

  // classes/properties.cpp
  Property* beginProperty(const OpenType* owner, const Token& name, const ParameterList& parameters,
                          TypeUse type);
  Accessor accessor(const Token& name);
  void selectField(Accessor& path, const Token& name);
  void selectElement(Accessor& path, Expr* index);
  void setReader(Property* property, Accessor path, Span span);
  void setWriter(Property* property, Accessor path, Span span);
  void endProperty(Scope& scope, OpenType* owner, Property* property, bool isDefault,
                   const Modifiers& modifiers);

  // classes/property_access.cpp
  Expr* propertyValue(Expr* property);

  // classes/user_operators.cpp. Tells `operator = (a, b: T)` from the definition of a name `operator`.
  bool startsOperator(const Token& word) const;

  // generics/declarations.cpp. Each passage that is begun is read, and then ended.
  Scope& showTypeParameters(const TypeParameters& parameters);
  void constrain(TypeParameter& parameter, TypeUse ancestor);
  Passage& beginGenericType(Scope& scope, const Token& name, const TypeParameters& parameters);
  Passage& beginGenericRoutine(Scope& scope, const Heading& heading, const TypeParameters& parameters,
                               Part part);
  // Yields null if the heading's name is not that of a generic type.
  Passage* beginGenericMethodBody(Scope& scope, const Heading& heading, const TypeParameters& parameters);
  void endPassage(const Passage& text);
  bool isInGeneric() const { return context.isOutlining || context.specialization; }

  // generics/specializations.cpp
  bool mayBeGeneric(const Expr* base, const Token& name) const;
  bool startsType(const Token& token) const;
  void requireSpecialize(Span name);
  // The name under which a generic with this many type parameters is declared.
  Token genericName(const Token& name, size_t count);
  // Yields null if there is nothing to read: after an error, and in the first reading of a generic.
  Specialization* specialize(const Symbol* generic, const TypeArguments& arguments, Span use);
  void beginSpecialization(const Specialization& specialization, const Passage& text);
  Symbol* declaredBy(const Specialization& specialization, Span use);
  const Type* typeOfSpecialization(const Symbol* declared, Span use);
  Expr* specializedName(const Expr* generic, Symbol* declared, Span span);

  // parameters.cpp
  void addParameters(Scope& scope, ParameterList& list, const NameList& names, TypeUse type, Role role);
  void defaultValue(Variable* parameter, Expr* value);
  Constant* unnamedConstant(Expr* value);
  BoundPair addBounds(Scope& scope, const Token& low, const Token& high, TypeUse type);
  const Type* conformantArrayType(llvm::ArrayRef<BoundPair> dimensions, const Type* element, bool isPacked);
  // With no element type, this is `array of const`.
  const Type* openArrayType(const Type* element = nullptr);
  const Type* signature(const Heading& heading, bool isClosure = false);
  // Gives a procedural type the calling convention that the modifiers after it name.
  static void applyConvention(const Type* type, const Modifiers& modifiers);

  // Whether a word that could be a modifier, such as `cdecl`, is really the name in the next declaration.
  bool startsDeclaration(const Token& word) const;
  bool isFollowedByString(const Token& token) const;

  // routines.cpp
  Routine* declareRoutine(Scope& scope, const Heading& written);
  Scope& beginRoutine(Routine* routine);
  void endRoutine();

  // labels.cpp
  void declareLabel(Scope& scope, const Token& label);
  Label* placeLabel(const Token& label);
  Stmt* labelledStatement(const Label* label, Stmt* body);
  Stmt* gotoStatement(const Token& label);

  // statements.cpp
  Stmt* sequence(Span span, llvm::ArrayRef<Stmt*> statements = {}) {
    return context.sequence(span, statements);
  }
  Stmt* assignment(Expr* target, Expr* value);
  Stmt* compoundAssignment(const Token& op, Expr* target, Expr* value);
  Stmt* procedureStatement(Expr* call);
  Expr* condition(Expr* value);
  Stmt* ifStatement(Span span, llvm::ArrayRef<Branch> branches, Stmt* otherwise);
  Expr* caseSelector(Expr* value);
  void addCaseLabel(CaseLabels& labels, Expr* first, Expr* last) { labels.add(context, first, last); }
  CaseArm caseArm(llvm::ArrayRef<Interval> labels, Stmt* body);
  Stmt* caseStatement(Span span, Expr* selector, const CaseLabels& labels, llvm::ArrayRef<CaseArm> arms,
                      Stmt* otherwise);
  WithStmt* beginWith(Expr* record);
  Stmt* endWith(WithStmt* with, Stmt* body);

  // loops.cpp and for_in.cpp. The action that builds a loop also ends what beginLoop began.
  void beginLoop() { ++context.enclosure.loops; }
  Stmt* whileStatement(Span span, Expr* condition, Stmt* body);
  Stmt* repeatStatement(Span span, Stmt* body, Expr* condition);
  ForStmt* forHeading(Expr* variable, Expr* first, Expr* last, bool isDownward);
  Stmt* forStatement(ForStmt* loop, Stmt* body);
  Stmt* forInStatement(Expr* variable, Expr* collection, Stmt* body);

  // exceptions.cpp

  OpenTry beginTry(Span keyword);
  void beginHandler(OpenTry& open, Stmt* body, const Token& keyword);
  Branch beginExceptionClause(const Token& name, TypeUse type);
  Branch endExceptionClause(Branch clause, Stmt* body);
  Stmt* exceptionClauses(Span span, llvm::ArrayRef<Branch> clauses, Stmt* otherwise);
  Stmt* endTry(const OpenTry& open, Stmt* handler);
  Stmt* raiseStatement(Span span, Expr* exception, Expr* address);
  Stmt* raiseAgain(Span span);

  // literals.cpp
  Expr* invalid(Span span) { return context.invalid(span); }
  Expr* literal(const Token& token);
  Expr* controlCharacter(const Token& letter, Span span);
  Expr* brackets(llvm::MutableArrayRef<SetMember> members, Span span);
  std::string textOfConstant(Expr* value);

  // designators.cpp
  Expr* name(const Token& name);
  Expr* index(Expr* array, Expr* index, Span span);
  Expr* slice(Expr* array, Expr* first, Expr* last, Span span);
  Expr* field(Expr* record, const Token& name);
  Expr* dereference(Expr* operand, Span caret);

  // calls.cpp
  // The keyword `file` as the name of a type, in the cast `File(x)`.
  Expr* untypedFileName(Span span);
  Expr* call(Expr* callee, llvm::ArrayRef<Argument> arguments, Span span);

  // operators.cpp and unary.cpp
  Expr* parenthesized(Expr* inner, Span span);
  Expr* unary(const Token& op, Expr* operand);
  Expr* binary(const Token& op, Expr* left, Expr* right);
  // Free Pascal reads `a = b = c` as `(a = b) = c`, which makes sense only where `c` is Boolean.
  bool continuesComparison(const Token& op, Expr*& right);

private:
  // `^T` or `class of T`, where T may be defined further down the same type-definition-part.
  struct PendingPointer {
    const Type** target;
    NameList domain;
    Scope* scope;
    bool needsClass;
  };

  // The type-definition that is being parsed, until a type with members takes its name.
  struct Definition {
    Scope* scope = nullptr;
    Token name;
  };

  void awaitTarget(const Type*& target, const NameList& domain, bool needsClass);
  OpenType openType(TypeKind kind, Packing packing, Span keyword);

  Context context;
  std::vector<PendingPointer> pendingPointers;
  Name typeBeingDefined = nullptr;
  Definition definition;
  int openTypes = 0;
  llvm::SmallVector<Scope*> scopesOutsideRoutines;
  std::vector<SequenceType*> pendingArrays;
  Routine* finalization = nullptr;  // Of a unit.
};

}  // namespace pasc
