// The state that the semantic actions of one program or unit share. Each base class has one job and a file in
// sema/context/, where the functions that declare and look up names are too.
#pragma once

#include "lexer/dialect.h"
#include "lexer/token.h"
#include "sema/action_observer.h"
#include "sema/advice/outline.h"
#include "sema/context/environment.h"
#include "sema/context/node_factory.h"
#include "sema/context/program_place.h"
#include "sema/context/reporter.h"

namespace pasc {

class Context : public Environment, public NodeFactory, public Reporter, public ProgramPlace {
public:
  Context(const Environment& environment, const Dialect& dialect)
      : Environment(environment),
        NodeFactory(environment.arena, environment.symbols.types, dialect),
        Reporter(environment.diagnostics),
        types(symbols.types),
        dialect(dialect) {}

  using Environment::arena;
  using Environment::diagnostics;

  bool has(Feature feature) const { return dialect.has(feature); }
  void require(Feature feature, Span use) { dialect.require(feature, use, diagnostics); }
  llvm::StringRef text(const Expr* expr) const { return sources.text(expr->span); }

  const Type* typeNamedBy(const TypeName* name) const {
    return name == symbols.string && has(Feature::LongStrings) ? types.ansiString : name->type;
  }
  // Reports, and yields the invalid operand that stands for the mistake from then on.
  Expr* reject(Diag id, Span span, const auto&... arguments) {
    report(id, span, arguments...);
    return invalid(span);
  }

  // Reports a feature that pasc lacks. Nothing more is reported, since later errors would only follow from
  // it.
  Expr* rejectUnsupported(Span span, llvm::StringRef feature);

  // The scope shows the members of `shown`, if that is given, as those of `record`.
  Scope& openScope(ScopeKind kind, const Type* shown = nullptr, Variable* record = nullptr);
  void closeScope();

  // Makes a variable of the current routine that the program did not declare.
  Variable* hiddenVariable(llvm::StringRef spelling, const Type* type, Role role = Role::Temporary);

  // Sets a flag of Program, unless the code at `span` is in the library, which is trusted.
  void noteOfUser(bool Program::* fact, Span span) {
    if (!sources.isInLibrary(span.begin)) program.*fact = true;
  }

  // Asks for the program to be read again with nothing packed tighter than bytes.
  void requireByteLayout(Span span) {
    if (!program.needsByteLayout) program.needsByteLayout = span;
  }

  TypeFactory& types;
  const Dialect& dialect;
  ActionObserver* observer = nullptr;
  Outlines outlines;
  UndeclaredNames undeclared;
  llvm::DenseSet<const Expr*> propertyValues;          // For advice, when one is taken for a variable.
  llvm::DenseSet<const Variable*> exceptionsHandedOn;  // See classes/released_exceptions.h.
};

}  // namespace pasc
