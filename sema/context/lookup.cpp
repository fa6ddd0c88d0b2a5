#include "sema/context/lookup.h"

#include "sema/advice/names.h"
#include "sema/advice/wording.h"
#include "sema/generics/names.h"
#include "sema/statements/with_hiding.h"
#include "sema/text/wide_types.h"
#include "source/word_table.h"

namespace pasc {
namespace {

// Names that Free Pascal predeclares for features that pasc lacks.
llvm::StringRef unsupportedFeatureNamed(Name name) {
  return meaningOf(name->getKey(),
                   {{{"dispinterface", "idispatch"}, "COM automation"},
                    {{"beginthread", "initcriticalsection", "trtlcriticalsection", "tthreadid"}, "threads"},
                    {{"stringcodepage", "setcodepage"}, "code pages"}});
}

bool namesDosHardware(Name name) {
  return llvm::is_contained<llvm::StringRef>({"mem", "memw", "meml", "port", "portw", "portb", "portl"},
                                             name->getKey());
}

bool namesDosService(Context& context, Name name) {
  return isa_and_present<Unit>(lookUpQuietly(context, "Dos")) &&
         llvm::is_contained<llvm::StringRef>({"registers", "intr", "msdos"}, name->getKey());
}

// Reports a name that only a PC under DOS can give a meaning to. Returns whether it did.
bool rejectDosName(Context& context, const Token& name) {
  if (!context.has(Feature::ExtendedNames)) return false;
  const bool isHardware = namesDosHardware(name.name) && textAfter(context, name.span).starts_with("[");
  if (!isHardware && !namesDosService(context, name.name)) return false;
  context.report(isHardware ? Diag::DosHardware : Diag::DosService, name.span, name);
  context.diagnostics.giveUp();
  return true;
}

// Under ISO 7185, a name that Free Pascal predeclares is reported as an extension. It then gets its usual
// meaning, so that no more errors follow.
Binding lookUpExtension(Context& context, const Token& name) {
  const Binding found =
      context.has(Feature::ExtendedNames)
          ? Binding{}
          : (context.system ? *context.system->exports : context.symbols.extensions).lookUp(name.name);
  if (!found.symbol || !context.isFirstComplaintAbout(name.name, nullptr)) return found;
  if (found.symbol == context.symbols.input || found.symbol == context.symbols.output)
    context.report(Diag::MissingStandardFile, name.span, name).help(Diag::NameStandardFile, name);
  else
    context.report(Diag::Extension, name.span, "`" + name.text.str() + "`").help(Diag::AllowExtensions);
  return found;
}

Binding lookUpUndeclared(Context& context, const Token& name, const Scope& from, Wanted wanted) {
  if (!context.undeclared.excused.contains(name.name) &&
      context.isFirstComplaintAbout(name.name, context.routine)) {
    // Advice searches every name in sight, which for thousands of errors would take quadratic time.
    constexpr size_t mostAdvised = 200;
    Diagnostic& error = context.report(Diag::UndeclaredName, name.span, name);
    if (const Symbol* meant = context.diagnostics.errors() <= mostAdvised
                                  ? explainUndeclared(context, error, name, from, wanted)
                                  : nullptr)
      context.undeclared.misspellings[{context.routine, name.name}] = {meant->name, &error};
  }
  const auto [meant, error] = context.undeclared.misspellings.lookup({context.routine, name.name});
  const Binding found = meant ? from.lookUp(meant) : Binding{};
  if (found.symbol) error->fix(name.span, found.symbol->spelling);
  return found;
}

}  // namespace

Binding lookUp(Context& context, const Token& name, Scope& from, Wanted wanted) {
  if (!name.name) return {};
  Binding found = wanted == Wanted::Type && context.has(Feature::LateDeclarations)
                      ? from.lookUpType(name.name)
                      : from.lookUp(name.name);
  if (found.symbol && !context.has(Feature::LateDeclarations)) from.recordUse(name.name, name.span);
  // In a `with` whose record is unknown, `val` or `length` without arguments is probably a field.
  if (isa_and_present<Builtin>(found.symbol) && from.hidesUnknownFields() &&
      !textAfter(context, name.span).starts_with("("))
    return {};
  if (!found.symbol) found = lookUpExtension(context, name);
  if (context.has(Feature::WideStrings)) found.symbol = wideCounterpart(context, found.symbol);
  if (context.observer) context.observer->lookedUp(name, found.symbol);
  if (found.symbol && found.symbol != context.routine) found.symbol->isUsed = true;
  if (found.record && found.record->role == Role::Alias && isa<Field>(found.symbol))
    checkWithHiding(context, name);
  if (wanted == Wanted::Operand && context.undeclared.doubtful.contains(found.symbol)) {
    if (name.name == context.routine->name) context.routine->assignsResult = true;
    return {};
  }
  if (found.symbol || from.hidesUnknownFields() || rejectDosName(context, name)) return found;
  if (rejectOtherArity(context, name, from)) return {};
  const llvm::StringRef feature = unsupportedFeatureNamed(name.name);
  if (feature.empty()) return lookUpUndeclared(context, name, from, wanted);
  context.rejectUnsupported(name.span, feature);
  return {};
}

Symbol* findInUnits(Context& context, llvm::StringRef spelling) {
  const Name name = context.symbols.madeUp(spelling).name;
  for (const Scope* exports : llvm::reverse(context.imports->imported()))
    if (Symbol* symbol = exports->findHere(name);
        symbol && context.sources.isInLibrary(symbol->declaration.begin))
      return symbol;
  Symbol* imported = context.imports->lookUp(name).symbol;
  return imported ? imported : context.unitScope->findHere(name);
}

}  // namespace pasc
