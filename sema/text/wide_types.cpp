#include "sema/text/wide_types.h"

#include "sema/context/lookup.h"
#include "sema/library_names.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

Symbol* predeclared(Context& context, llvm::StringRef spelling) {
  return context.symbols.extensions.findHere(context.symbols.madeUp(spelling).name);
}

bool isWideChar(const Type* type) { return type && type->is(TypeKind::Char) && type->size == 2; }

}  // namespace

const OrdinalType* wideCharType(Context& context) {
  return cast<OrdinalType>(predeclared(context, "widechar")->type);
}
const Type* wideStringType(Context& context) { return predeclared(context, "unicodestring")->type; }

Symbol* wideCounterpart(Context& context, Symbol* symbol) {
  if (symbol == context.symbols.string) return predeclared(context, "unicodestring");
  if (symbol == predeclared(context, "pchar")) return findInUnits(context, library::wideCharPointer);
  const bool isChar = symbol == context.symbols.required.findHere(context.symbols.madeUp("char").name);
  return isChar ? predeclared(context, "widechar") : symbol;
}

bool isWideText(const Type* type) {
  if (const auto* sequence = dyn_cast<SequenceType>(type))
    return isWideChar(sequence->element) && !type->is(TypeKind::DynamicArray) && !isConformant(type);
  return isWideChar(type) || isWideChar(domainOf(type));
}

bool isWideString(const Type* type) { return type->isString() && isWideText(type); }

bool involvesWideText(const Type* one, const Type* other) {
  return isWideText(one) ? isWideText(other) || isTextual(other) : isWideText(other) && isTextual(one);
}

}  // namespace pasc
