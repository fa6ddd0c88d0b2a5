#include "sema/expressions/sequences.h"

#include <llvm/ADT/SmallVector.h>

#include "sema/expressions/calls.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/text/wide_constants.h"
#include "sema/text/wide_conversions.h"
#include "sema/text/wide_types.h"
#include "sema/types/assignability.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "sema/types/variants.h"

namespace pasc {
namespace {

// The type that an item of an `array of const` is kept as.
const Type* itemType(const Context& context, const Type* type) {
  const TypeFactory& types = context.types;
  if (type->is(TypeKind::Integer) || type->is(TypeKind::Enumeration))
    return type->size == 8 ? types.integerOf(8, cast<OrdinalType>(type)->isSigned()) : types.integer;
  if (isa<RealType>(type)) return isCurrency(type) ? types.currency : types.extended;
  if (type->is(TypeKind::Boolean)) return types.boolean;
  if (isZeroBasedCharArray(type)) return types.pchar;
  if (type->is(TypeKind::ShortString)) return types.shortString;
  return isa<SequenceType>(type) && isTextual(type) ? types.ansiString : type;
}

Expr* itemOfConst(Context& context, Expr* item) {
  item = valueOf(context, item);
  if (isVariant(context, item->type))
    return callFromUnit(context, library::variantVarRec, {item}, item->span);
  const Type* type = itemType(context, item->type);
  item = isa<OrdinalType>(type) ? convertUnchecked(context, item, type) : convert(context, item, type);
  return callFromUnit(context, library::makeVarRec, {item}, item->span);
}

// Prepares an operand of a concatenation. A concatenation of the same type stays as it is, so that the whole
// chain is joined at once. Any other operand is read as its elements.
Expr* partOf(Context& context, Expr* operand, const Type* whole) {
  return isa<ConcatExpr>(operand) && operand->type == whole && cast<ConcatExpr>(operand)->right
             ? operand
             : elementsOf(context, operand);
}

// The result is an ansistring if either operand is long. A short string never is. Under {$H-}, neither is a
// character or an array that would fit a short string.
const Type* concatenationType(const Context& context, const Type* left, const Type* right) {
  const auto isLong = [&](const Type* type) {
    if (type->is(TypeKind::ShortString)) return false;
    return context.has(Feature::LongStrings) || !isa<ArrayType, OrdinalType>(type) ||
           type->size > TypeFactory::longestShortString;
  };
  if (left->is(TypeKind::DynamicArray)) return left;
  return isLong(left) || isLong(right) ? context.types.ansiString : context.types.shortString;
}

}  // namespace

Expr* toSequence(Context& context, Expr* value, const SequenceType* type) {
  if (isBitPackedArray(value->type) != isBitPackedArray(type)) context.requireByteLayout(value->span);
  if (type->is(TypeKind::OpenArray))
    return value->type->is(TypeKind::OpenArray) ? value : context.expr<ConvertExpr>(value->span, type, value);
  if (value->type == context.types.nil || areCompatible(context.dialect, value->type, type)) return value;
  if (const auto* constant = dyn_cast<ConstantExpr>(value); constant && type->is(TypeKind::AnsiString))
    return context.constant(value->span, type, charactersOf(context, constant));
  // A concatenation that is assigned to a short string is joined straight into it, without making an
  // ansistring first.
  const bool isCutChain =
      isa<ConcatExpr>(value) && value->type->is(TypeKind::AnsiString) && type->is(TypeKind::ShortString);
  return context.expr<ConcatExpr>(value->span, type, isCutChain ? value : elementsOf(context, value),
                                  nullptr);
}

Expr* arrayOf(Context& context, const BracketsExpr* brackets, const Type* type) {
  if (type->isInvalid()) return context.invalid(brackets->span);
  const Type* element = cast<SequenceType>(type)->element;
  llvm::SmallVector<Expr*, 8> elements;
  for (const auto [first, last] : brackets->members) {
    if (last)
      context.report(Diag::Expected, first->span.to(last->span), "one element of an array",
                     context.sources.text(first->span.to(last->span)));
    elements.push_back(isArrayOfConst(context, type) ? itemOfConst(context, first)
                                                     : coerce(context, first, element));
  }
  Expr* list = context.expr<ElementsExpr>(brackets->span, context.types.openArray(element),
                                          context.arena.copy(elements));
  return convert(context, list, type);
}

Expr* construct(Context& context, const ConstructorExpr* constructor, llvm::ArrayRef<Argument> arguments,
                Span span) {
  const auto members = llvm::to_vector(
      llvm::map_range(arguments, [](const Argument& argument) { return SetMember{argument.value}; }));
  return coerce(context, context.expr<BracketsExpr>(span, context.types.none, context.arena.copy(members)),
                constructor->created);
}

Expr* elementsOf(Context& context, Expr* sequence) {
  if (isInvalid(sequence)) return sequence;
  if (isWideText(sequence->type)) return wideElementsOf(context, sequence);
  return convert(context, sequence,
                 isTextual(sequence->type)
                     ? context.types.textSpan
                     : context.types.openArray(cast<SequenceType>(sequence->type)->element));
}

Expr* lengthOf(Context& context, Expr* sequence) {
  const Span span = sequence->span;
  if (const auto* array = dyn_cast<ArrayType>(sequence->type); array && !array->isConformant())
    return context.integer(span, array->index->range.count());
  if (isWideString(sequence->type) && isConstantText(sequence))
    return context.integer(span, codeUnitsOf(context, sequence).size());
  const Type* type =
      sequence->type->is(TypeKind::ShortString) ? context.types.integerOf(1, false) : context.types.int64;
  return context.intrinsic(span, type, Intrinsic::Length, elementsOf(context, sequence));
}

Expr* concatenate(Context& context, Expr* left, Expr* right) {
  const Span span = left->span.to(right->span);
  if (isa<ConstantExpr>(left) && isa<ConstantExpr>(right) && isTextual(left->type) &&
      !isa<PointerType>(left->type) && !isa<PointerType>(right->type))
    return context.joinedString(span, charactersOf(context, cast<ConstantExpr>(left)),
                                charactersOf(context, cast<ConstantExpr>(right)));
  const Type* type = concatenationType(context, left->type, right->type);
  return context.expr<ConcatExpr>(span, type, partOf(context, left, type), partOf(context, right, type));
}

llvm::StringRef charactersOf(Context& context, const ConstantExpr* constant) {
  if (std::holds_alternative<llvm::StringRef>(constant->value)) return constant->string();
  return constant->type->is(TypeKind::Char)
             ? context.arena.copyText(std::string(1, static_cast<char>(constant->ordinal())))
             : "";
}

Expr* capacityOf(Context& context, Expr* shortString) {
  if (!isOpenString(shortString->type))
    return context.constant(shortString->span, context.types.integer, Ordinal{shortString->type->size} - 1);
  return useVariable(context, cast<SequenceType>(shortString->type)->capacity, shortString->span);
}

}  // namespace pasc
