// The routines for strings and arrays of every kind.
#include "sema/expressions/sequences.h"
#include "sema/builtins/builtins.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/variables.h"
#include "sema/text/wide_types.h"
#include "sema/types/assignability.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

constexpr llvm::StringRef aStringOrArray = "a string or a dynamic array";

bool isResizable(const Type* type) { return type->isString() || type->is(TypeKind::DynamicArray); }

Expr* count(Context& context, Expr* number) { return coerce(context, number, context.types.int64); }

// Turns a position into an offset from 0. Strings count from 1, and dynamic arrays from 0.
Expr* offsetIn(Context& context, const Type* sequence, Expr* position) {
  position = count(context, position);
  return sequence->is(TypeKind::DynamicArray)
             ? position
             : count(context, applyBinary(context, Tok::Minus, position, context.integer(position->span, 1)));
}

Expr* boundOfArray(Context& context, const BuiltinCall& call, const ArrayType* array) {
  const bool isLow = call.is(BuiltinId::Low);
  if (array->isConformant())
    return asValue(useVariable(context, isLow ? array->lowBound : array->highBound, call.span), call.span);
  return context.constant(call.span, array->index->host,
                          isLow ? array->index->range.low : array->index->range.high);
}

// SetLength(a, m, n) gives a m elements, and each of those n.
Stmt* resize(Context& context, const BuiltinCall& call, Expr* variable, llvm::ArrayRef<Expr*> lengths) {
  if (!isResizable(variable->type))
    return context.sequence(rejectArgument(context, call, variable, aStringOrArray)->span);
  Stmt* outer = context.perform(call.span, Intrinsic::Resize, {variable, lengths.front()});
  if (lengths.size() == 1) return outer;
  Expr* index = useVariable(context, context.hiddenVariable("row", context.types.int64), call.span);
  Expr* row =
      context.expr<IndexExpr>(variable->span, cast<SequenceType>(variable->type)->element, variable, index);
  Expr* last = count(
      context, applyBinary(context, Tok::Minus, lengthOf(context, variable), context.integer(call.span, 1)));
  Stmt* rows = context.stmt<ForStmt>(call.span, index, count(context, context.integer(call.span, 0)), last,
                                     false, resize(context, call, row, lengths.drop_front()));
  return context.sequence(call.span, {outer, rows});
}

// The type of a Concat whose first argument is a list in brackets. It is the type of the first dynamic array
// among the arguments, or else an array of the first element's type.
const Type* arrayTypeOfParts(Context& context, const BuiltinCall& call) {
  for (const Argument& part : call.arguments)
    if (part.value->type->is(TypeKind::DynamicArray)) return part.value->type;
  for (const Argument& part : call.arguments) {
    const auto* list = dyn_cast<BracketsExpr>(part.value);
    if (!list || list->members.empty()) continue;
    const Type* element = list->members.front().first->type;
    if (isa<SequenceType>(element) && isTextual(element))
      element = context.typeNamedBy(context.symbols.string);
    return context.types.dynamicArray(
        element->is(TypeKind::Integer) && element->size < 4 ? context.types.integer : element);
  }
  return context.types.dynamicArray(context.types.integer);
}

Expr* parsedValue(Context& context, const BuiltinCall& call, Expr* text, const Type* type, Expr* code) {
  const TypeFactory& types = context.types;
  if (isa<RealType>(type))
    return convert(context, context.intrinsic(call.span, types.extended, Intrinsic::ValReal, {text, code}),
                   type);
  const auto* ordinal = cast<OrdinalType>(type);
  const auto integer = [&](Ordinal value) { return context.constant(call.span, types.integer, value); };
  // What is too large for an unsigned variable fails a range check, where that is on.
  if (type->is(TypeKind::Integer) && !ordinal->isSigned())
    return convert(context,
                   context.intrinsic(call.span, types.qword, Intrinsic::ValInteger,
                                     {text, integer(types.qword->size), integer(0), code}),
                   type);
  Expr* value =
      type->is(TypeKind::Integer)
          ? context.intrinsic(call.span, types.int64, Intrinsic::ValInteger,
                              {text, integer(type->size), integer(ordinal->isSigned()), code})
          : context.intrinsic(
                call.span, types.int64, Intrinsic::ValEnumeration,
                {text,
                 context.constant(call.span, types.pchar, context.arena.copyText(listEnumerators(ordinal))),
                 code});
  return convertUnchecked(context, value, type);
}

}  // namespace

Expr* checkLowOrHigh(Context& context, const BuiltinCall& call) {
  Expr* argument = call[0];
  const Type* type = typeOfArgument(context, argument);
  const bool isLow = call.is(BuiltinId::Low);
  if (const auto* set = dyn_cast<SetType>(type); set && set->base) type = set->base;
  if (const auto* ordinal = dyn_cast<OrdinalType>(type))
    return context.constant(call.span, ordinal, isLow ? ordinal->range.low : ordinal->range.high);
  if (const auto* array = dyn_cast<ArrayType>(type)) return boundOfArray(context, call, array);
  if (isOpenString(type) && !isLow) return asValue(capacityOf(context, argument), call.span);
  if (type->is(TypeKind::ShortString)) return context.integer(call.span, isLow ? 0 : type->size - 1);
  if (!isa<SequenceType>(type) || (!isLow && isa<NameExpr>(argument)))
    return rejectArgument(context, call, argument, "an ordinal type, an array or a string");
  if (isLow) return context.integer(call.span, type->isString() ? 1 : 0);
  return applyBinary(context, Tok::Minus, asValue(lengthOf(context, argument), call.span),
                     context.integer(call.span, type->isString() ? 0 : 1));
}

