// Numbers, strings, `nil`, and lists in brackets.                            (ISO 7185, 6.1.5, 6.1.7)
#include <llvm/ADT/StringExtras.h>

#include "lexer/wide_literal.h"
#include "sema/expressions/numbers.h"
#include "sema/expressions/sequences.h"
#include "sema/sema.h"
#include "sema/text/wide_constants.h"
#include "sema/types/conversions.h"

namespace pasc {
namespace {

Expr* integerLiteral(Context& context, const Token& token) {
  const OrdinalType* widest =
      context.has(Feature::SizedNumbers) ? context.types.qword : context.types.integer;
  const std::optional<uint64_t> value = integerValue(token);
  if (!value || !widest->range.contains(*value))
    return context.reject(Diag::IntegerTooLarge, token.span, token,
                          describeOrdinal(widest->range.high, widest));
  // A literal in another base is a pattern of 64 bits, so $FFFFFFFFFFFFFFFF is -1.
  return context.integer(
      token.span, llvm::isDigit(token.text.front()) ? *value : context.types.int64->range.wrap(*value));
}

// In Free Pascal a real literal is a `single` if that holds it exactly, and otherwise an `extended`.
Expr* realLiteral(Context& context, const Token& token) {
  const TypeFactory& types = context.types;

  const bool isSized = context.has(Feature::SizedNumbers);
  const RealValue value = RealValue::parse(token.text, widestReal(context)->format);
  if (!value.isFinite()) return context.reject(Diag::RealTooLarge, token.span, token);
  if (!isSized) return context.constant(token.span, types.real, value);
  if (context.has(Feature::DoubleConstants) && value.isExactIn(types.real->format))
    return context.constant(token.span, types.real, value.convertedTo(types.real->format));
  const RealType* type = value.isExactIn(types.single->format) ? types.literalSingle : types.literalExtended;
  return context.constant(token.span, type, value.convertedTo(type->format));
}

Expr* stringLiteral(Context& context, const Token& token) {
  if (const auto units = wideStringValue(token, context.has(Feature::WideLetters)))
    return wideLiteral(context, token.span, *units);
  const std::string value = stringValue(token);
  if (!value.empty() || context.has(Feature::Strings)) return context.string(token.span, value);
  context.require(Feature::Strings, token.span);
  return context.invalid(token.span);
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

Expr* Sema::controlCharacter(const Token& letter, Span span) {
  context.require(Feature::CharacterCodes, span);
  return context.string(span, std::string(1, pasc::controlCharacter(letter.text.front())));
}

Expr* Sema::brackets(llvm::MutableArrayRef<SetMember> members, Span span) {
  for (SetMember& member : members)
    if (!isa<BracketsExpr>(member.first)) member.first = valueOf(context, member.first);
  return context.expr<BracketsExpr>(span, context.types.none, context.arena.copy(members));
}

std::string Sema::textOfConstant(Expr* value) {
  const auto* constant =
      dyn_cast<ConstantExpr>(coerce(context, constantOf(context, value), context.types.ansiString));
  return constant ? charactersOf(context, constant).str() : "";
}

}  // namespace pasc
