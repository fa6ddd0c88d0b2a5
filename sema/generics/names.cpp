#include "sema/generics/names.h"

#include "sema/context/registry.h"

namespace pasc {

Name countedName(Context& context, llvm::StringRef spelling, size_t count) {
  return context.symbols.madeUp(spelling.str() + "<" + std::to_string(count) + ">").name;
}

Generic* anyGenericNamed(Context& context, llvm::StringRef spelling, llvm::function_ref<Symbol*(Name)> find) {
  constexpr size_t mostParameters = 16;
  if (!context.registry.genericNames.contains(context.symbols.madeUp(spelling).name)) return nullptr;
  for (size_t count = 1; count <= mostParameters; ++count)
    if (auto* generic = llvm::dyn_cast_if_present<Generic>(find(countedName(context, spelling, count))))
      return generic;
  return nullptr;
}

bool rejectOtherArity(Context& context, const Token& name, const Scope& from) {
  const Generic* generic =
      anyGenericNamed(context, name.text, [&](Name counted) { return from.lookUp(counted).symbol; });
  if (!generic) return false;
  const llvm::StringRef given = name.name->getKey().split('<').second.rtrim('>');
  if (given.empty())
    context.report(Diag::MissingTypeArguments, name.span, name,
                   context.has(Feature::DelphiLiberties) ? "" : "specialize ");
  else
    context.report(Diag::TypeArgumentCount, name.span, name, generic->text->parameters.size(), given);
  return true;
}

}  // namespace pasc
