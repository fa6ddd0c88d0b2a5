#include "sema/text/wide_constants.h"

#include <llvm/Support/Endian.h>

#include "sema/expressions/sequences.h"
#include "sema/text/wide_types.h"
#include "sema/types/rules.h"
#include "source/utf16.h"

namespace pasc {

bool isConstantText(const Expr* value) {
  return isa<ConstantExpr>(value) && !isa<PointerType>(value->type) &&
         (isTextual(value->type) || isWideText(value->type));
}

std::u16string codeUnitsOf(Context& context, const Expr* constant) {
  const auto* text = cast<ConstantExpr>(constant);
  if (text->type->is(TypeKind::Char)) return {static_cast<char16_t>(text->ordinal())};
  const llvm::StringRef bytes = charactersOf(context, text);
  if (!isWideText(text->type)) return toUtf16(bytes);
  std::u16string units;
  for (size_t offset = 0; offset < bytes.size(); offset += 2)
    units += static_cast<char16_t>(llvm::support::endian::read16le(bytes.data() + offset));
  return units;
}

Expr* wideConstant(Context& context, Span span, const Type* type, std::u16string_view units) {
  std::string bytes;
  for (const char16_t unit : units) bytes += {static_cast<char>(unit), static_cast<char>(unit >> 8)};
  return context.constant(span, type, context.arena.copyText(bytes));
}

Expr* wideLiteral(Context& context, Span span, std::u16string_view units) {
  return units.size() == 1 ? context.constant(span, wideCharType(context), Ordinal{units.front()})
                           : wideConstant(context, span, wideStringType(context), units);
}

Expr* narrowLiteral(Context& context, const Expr* constant) {
  return context.string(constant->span, toUtf8(codeUnitsOf(context, constant)));
}

}  // namespace pasc
