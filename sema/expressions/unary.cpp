// The unary operators, and parentheses.                                      (ISO 7185, 6.7.1, 6.7.2)
#include "sema/advice/wording.h"
#include "sema/classes/user_operators.h"
#include "sema/expressions/addresses.h"
#include "sema/expressions/fold.h"
#include "sema/expressions/numbers.h"
#include "sema/expressions/variables.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"

namespace pasc {
namespace {

bool isAfterAt(const Context& context, Span span) {
  const SourceFile& file = context.sources.fileAt(span.begin);
  return file.text.take_front(span.begin - file.start).rtrim().ends_with("@");
}

Expr* negate(Context& context, Expr* operand, Span span) {
  const Type* type = signedNumberType(context, operand->type, context.types.int64->size);
  if (isa<OrdinalType>(type) && !isa<ConstantExpr>(operand)) operand = convert(context, operand, type);
  return fold(context, context.expr<UnaryExpr>(span, type, UnaryOp::Negate, operand));
}

Expr* complement(Context& context, const Token& op, Expr* operand, Span span) {
  const TypeFactory& types = context.types;
  const Type* type = types.boolean;
  if (operand->type->is(TypeKind::Integer)) {
    context.require(Feature::ExtraOperators, op.span);
    const bool isLiteral = isa<ConstantExpr>(operand) &&
                           operand->type == types.literalInteger(cast<ConstantExpr>(operand)->ordinal());
    type = isLiteral ? types.int64
                     : types.integerOf(operand->type->size, cast<OrdinalType>(operand->type)->isSigned());
  }
  return fold(context,
              context.expr<UnaryExpr>(span, type, UnaryOp::Not, convertUnchecked(context, operand, type)));
}

Expr* rejectOperand(Context& context, const Token& op, const Expr* operand, Span span) {
  Diagnostic& error = context.report(Diag::BadOperand, span, op, operand->type);
  const llvm::StringRef rest = textAfter(context, span);
  if (op.kind == Tok::Not && (firstWord(rest).equals_insensitive("in") || rest.find_first_of("=<>") == 0))
    error.help(Diag::NotBindsTightly, context.text(operand));
  return context.invalid(span);
}

}  // namespace

Expr* Sema::parenthesized(Expr* inner, Span span) {
  // @(P) is the address of P.
  if (named<Routine>(inner) && isAfterAt(context, span)) return inner;
  Expr* value = valueOf(context, inner);
  value->isParenthesized = !context.has(Feature::SelectorsOnValues);
  value->span = span;
  return value;
}

Expr* Sema::unary(const Token& op, Expr* operand) {
  const Span span = op.span.to(operand->span);
  if (op.kind == Tok::At) return addressOf(context, operand, span);
  operand = decodeReal48(context, valueOf(context, operand));
  if (isInvalid(operand)) return invalid(span);
  const Type* type = operand->type;
  if (op.kind == Tok::Not && (type->is(TypeKind::Boolean) || type->is(TypeKind::Integer)))
    return complement(context, op, operand, span);
  if (op.kind == Tok::Not || !type->isNumber()) {
    Expr* result = applyUserOperator(context, spellingOf(op.kind), operand, span);
    return result ? result : rejectOperand(context, op, operand, span);
  }
  return op.kind == Tok::Minus ? negate(context, operand, span) : asValue(operand, span);
}

}  // namespace pasc
