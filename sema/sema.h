// The semantic actions of the translation scheme, which the parser calls as it recognises each construct.
// An action never fails: it reports what is wrong, and yields something that lets the parser go on.
#pragma once

#include <llvm/ADT/SmallVector.h>

#include <optional>
#include <vector>

#include "sema/argument.h"
#include "sema/case_labels.h"
#include "sema/context.h"

namespace pasc {

using NameList = llvm::SmallVector<Token, 4>;
using ParameterList = llvm::SmallVector<Variable*, 8>;

// A type, and where it was denoted.
struct TypeUse {
  const Type* type = nullptr;
  Span span;
};

// A procedure-heading or function-heading, as far as it was written.
struct Heading {
  Token name;
  bool isFunction = false;
  bool hasParameterList = false;
  ParameterList parameters;
  TypeUse result;
};

// The bound identifiers of one dimension of a conformant array.
struct BoundPair {
  Variable* low;
  Variable* high;
};

class Sema {
public:
  Sema(Arena& arena, SymbolTable& symbols, const Dialect& dialect, const SourceManager& sources,
       Diagnostics& diagnostics)
      : context(arena, symbols, dialect, sources, diagnostics) {}

  // program.cpp
  Scope& beginProgram(const Token& name, const NameList& parameters);
  const Program* endProgram(const NameList& parameters);

  // declarations.cpp
  Scope& openScope();
  void closeScope();
  void defineConstant(Scope& scope, const Token& name, Expr* value);
  void defineType(Scope& scope, const Token& name, const Type* type);
  void addType(Scope& scope, const Token& name, const Type* type);
  void endBlock(const Scope& scope, const Stmt* body);

  // type_denoters.cpp
  const Type* invalidType() const { return context.types.invalid; }
  const Type* namedType(const Token& name);
  const Type* enumeratedType(Scope& scope, const NameList& names);
  const Type* subrangeType(Expr* low, Expr* high);
  const Type* arrayType(llvm::ArrayRef<TypeUse> indices, const Type* element, bool isPacked);
  const Type* setType(TypeUse base, bool isPacked);
  const Type* fileType(TypeUse component, bool isPacked);
  const Type* pointerType(const Token& domain);
  void resolvePointerDomains();

  // records.cpp
  Scope& beginRecord();
  Field* addField(Scope& record, const Token& name, const Type* type, bool isTag = false);
  CaseLabels beginVariantPart(TypeUse tag);
  Variant variant(llvm::ArrayRef<Interval> labels, FieldList fields);
  const VariantPart* endVariantPart(TypeUse tag, const CaseLabels& labels, llvm::ArrayRef<Variant> variants);
  FieldList fieldList(llvm::ArrayRef<Field*> fields, const VariantPart* variantPart);
  const Type* endRecord(Scope& record, FieldList fields, bool isPacked, Span span);

  // routines.cpp
  void addParameters(Scope& scope, ParameterList& list, const NameList& names, TypeUse type, Role role);
  BoundPair addBounds(Scope& scope, const Token& low, const Token& high, TypeUse type);
  const Type* conformantArrayType(llvm::ArrayRef<BoundPair> dimensions, const Type* element, bool isPacked);
  const Type* signature(const Heading& heading);
  Routine* declareRoutine(Scope& scope, const Heading& heading);
  void directive(Routine* routine, const Token& word);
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
  Stmt* procedureStatement(Expr* call);
  Expr* condition(Expr* value);
  Stmt* ifStatement(Span span, llvm::ArrayRef<Branch> branches, Stmt* otherwise);
  Expr* caseSelector(Expr* value);
  void addCaseLabel(CaseLabels& labels, Expr* first, Expr* last) { labels.add(context, first, last); }
  CaseArm caseArm(llvm::ArrayRef<Interval> labels, Stmt* body);
  Stmt* caseStatement(Span span, Expr* selector, llvm::ArrayRef<CaseArm> arms, Stmt* otherwise);
  WithStmt* beginWith(Expr* record);
  Stmt* endWith(WithStmt* with, Stmt* body);

  // loops.cpp
  Stmt* whileStatement(Span span, Expr* condition, Stmt* body);
  Stmt* repeatStatement(Span span, Stmt* body, Expr* condition);
  ForStmt* beginFor(Expr* variable, Expr* first, Expr* last, bool isDownward);
  Stmt* endFor(ForStmt* loop, Stmt* body);

  // literals.cpp
  Expr* invalid(Span span) { return context.invalid(span); }
  Expr* literal(const Token& token);

  // designators.cpp
  Expr* name(const Token& name);
  Expr* index(Expr* array, Expr* index, Span span);
  Expr* field(Expr* record, const Token& name);
  Expr* dereference(Expr* operand, Span caret);

  // calls.cpp
  Expr* call(Expr* callee, llvm::ArrayRef<Argument> arguments, Span span);

  // operators.cpp
  Expr* parenthesized(Expr* inner, Span span);
  Expr* unary(const Token& op, Expr* operand);
  Expr* binary(const Token& op, Expr* left, Expr* right);

  // sets.cpp
  Expr* setConstructor(llvm::MutableArrayRef<SetMember> members, Span span);

private:
  // `^T`, where T may be defined further down the same type-definition-part.
  struct PendingPointer {
    PointerType* type;
    Token domain;
    Scope* scope;
  };

  Context context;
  std::vector<PendingPointer> pendingPointers;
};

}  // namespace pasc
