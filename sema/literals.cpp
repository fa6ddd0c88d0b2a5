// Numbers, strings and `nil`.                                                (ISO 7185, 6.1.5, 6.1.7)
#include <cmath>
#include <cstdlib>

#include "sema/sema.h"

namespace pasc {
namespace {

Expr* integerLiteral(Context& context, const Token& token) {
  const TypeFactory& types = context.types;
  const OrdinalType* widest = context.has(Feature::WideArithmetic) ? types.int64 : types.integer;
  uint64_t value = 0;
  if (token.text.getAsInteger(10, value) || !widest->range.contains(value))
    return context.reject(Diag::IntegerTooLarge, token.span, token,
                          describeOrdinal(widest->range.high, widest));
  return context.constant(token.span, types.integer->range.contains(value) ? types.integer : widest,
                          Ordinal{value});
}

Expr* realLiteral(Context& context, const Token& token) {
  const long double value = std::strtod(token.text.str().c_str(), nullptr);
  if (std::isinf(value)) return context.reject(Diag::RealTooLarge, token.span, token);
  return context.constant(token.span, context.types.real, value);
}

Expr* stringLiteral(Context& context, const Token& token) {
  const std::string value = stringValue(token);
  if (value.empty()) return context.reject(Diag::EmptyString, token.span);
  if (value.size() == 1)
    return context.constant(token.span, context.types.character,
                            Ordinal{static_cast<unsigned char>(value[0])});
  return context.constant(token.span, context.types.string(value.size()), context.arena.copyText(value));
}

}  // namespace

Expr* Sema::literal(const Token& token) {
  switch (token.kind) {
    case Tok::Integer: return integerLiteral(context, token);
    case Tok::Real: return realLiteral(context, token);
    case Tok::String: return stringLiteral(context, token);
    default: return context.constant(token.span, context.types.nil, Ordinal{0});
  }
}

}  // namespace pasc
