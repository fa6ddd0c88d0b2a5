// The one place where tests put a front end together: source text in, a typed tree out.
#pragma once

#include <stdexcept>
#include <string>

#include "ast/program.h"
#include "parser/front_end.h"
#include "symtab/describe.h"
#include "tests/unit/support/test_source.h"

namespace pasc {

// A program that has been read, whatever its mistakes.
struct TestProgram : TestSource {
  explicit TestProgram(llvm::StringRef text, LanguageOptions options = {}, Files others = {})
      : TestSource(text, std::move(others)),
        frontEnd(std::move(options), sources, finder, diagnostics),
        program(&frontEnd.read(file)) {}

  FrontEnd frontEnd;
  const Program* const program;
};

// A program that is meant to be correct. An error in it fails the test.
struct CheckedProgram : TestProgram {
  explicit CheckedProgram(llvm::StringRef text, LanguageOptions options = {}, Files others = {})
      : TestProgram(text, std::move(options), std::move(others)) {
    if (diagnostics.hasErrors()) throw std::invalid_argument(diagnostics.all().front().text);
  }

  // These count within the main program's block.
  const Variable* variable(size_t index) const { return program->main->block->variables[index]; }
  const Stmt* statement(size_t index) const {
    return cast<SequenceStmt>(program->main->block->body)->statements[index];
  }
  const Expr* assignedValue(size_t index) const { return cast<AssignStmt>(statement(index))->value; }
  const Routine* calledRoutine(size_t index) const {
    return cast<RoutineExpr>(cast<CallExpr>(cast<CallStmt>(statement(index))->call)->callee)->routine;
  }

  std::string text(Span span) const { return sources.text(span).str(); }
};

// As the `flags` comment of a test or a sample asks.
inline Standard standardOf(llvm::StringRef text) {
  return text.contains("{ flags: --std=iso7185") ? Standard::Iso7185 : Standard::Fpc;
}

inline const Expr* withoutConversions(const Expr* expr) {
  while (const auto* conversion = dyn_cast<ConvertExpr>(expr)) expr = conversion->operand;
  return expr;
}

}  // namespace pasc
