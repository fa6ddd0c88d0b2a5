// Names, and the selectors that follow them.                                 (ISO 7185, 6.5)
#include "sema/conversions.h"
#include "sema/sema.h"
#include "sema/variables.h"

namespace pasc {
namespace {

Expr* selectedFrom(Context& context, Expr* operand) {
  Expr* value = valueOf(context, operand);
  if (!isInvalid(value) && !isVariable(value)) context.require(Feature::SelectorsOnValues, value->span);
  return value;
}

Expr* rejectSelector(Context& context, const Expr* operand, llvm::StringRef wanted, Span span) {
  if (!isInvalid(operand))
    context.report(Diag::BadSelector, operand->span, context.text(operand), operand->type, wanted);
  return context.invalid(span);
}

}  // namespace

Expr* Sema::name(const Token& name) {
  const auto [symbol, record] = context.lookUp(name, *context.scope);
  if (!symbol) return invalid(name.span);
  if (const auto* constant = dyn_cast<Constant>(symbol))
    return constant->type->isInvalid() ? invalid(name.span)
                                       : context.constant(name.span, constant->type, constant->value);
  if (record)
    return context.expr<FieldExpr>(name.span, symbol->type, useVariable(context, record, name.span),
                                   cast<Field>(symbol));
  if (isa<Variable>(symbol) && !isa<RoutineType>(symbol->type))
    return useVariable(context, cast<Variable>(symbol), name.span);
  if (isa<Field, Label>(symbol))
    return context.reject(Diag::WrongKindOfName, name.span, name, describeKind(symbol), "a value");
  return context.expr<NameExpr>(name.span, context.types.none, symbol);
}

Expr* Sema::index(Expr* array, Expr* index, Span span) {
  array = selectedFrom(context, array);
  const auto* type = dyn_cast<ArrayType>(array->type);
  if (!type) return rejectSelector(context, array, "an array", span);
  index = compatibleValueOf(context, index, type->index);
  checkConstantFits(context, index, type->index);
  return context.expr<IndexExpr>(span, type->element, array, index);
}

Expr* Sema::field(Expr* record, const Token& name) {
  const Span span = record->span.to(name.span);
  record = selectedFrom(context, record);
  const auto* type = dyn_cast<RecordType>(record->type);
  if (!type) return rejectSelector(context, record, "a record", span);
  if (const Symbol* field = type->scope->findHere(name.name))
    return context.expr<FieldExpr>(span, field->type, record, cast<Field>(field));
  context.report(Diag::UnknownField, name.span, context.text(record), name);
  return invalid(span);
}

Expr* Sema::dereference(Expr* operand, Span caret) {
  const Span span = operand->span.to(caret);
  operand = selectedFrom(context, operand);
  if (const auto* file = dyn_cast<FileType>(operand->type))
    return context.expr<FileBufferExpr>(span, file->component, operand);
  const auto* pointer = dyn_cast<PointerType>(operand->type);
  if (!pointer || !pointer->domain) return rejectSelector(context, operand, "a pointer or a file", span);
  return context.expr<DereferenceExpr>(span, pointer->domain, operand);
}

}  // namespace pasc
