// The program and its parameters.                                            (ISO 7185, 6.10)
#include <llvm/ADT/STLExtras.h>

#include "sema/sema.h"

namespace pasc {
namespace {

void checkDistinct(Context& context, const NameList& parameters) {
  Scope heading(nullptr);
  for (const Token& parameter : parameters) context.declare<Variable>(heading, parameter, context.types.none);
}

// Beneath the program's own declarations, each name in its heading is a text file.
void declareImplicitFiles(Context& context, Scope& scope, const NameList& parameters) {
  for (const Token& parameter : parameters)
    if (parameter.name && !scope.lookUp(parameter.name).symbol)
      context.symbols.addType(scope, parameter, context.types.text, context.routine);
}

}  // namespace

Scope& Sema::beginProgram(const Token& name, const NameList& parameters) {
  SymbolTable& symbols = context.symbols;
  context.routine = symbols.make<Routine>(name, context.types.routine({}, nullptr));
  context.program = context.arena.make<Program>(context.routine);
  context.program->followsIsoFileRules = !context.has(Feature::FreePascalFiles);
  context.scope = &symbols.predeclared();
  checkDistinct(context, parameters);
  if (context.has(Feature::ImplicitFiles)) {
    for (Variable* file : {symbols.input, symbols.output}) symbols.predeclared().insert(file);
    declareImplicitFiles(context, openScope(), parameters);
  }
  context.programScope = &openScope();
  for (Variable* file : {symbols.input, symbols.output}) {
    const bool isNamed =
        llvm::any_of(parameters, [&](const Token& parameter) { return parameter.name == file->name; });
    if (isNamed && !context.has(Feature::ImplicitFiles)) context.programScope->insert(file);
  }
  return *context.programScope;
}

const Program* Sema::endProgram(const NameList& parameters) {
  llvm::SmallVector<const Variable*> files;
  for (const Token& parameter : parameters) {
    const auto* variable =
        llvm::dyn_cast_if_present<Variable>(context.programScope->lookUp(parameter.name).symbol);
    if (variable && variable->role == Role::Declared && isa<FileType>(variable->type))
      files.push_back(variable);
    if (!variable && parameter.name && !context.has(Feature::ImplicitFiles))
      context.report(Diag::UndeclaredProgramParameter, parameter.span, parameter);
  }
  context.program->externalFiles = context.arena.copy(files);
  return context.program;
}

}  // namespace pasc
