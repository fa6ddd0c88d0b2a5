// The program and its parameters, and units.                                 (ISO 7185, 6.10)

#include "sema/context/declare.h"
#include "sema/library_names.h"
#include "sema/sema.h"

namespace pasc {
namespace {

Routine* outermostBlock(Context& context, const Token& name) {
  return context.routine = context.outermost =
             context.symbols.make<Routine>(name, context.types.routine({}, nullptr));
}

// Makes `integer` 16 bits wide. These names hide those of System, and those of any other unit hide them.
void importSmallIntegers(Context& context) {
  SymbolTable& symbols = context.symbols;
  Scope& names = symbols.newScope(nullptr);
  const OrdinalType* small = context.types.integerOf(2, true);
  symbols.predeclare<TypeName>(names, "integer", small);
  symbols.predeclare<TypeName>(names, "PInteger", context.types.pointer(small));
  symbols.predeclare<Constant>(names, "maxint", small)->value = small->range.high;
  context.imports->import(names);
}

// Opens four nested scopes. From the outside in, they hold the predeclared names, the names of units, what
// those units export, and this unit's own declarations.
void openUnitScopes(Context& context, const Token& name) {
  SymbolTable& symbols = context.symbols;
  const bool isExtended = context.has(Feature::ExtendedNames);
  context.unit = symbols.make<Unit>(name, context.types.none);
  context.unit->initialization = outermostBlock(context, name);
  context.scope = context.imports =
      &symbols.newScope(&symbols.newScope(isExtended ? &symbols.extensions : &symbols.required));
  context.unitScope = context.unit->exports = &context.openScope(ScopeKind::Program);
  context.unitScope->unit = context.unit;
  if (!isExtended) return;
  if (name.name && !symbols.extensions.lookUp(name.name).symbol)
    context.imports->parent()->insert(context.unit);
  if (context.sources.isInLibrary(name.span.begin))
    symbols.predeclare<TypeName>(*context.imports, library::textSpan, context.types.textSpan);
}

// In ISO 7185, naming `input` or `output` in the heading declares it. In the default dialect both always
// exist, and any other name in the heading is a text file unless the program declares it.
void declareHeadingFiles(Context& context, const NameList& parameters) {
  Scope heading(nullptr);
  for (const Token& parameter : parameters) {
    if (!mayDeclare(context, heading, parameter)) continue;
    heading.insert(context.symbols.make<Variable>(parameter, context.types.none));
    if (context.has(Feature::ImplicitFiles)) {
      if (!context.imports->lookUp(parameter.name).symbol)
        context.symbols.addType(*context.imports, parameter, context.types.text, context.routine);
    } else {
      for (Variable* file : {context.symbols.input, context.symbols.output})
        if (parameter.name == file->name) context.unitScope->insert(file);
    }
  }
}

}  // namespace

Scope& Sema::beginProgram(const Token& name, const NameList& parameters) {
  Scope& scope = beginUnit(name);
  context.program.main = context.routine;
  context.program.followsIsoFileRules = !context.has(Feature::FreePascalFiles);
  context.program.isStandard = !context.has(Feature::ExtendedNames);
  declareHeadingFiles(context, parameters);
  return scope;
}

void Sema::endProgram(const NameList& parameters) {
  for (const Token& parameter : parameters) {
    const auto* variable =
        llvm::dyn_cast_if_present<Variable>(context.unitScope->lookUp(parameter.name).symbol);
    if (variable && variable->role == Role::Declared && isa<FileType>(variable->type))
      context.program.externalFiles.push_back(variable);
    if (!variable && parameter.name && !context.has(Feature::ImplicitFiles))
      context.report(Diag::UndeclaredProgramParameter, parameter.span, parameter);
  }
}

Scope& Sema::beginUnit(const Token& name) {
  context.program.target = context.types.target;
  openUnitScopes(context, name);
  if (context.system && context.has(Feature::ExtendedNames)) useUnit(context.system);
  if (context.has(Feature::SmallIntegers)) importSmallIntegers(context);
  return *context.unitScope;
}

void Sema::useUnit(Unit* used) {
  context.imports->parent()->insert(used);
  context.imports->import(*used->exports);
}

// Other units get a copy of the scope as it is now. Inside this unit, its own name still reaches everything
// that it declares later.
Unit* Sema::endInterface() {
  auto* visible = context.arena.make<Unit>(*context.unit);
  visible->exports = &context.symbols.newScope(&context.symbols.extensions);
  for (Symbol* symbol : context.unitScope->symbols()) visible->exports->insert(symbol);
  visible->finalization = finalization = context.symbols.make<Routine>(
      context.symbols.madeUp(context.unit->spelling, context.unit->declaration), context.routine->type);
  return visible;
}

void Sema::beginFinalization() { context.routine = finalization; }

}  // namespace pasc
