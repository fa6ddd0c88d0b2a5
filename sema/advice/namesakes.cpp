#include "sema/advice/namesakes.h"

#include <llvm/ADT/STLExtras.h>

#include "sema/advice/wording.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

const Symbol* unitExporting(const Context& context, const Symbol* symbol) {
  for (const Symbol* unit : context.imports->parent()->symbols())
    if (unit != context.unit && isa<Unit>(unit) &&
        cast<Unit>(unit)->exports->findHere(symbol->name) == symbol)
      return unit;
  return nullptr;
}

Span declarationOf(Context& context, const Type* type) {
  for (const Symbol* symbol : namesakesOf(context, context.symbols.madeUp(type->name).name))
    if (symbol->type == type && isa<TypeName>(symbol)) return symbol->declaration;
  // The type may come from a unit that only another unit uses. A record can still be found by its fields.
  const auto* record = dyn_cast<RecordType>(type);
  return record && !record->scope->symbols().empty() ? record->scope->symbols().front()->declaration : Span{};
}

const Type* partOf(const Type* type) {
  if (const auto* file = dyn_cast<FileType>(type)) return file->component;
  return isa<SequenceType>(type) ? cast<SequenceType>(type)->element : domainOf(type);
}

}  // namespace

Namesakes namesakesOf(const Context& context, Name name) {
  Namesakes all;
  const auto gather = [&](const Scope* scope) {
    if (Symbol* symbol = scope->findHere(name); symbol && !llvm::is_contained(all, symbol))
      all.push_back(symbol);
  };
  for (const Scope* scope = context.scope; scope; scope = scope->parent()) {
    gather(scope);
    llvm::for_each(llvm::reverse(scope->imported()), gather);
  }
  return all;
}

bool explainHiding(const Context& context, Diagnostic& error, const Symbol* symbol,
                   llvm::function_ref<bool(const Symbol*)> wouldFit) {
  if (!symbol) return false;
  const Namesakes all = namesakesOf(context, symbol->name);
  if (all.empty() || all.front() != symbol) return false;
  const auto* hidden = std::find_if(all.begin() + 1, all.end(), wouldFit);
  if (hidden == all.end()) return false;
  const Symbol* laterUnit = unitExporting(context, symbol);
  const Symbol* earlierUnit = unitExporting(context, *hidden);
  if (isa<Field>(symbol)) error.help(Diag::HiddenByField, symbol);
  if (laterUnit && earlierUnit)
    error.help(Diag::HiddenByUnit, symbol, laterUnit, earlierUnit);
  else if (isPredeclared(context, *hidden))
    error.help(Diag::HidesOuterName, symbol, describeKind(*hidden));
  else
    error.note(Diag::HiddenHere, (*hidden)->declaration, *hidden);
  return true;
}

std::string toldApart(llvm::StringRef firstWords, llvm::StringRef secondWords, const Type* second) {
  if (!firstWords.equals_insensitive(secondWords)) return secondWords.str();
  return second->name.empty() ? "a different type that is written alike"
                              : "a different type of the same name";
}

bool explainNamesakeTypes(Context& context, Diagnostic& error, const Type* one, const Type* other) {
  if (!one || !other || one == other) return false;
  if (one->name.empty() && other->name.empty())
    return explainNamesakeTypes(context, error, partOf(one), partOf(other));
  if (!one->name.equals_insensitive(other->name)) return false;
  error.note(Diag::OneNamesake, declarationOf(context, one), one)
      .note(Diag::OtherNamesake, declarationOf(context, other), other)
      .help(Diag::KeepOneType);
  return true;
}

}  // namespace pasc
