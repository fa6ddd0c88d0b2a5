// The one place where tests put a front end together: source text in, objects out.
#pragma once

#include <stdexcept>
#include <string>
#include <vector>

#include "ast/program.h"
#include "lexer/lexer.h"
#include "parser/parser.h"
#include "sema/sema.h"
#include "symtab/describe.h"

namespace pasc {

// A source file that has not been read yet, and all that reading it needs.
class FrontEnd {
public:
  explicit FrontEnd(llvm::StringRef text = "", Standard standard = Standard::Fpc)
      : file(sources.add("test.pas", text)), dialect(standard), symbols(arena, names) {}

  // Without the token that ends the file.
  std::vector<Token> scan() {
    Lexer lexer = makeLexer();
    std::vector<Token> tokens;
    for (Token token = lexer.next(); token.kind != Tok::EndOfFile; token = lexer.next())
      tokens.push_back(token);
    return tokens;
  }

  const Program* parse() {
    Lexer lexer = makeLexer();
    Sema sema(arena, symbols, dialect, sources, diagnostics);
    return Parser(lexer, sema, dialect, diagnostics).program();
  }

  // Of the errors and warnings so far.
  std::vector<std::string> codes() const {
    std::vector<std::string> result;
    for (const Diagnostic& diagnostic : diagnostics.all()) result.push_back(diagnostic.code().str());
    return result;
  }

  SourceManager sources;
  const SourceFile& file;
  Dialect dialect;
  Diagnostics diagnostics;
  Arena arena;
  NameTable names;
  SymbolTable symbols;

private:
  Lexer makeLexer() { return {file, dialect, names, diagnostics}; }
};

// The tree of a program that is meant to be correct. An error in it fails the test.
class CheckedProgram : public FrontEnd {
public:
  explicit CheckedProgram(llvm::StringRef text, Standard standard = Standard::Fpc)
      : FrontEnd(text, standard), program(parse()) {
    if (diagnostics.hasErrors()) throw std::invalid_argument(diagnostics.all().front().text);
  }

  // These count within the main program's block.
  const Variable* variable(size_t index) const { return program->main->block->variables[index]; }
  const Stmt* statement(size_t index) const {
    return cast<SequenceStmt>(program->main->block->body)->statements[index];
  }
  const Expr* assignedValue(size_t index) const { return cast<AssignStmt>(statement(index))->value; }

  std::string text(Span span) const { return sources.text(span).str(); }

  const Program* const program;
};

inline const Expr* withoutConversions(const Expr* expr) {
  while (const auto* conversion = dyn_cast<ConvertExpr>(expr)) expr = conversion->operand;
  return expr;
}

}  // namespace pasc
