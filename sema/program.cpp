// The program and its parameters.                                            (ISO 7185, 6.10)
#include <llvm/ADT/STLExtras.h>

#include "sema/sema.h"

namespace pasc {
namespace {

void checkDistinct(Context& context, const NameList& parameters) {
  Scope heading(nullptr);
  for (const Token& parameter : parameters) context.declare<Variable>(heading, parameter, context.types.none);
}

}  // namespace

Scope& Sema::beginProgram(const Token& name, const NameList& parameters) {
  SymbolTable& symbols = context.symbols;
  context.routine = symbols.make<Routine>(name, context.types.routine({}, nullptr));
  context.program = context.arena.make<Program>(context.routine);
  context.program->followsIsoFileRules = !context.has(Feature::FreePascalFiles);
  context.scope = &symbols.predeclared();
  context.programScope = &openScope();
  checkDistinct(context, parameters);
  for (Variable* file : {symbols.input, symbols.output}) {
    if (context.has(Feature::ImplicitStandardFiles))
      symbols.predeclared().insert(file);
    else if (llvm::any_of(parameters, [&](const Token& parameter) { return parameter.name == file->name; }))
      context.programScope->insert(file);
  }
  return *context.programScope;
}

const Program* Sema::endProgram(const NameList& parameters) {
  llvm::SmallVector<const Variable*> files;
  for (const Token& parameter : parameters) {
    const auto* variable =
        llvm::dyn_cast_if_present<Variable>(context.programScope->findHere(parameter.name));
    if (variable && variable->role == Role::Declared && isa<FileType>(variable->type))
      files.push_back(variable);
    if (!variable && parameter.name && !context.has(Feature::ImplicitStandardFiles))
      context.report(Diag::UndeclaredProgramParameter, parameter.span, parameter);
  }
  context.program->externalFiles = context.arena.copy(files);
  return context.program;
}

}  // namespace pasc
