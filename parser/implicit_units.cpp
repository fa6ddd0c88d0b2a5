#include "parser/implicit_units.h"

#include <llvm/ADT/STLExtras.h>

namespace pasc {

void loadImplicitUnit(const Token& name, Sema& sema, UnitLoader& loader) {
  constexpr llvm::StringRef variantNames[] = {"variant",  "olevariant", "pvariant", "polevariant",
                                              "tvardata", "pvardata",   "tvartype", "unassigned"};
  if (!name.name || !llvm::is_contained(variantNames, name.name->getKey()) ||
      sema.factsAbout(name.name->getKey()).isDeclared)
    return;
  loader.load(Token{.kind = Tok::Identifier, .span = name.span, .text = variantUnit});
}

}  // namespace pasc
