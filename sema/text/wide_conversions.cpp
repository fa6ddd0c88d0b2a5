#include "sema/text/wide_conversions.h"

#include "sema/expressions/calls.h"
#include "sema/library_names.h"
#include "sema/text/wide_constants.h"
#include "sema/text/wide_types.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "source/utf16.h"

namespace pasc {
namespace {

// These costs fit between those of assignability.cpp, so that overloads keep the width of text where they
// can, and would rather widen it than narrow it.
constexpr int keepsWidth = 1;
constexpr int widens = 6;
constexpr int changesForm = 21;
constexpr int narrows = 25;

Cost when(bool isAllowed, int cost) { return isAllowed ? Cost(cost) : std::nullopt; }

bool isZeroBased(const Type* type) {
  return isa<ArrayType>(type) && cast<ArrayType>(type)->index->range.low == 0;
}

// A literal such as 'é' is several narrow characters, but one wide character.
bool isOneCodeUnit(const Expr* value) {
  return isConstantText(value) && isa<ArrayType>(value->type) &&
         toUtf16(cast<ConstantExpr>(value)->string()).size() == 1;
}

Cost costToWide(const Expr* value, const Type* to) {
  const Type* from = value->type;
  const bool isConstant = isConstantText(value);
  switch (to->kind) {
    case TypeKind::Char:
      return from->is(TypeKind::Char) ? keepsWidth : when(isOneCodeUnit(value), changesForm);
    case TypeKind::AnsiString: return (isWideText(from) ? keepsWidth + 1 : widens) + (to->isDistinct ? 1 : 0);
    case TypeKind::Pointer: return when(isConstant || (isWideText(from) && isZeroBased(from)), changesForm);
    case TypeKind::Array: return when(isConstant || !isa<ArrayType>(from), changesForm);
    default:
      if (!isWideText(from)) return when(isConstant, changesForm);
      return when(!isa<PointerType>(from),
                  isa<SequenceType>(from) && !from->isString() ? keepsWidth : changesForm);
  }
}

Cost costToNarrow(const Expr* value, const Type* to) {
  const bool isConstant = isConstantText(value);
  switch (to->kind) {
    case TypeKind::Char: return when(value->type->is(TypeKind::Char), isConstant ? narrows + 2 : narrows - 1);
    case TypeKind::AnsiString: return narrows;
    case TypeKind::ShortString: return narrows + 1;
    case TypeKind::Pointer: return when(isConstant, narrows + 3);
    case TypeKind::Array: return when(!isa<ArrayType>(value->type) && !isConformant(to), narrows + 3);
    default: return when(cast<SequenceType>(to)->isText || isConstant, narrows);
  }
}

Expr* viewOf(Context& context, Expr* wide) {
  return wide->type->is(TypeKind::OpenArray)
             ? wide
             : context.expr<ConvertExpr>(wide->span, context.types.openArray(wideCharType(context)), wide);
}

Expr* toWideString(Context& context, Expr* value, const Type* to) {
  const Type* from = value->type;
  const Span span = value->span;
  if (isConstantText(value)) return wideConstant(context, span, to, codeUnitsOf(context, value));
  if (isWideString(from)) return value;
  if (from->is(TypeKind::Char))
    value = convertUnchecked(context, value, wideCharType(context));
  else if (!isWideText(from))
    return callFromUnit(context, library::widenText, {value}, span);
  else if (isa<PointerType>(from) || isZeroBased(from))
    return callFromUnit(context, library::wideTextUpToZero, {value}, span);
  return context.expr<ConcatExpr>(span, to, viewOf(context, value), nullptr);
}

Expr* toWide(Context& context, Expr* value, const Type* to) {
  const Span span = value->span;
  switch (to->kind) {
    case TypeKind::Char:
      if (isOneCodeUnit(value)) value = wideLiteral(context, span, codeUnitsOf(context, value));
      return convert(context, convertUnchecked(context, value, wideCharType(context)), to);
    case TypeKind::AnsiString: return toWideString(context, value, to);
    case TypeKind::Pointer:
      return isConstantText(value) ? wideConstant(context, span, to, codeUnitsOf(context, value))
                                   : context.expr<AddressExpr>(span, to, value);
    case TypeKind::Array: return context.expr<ConcatExpr>(span, to, wideElementsOf(context, value), nullptr);
    default: return isWideText(value->type) ? viewOf(context, value) : wideElementsOf(context, value);
  }
}

Expr* narrowed(Context& context, Expr* value, const Type* to) {
  if (!to->is(TypeKind::Char))
    return isConstantText(value) ? narrowLiteral(context, value)
                                 : callFromUnit(context, library::narrowText, {value}, value->span);
  if (!isa<ConstantExpr>(value)) return callFromUnit(context, library::narrowCharacter, {value}, value->span);
  return checkConstantFits(context, value, context.types.character)
             ? convertUnchecked(context, value, context.types.character)
             : context.string(value->span, "?");
}

}  // namespace

bool isWideConversion(const Context& context, const Type* from, const Type* to) {
  if (!involvesWideText(from, to) || (isa<PointerType>(from) && isa<PointerType>(to))) return false;
  const bool areOrdinalsOfOneSize = isa<OrdinalType>(from) && isa<OrdinalType>(to) && from->size == to->size;
  return !areOrdinalsOfOneSize && !areSame(context.dialect, from, to);
}

Cost wideConversionCost(const Context& context, const Expr* value, const Type* to) {
  if (!isWideText(to)) return costToNarrow(value, to);
  // Where strings are wide, overloads take any literal to be wide.
  const bool isPreferred =
      context.has(Feature::WideStrings) && isConstantText(value) && (to->isString() || isa<PointerType>(to));
  return isPreferred ? keepsWidth + (to->isString() ? 0 : widens) : costToWide(value, to);
}

Expr* convertWideText(Context& context, Expr* value, const Type* to) {
  return isWideText(to) ? toWide(context, value, to) : convert(context, narrowed(context, value, to), to);
}

Expr* wideElementsOf(Context& context, Expr* text) {
  const Type* type = text->type;
  const bool isViewable = isWideText(type) && !isa<PointerType>(type) && !isZeroBased(type);
  return viewOf(context, isViewable ? text : toWideString(context, text, wideStringType(context)));
}

}  // namespace pasc