Expr* checkLength(Context& context, const BuiltinCall& call) {
  Expr* argument = call[0];
  const Type* type = typeOfArgument(context, argument);
  if (const auto* array = dyn_cast<ArrayType>(type); array && !array->isConformant())
    return context.integer(call.span, array->index->range.count());
  if (type->is(TypeKind::Char)) return context.integer(call.span, 1);
  if (isa<NameExpr>(argument) || (!isa<SequenceType>(type) && !isTextual(type) && !isWideText(type)))
    return rejectArgument(context, call, argument, "a string or an array");
  return asValue(lengthOf(context, argument), call.span);
}

Expr* checkSetLength(Context& context, const BuiltinCall& call) {
  llvm::SmallVector<Stmt*, 4> steps;
  llvm::SmallVector<Expr*, 4> lengths;
  for (const Argument& length : call.arguments.drop_front()) {
    lengths.push_back(
        useVariable(context, context.hiddenVariable("length", context.types.int64), length.value->span));
    // The last length is evaluated first.
    steps.insert(steps.begin(), assign(context, lengths.back(), length.value));
  }
  steps.push_back(withFoundOnce(context, changedVariable(context, call[0]),
                                [&](Expr* variable) { return resize(context, call, variable, lengths); }));
  return context.asExpr(context.sequence(call.span, steps));
}

Expr* checkCopy(Context& context, const BuiltinCall& call) {
  const TypeFactory& types = context.types;
  Expr* source = valueOf(context, call[0]);
  const Type* type = isWideText(source->type) ? wideStringType(context) : source->type;
  if (!isResizable(type) && !isTextual(type)) return rejectArgument(context, call, source, aStringOrArray);
  if (!type->isCounted())
    type = type->is(TypeKind::ShortString) || type->is(TypeKind::Char) ? types.shortString : types.ansiString;
  Expr* elements = elementsOf(context, source);
  if (call.size() > 1) {
    Expr* most =
        count(context, call.size() > 2 ? call[2] : context.integer(call.span, types.int64->range.high));
    elements = context.intrinsic(call.span, elements->type, Intrinsic::Slice,
                                 {elements, offsetIn(context, type, call[1]), most});
  }
  return context.expr<ConcatExpr>(call.span, type, elements, nullptr);
}

// Slice(a, n) is the first n elements, to be passed as an open array.
Expr* checkSlice(Context& context, const BuiltinCall& call) {
  Expr* array = valueOf(context, call[0]);
  if (!isa<SequenceType>(array->type)) return rejectArgument(context, call, array, "an array");
  const Type* type = context.types.openArray(cast<SequenceType>(array->type)->element);
  return context.intrinsic(call.span, type, Intrinsic::Slice,
                           {convert(context, array, type), count(context, context.integer(call.span, 0)),
                            count(context, call[1])});
}

Expr* checkConcat(Context& context, const BuiltinCall& call) {
  Expr* whole = isa<BracketsExpr>(call[0]) ? coerce(context, call[0], arrayTypeOfParts(context, call))
                                           : valueOf(context, call[0]);
  if (!isResizable(whole->type) && !isTextual(whole->type) && !isWideText(whole->type))
    return rejectArgument(context, call, whole, aStringOrArray);
  for (const Argument& part : call.arguments.drop_front())
    whole = applyBinary(context, Tok::Plus, whole, part.value);
  return asValue(whole, call.span);
}

// Insert(source, target, position)
Expr* checkInsert(Context& context, const BuiltinCall& call) {
  Expr* target = changedVariable(context, call[1]);
  if (!isResizable(target->type)) return rejectArgument(context, call, target, aStringOrArray);
  const Type* element = cast<SequenceType>(target->type)->element;
  Expr* source = isa<BracketsExpr>(call[0]) ? call[0] : valueOf(context, call[0]);
  if (!target->type->isString() && conversionCost(context, source, element))
    source = coerce(context, source, element);
  if (isWideString(target->type)) source = coerce(context, source, target->type);
  source = coerce(context, source,
                  isTextual(target->type) ? context.types.textSpan : context.types.openArray(element));
  Expr* none = count(context, context.integer(call.span, 0));
  return context.asExpr(context.perform(call.span, Intrinsic::Splice,
                                        {target, offsetIn(context, target->type, call[2]), none, source}));
}

// Delete(target, position, count)
Expr* checkDelete(Context& context, const BuiltinCall& call) {
  Expr* target = changedVariable(context, call[0]);
  if (!isResizable(target->type)) return rejectArgument(context, call, target, aStringOrArray);
  return context.asExpr(
      context.perform(call.span, Intrinsic::Splice,
                      {target, offsetIn(context, target->type, call[1]), count(context, call[2])}));
}

// Val(text, number [, position of the first wrong character])
Expr* checkVal(Context& context, const BuiltinCall& call) {
  Expr* text = coerce(context, call[0], context.types.textSpan);
  Expr* target = changedVariable(context, call[1]);
  if (!target->type->isNumber() && !target->type->is(TypeKind::Enumeration))
    return rejectArgument(context, call, target, "a number or an enumeration");
  Expr* code = useVariable(context, context.hiddenVariable("code", context.types.int64), call.span);
  Expr* codeAddress = context.expr<AddressExpr>(call.span, context.types.untypedPointer, code);
  llvm::SmallVector<Stmt*, 2> steps{
      assign(context, target, parsedValue(context, call, text, target->type, codeAddress))};
  if (call.size() > 2) steps.push_back(assign(context, call[2], code));
  return context.asExpr(context.sequence(call.span, steps));
}

}  // namespace pasc
