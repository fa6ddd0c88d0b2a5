// Translates `for ... in` into a counting loop.
#include "sema/advice/types.h"
#include "sema/classes/enumerators.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/sequences.h"
#include "sema/expressions/variables.h"
#include "sema/sema.h"
#include "sema/types/assignability.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

// Runs the statement that `step` makes with a hidden variable going from `first` to `last`.
Stmt* countOver(Context& context, const Type* type, Expr* first, Expr* last,
                llvm::function_ref<Stmt*(Expr*)> step) {
  Expr* counter = useVariable(context, context.hiddenVariable("position", type), first->span);
  return context.stmt<ForStmt>(first->span, counter, convert(context, first, type),
                               convert(context, last, type), false, step(counter));
}

Stmt* overValues(Context& context, const OrdinalType* type, Interval range, Span span,
                 llvm::function_ref<Stmt*(Expr*)> step) {
  return countOver(context, type, context.constant(span, type, range.low),
                   context.constant(span, type, range.high), step);
}

Stmt* overMembers(Context& context, Expr* set, llvm::function_ref<Stmt*(Expr*)> step) {
  const auto* type = cast<SetType>(set->type);
  if (!type->base) return context.sequence(set->span);
  return overValues(
      context, type->base, type->base->range.intersection(type->bits), set->span, [&](Expr* value) {
        const Branch branch{applyBinary(context, Tok::In, value, set), step(value)};
        return context.stmt<IfStmt>(set->span, context.arena.copy(llvm::ArrayRef(branch)), nullptr);
      });
}

Stmt* overElements(Context& context, Expr* sequence, llvm::function_ref<Stmt*(Expr*)> step) {
  const Span span = sequence->span;
  const auto atIndex = [&](Expr* index) {
    return step(context.expr<IndexExpr>(span, cast<SequenceType>(sequence->type)->element, sequence, index));
  };
  if (const auto* array = dyn_cast<ArrayType>(sequence->type)) {
    if (!array->isConformant()) return overValues(context, array->index, array->index->range, span, atIndex);
    return countOver(context, array->index, useVariable(context, array->lowBound, span),
                     useVariable(context, array->highBound, span), atIndex);
  }
  const int first = sequence->type->isString() ? 1 : 0;
  Expr* last =
      applyBinary(context, Tok::Minus, lengthOf(context, sequence), context.integer(span, 1 - first));
  return countOver(context, context.types.int64, context.integer(span, first), last, atIndex);
}

// The value that `for ... in` runs over. [a, b] is a set if its members can be in one, and is then visited in
// ascending order. Otherwise it is an array.
Expr* collectionOf(Context& context, Expr* operand, const Type* element) {
  const bool isList =
      isa<BracketsExpr>(operand) &&
      (!isa<OrdinalType>(element) || llvm::any_of(cast<BracketsExpr>(operand)->members, [](SetMember member) {
        const auto* constant = dyn_cast<ConstantExpr>(member.first);
        return !member.last && member.first->type->is(TypeKind::Integer) &&
               (!constant || !Interval{0, 255}.contains(constant->ordinal()));
      }));
  Expr* value =
      isList ? coerce(context, operand, context.types.dynamicArray(element)) : valueOf(context, operand);
  return value->type->is(TypeKind::Char) || isCharPointer(value->type)
             ? convert(context, value, context.types.ansiString)
             : value;
}

Stmt* overCollection(Context& context, Expr* collection, const Type* element,
                     llvm::function_ref<Stmt*(Expr*)> step) {
  if (const auto* name = named<TypeName>(collection); name && isa<OrdinalType, ArrayType>(name->type)) {
    const auto* values =
        isa<ArrayType>(name->type) ? cast<ArrayType>(name->type)->index : cast<OrdinalType>(name->type);
    return overValues(context, values, values->range, collection->span, step);
  }
  if (!isa<BracketsExpr>(collection)) collection = valueOf(context, collection);
  if (Stmt* loop = isa<BracketsExpr>(collection) || isInvalid(collection)
                       ? nullptr
                       : overEnumerator(context, collection, step))
    return loop;
  collection = collectionOf(context, collection, element);
  const Type* type = collection->type;
  // The loop visits every element of an array of arrays, unless its variable can take a whole row.
  const auto elementsOrRows = [&](Expr* part) {
    const bool isRow = isa<ArrayType>(type) && isa<ArrayType>(part->type) && !element->isInvalid() &&
                       !conversionCost(context, part, element);
    return isRow ? overCollection(context, part, element, step) : step(part);
  };
  const auto elements = [&](Expr* sequence) { return overElements(context, sequence, elementsOrRows); };
  if (isOpenString(type)) collection = convert(context, collection, context.types.shortString);
  if (isa<SetType>(type))
    return withComputedOnce(context, collection, [&](Expr* set) { return overMembers(context, set, step); });
  if (type->isString() || type->is(TypeKind::DynamicArray))
    return withComputedOnce(context, collection, elements);
  if (type->is(TypeKind::OpenArray) && !isa<VariableExpr>(collection))
    return withComputedOnce(
        context, convert(context, collection, context.types.dynamicArray(cast<SequenceType>(type)->element)),
        elements);
  if (isa<SequenceType>(type)) return withFoundOnce(context, collection, elements);
  if (!type->isInvalid()) reportSelector(context, collection, "an array, a string or a set");
  return context.sequence(collection->span);
}

}  // namespace

Stmt* Sema::forInStatement(Expr* variable, Expr* collection, Stmt* body) {
  --context.enclosure.loops;
  variable = changedVariable(context, variable);
  return overCollection(context, collection, variable->type, [&](Expr* value) {
    const size_t errorsBefore = context.diagnostics.errors();
    Stmt* step = assign(context, variable, value);
    adviseOnMismatch(context, errorsBefore, Diag::LoopTakesElements, value->type);
    return sequence(body->span, {step, body});
  });
}

}  // namespace pasc
