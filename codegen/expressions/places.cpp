#include "codegen/expressions/places.h"

#include "codegen/checks/active_variants.h"
#include "codegen/checks/checks.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/files.h"
#include "codegen/expressions/order.h"
#include "codegen/memory/counted_references.h"
#include "codegen/memory/frames.h"
#include "codegen/objects/methods.h"

namespace pasc {
namespace {

// A weaker promise than `inbounds`, which would be false for `@nil^.field` and for an unchecked index.
llvm::GEPNoWrapFlags neverWraps() { return llvm::GEPNoWrapFlags::noUnsignedSignedWrap(); }

llvm::Value* bound(Emitter& emitter, const Variable* variable, Ordinal fixed) {
  return variable ? emitter.widen(valueOf(emitter, variable), variable->type) : emitter.wide(fixed);
}

llvm::Value* lowBound(Emitter& emitter, const ArrayType* type) {
  return bound(emitter, type->lowBound, type->index->range.low);
}

llvm::Value* offsetFrom(Emitter& emitter, llvm::Value* low, llvm::Value* index) {
  return low == emitter.wide(0) ? index : emitter.CreateSub(index, low);
}

// Old programs rely on some indices that are out of bounds, and do no harm by it. Only full range checks stop
// those.
bool needsCheck(const IndexExpr* expr, const Checks& checks) {
  // C passes an open array without its length.
  const auto* parameter = dyn_cast<VariableExpr>(expr->array);
  if (parameter && parameter->type->is(TypeKind::OpenArray) &&
      parameter->variable->owner->signature().isCdecl)
    return false;
  const auto* type = dyn_cast<ArrayType>(expr->array->type);
  if (type && !type->isConformant() &&
      type->index->range.contains(cast<OrdinalType>(expr->index->type)->storageRange()))
    return false;
  return checks.range || (!expr->isAddressOnly && !isOpenEnded(expr->array));
}

// Bounds that are fixed go into the message, which keeps the code of the check small.
Failure indexFailure(Emitter& emitter, const Indexed& indexed, llvm::Value* index, Position position) {
  const Type* type = indexed.array->type;
  const auto* array = dyn_cast<ArrayType>(type);
  const std::string value = array ? placeholderFor(array->index) : "%d";
  const std::string name = quote(emitter, indexed.array);
  if (array && !array->isConformant())
    return {Fault::FixedIndex,
            position,
            value + " is outside " + quoteRange(array->index->range, array->index),
            name,
            {index}};
  llvm::Value* high = emitter.CreateAdd(indexed.length, emitter.CreateSub(indexed.low, emitter.wide(1)));
  const bool hasLength = type->isCounted() || type->is(TypeKind::OpenArray);
  return {hasLength ? Fault::DynamicIndex : Fault::Index, position, value, name, {index, indexed.low, high}};
}

llvm::Value* emitElement(Emitter& emitter, const IndexExpr* expr) {
  const auto [indexed, index] = emitCheckedIndex(emitter, expr);
  return elementAddress(emitter, indexed, index);
}

llvm::Value* emitField(Emitter& emitter, const FieldExpr* expr) {
  llvm::Value* record = emitAddress(emitter, expr->record);
  checkVariantIsActive(emitter, record, expr);
  return emitter.CreatePtrAdd(record, emitter.wide(expr->field->offset), expr->field->spelling, neverWraps());
}

// An untyped pointer is not checked for nil: its target is only passed on, as in `Move(p^, q^, 0)`.
llvm::Value* emitTarget(Emitter& emitter, const DereferenceExpr* expr) {
  llvm::Value* pointer = emitValue(emitter, expr->pointer);
  if (expr->type->is(TypeKind::Untyped) || expr->isAddressOnly) return pointer;
  if (expr->pointer->type->refersToObject()) {
    checkHasInstance(emitter, pointer, expr->pointer);
    return pointer;
  }
  checkNotNil(emitter, pointer, expr->pointer, Fault::NilDereference);
  checkNotDisposed(emitter, pointer, expr->pointer);
  return pointer;
}

llvm::Value* spill(Emitter& emitter, const Expr* expr) {
  if (isa<ConstantExpr>(expr) && expr->type->is(TypeKind::Char) && expr->type->size == 1)
    return emitter.state.constants.characters(
        std::string(1, static_cast<char>(cast<ConstantExpr>(expr)->ordinal())));
  llvm::Value* value = emitValue(emitter, expr);
  if (isAggregate(expr->type)) return value;
  llvm::Value* temporary = emitter.temporary(expr->type);
  emitter.store(value, temporary, expr->type);
  return temporary;
}

}  // namespace

llvm::Value* emitAddress(Emitter& emitter, const Expr* expr) {
  if (bitFieldWidth(expr) != 0) return spill(emitter, expr);
  switch (expr->kind) {
    case ExprKind::Variable: return addressOf(emitter, cast<VariableExpr>(expr)->variable);
    case ExprKind::Index: return emitElement(emitter, cast<IndexExpr>(expr));
    case ExprKind::Field: return emitField(emitter, cast<FieldExpr>(expr));
    case ExprKind::Dereference: return emitTarget(emitter, cast<DereferenceExpr>(expr));
    case ExprKind::FileBuffer: return emitFileBuffer(emitter, cast<FileBufferExpr>(expr));
    case ExprKind::Reinterpret: return emitAddress(emitter, cast<ReinterpretExpr>(expr)->operand);
    default:
      return expr->type->is(TypeKind::OpenArray) ? emitElements(emitter, expr).data : spill(emitter, expr);
  }
}

llvm::Value* emitSize(Emitter& emitter, const Type* type) {
  const auto* array = dyn_cast<ArrayType>(type);
  if (!array || !array->isConformant()) return emitter.wide(type->size);
  llvm::Value* length = emitLength(emitter, array);
  return emitter.CreateNSWMul(length, emitSize(emitter, array->element));
}

llvm::Value* emitLength(Emitter& emitter, const ArrayType* type) {
  llvm::Value* low = lowBound(emitter, type);
  return emitter.CreateNSWAdd(
      offsetFrom(emitter, low, bound(emitter, type->highBound, type->index->range.high)), emitter.wide(1));
}

// A short string can be indexed from 0, which is its length, up to its capacity.
Indexed emitIndexed(Emitter& emitter, const Expr* array, bool isWritten) {
  const Type* type = array->type;
  if (type->is(TypeKind::ShortString))
    return {array, emitAddress(emitter, array), emitter.wide(0),
            emitter.CreateAdd(emitCapacity(emitter, type), emitter.wide(1))};
  if (type->is(TypeKind::AnsiString) && isWritten) {
    llvm::Value* own = unshareString(emitter, type, emitAddress(emitter, array));
    return {array, own, emitter.wide(1), emitReferenceLength(emitter, own)};
  }
  const auto [data, length] = emitElements(emitter, array);
  return {array, data,
          isa<ArrayType>(type) ? lowBound(emitter, cast<ArrayType>(type))
                               : emitter.wide(type->isString() ? 1 : 0),
          length};
}

void checkIndex(Emitter& emitter, const Indexed& indexed, llvm::Value* index, Position position,
                llvm::Value* spare) {
  if (!emitter.checksAt(position).index) return;
  const auto [array, data, low, length] = indexed;
  llvm::Value* offset = offsetFrom(emitter, low, index);
  check(emitter, emitter.CreateICmpULT(offset, spare ? emitter.CreateAdd(length, spare) : length),
        [&]() -> Failure { return indexFailure(emitter, indexed, index, position); });
}

llvm::Value* elementAddress(Emitter& emitter, const Indexed& indexed, llvm::Value* index) {
  const Type* element = cast<SequenceType>(indexed.array->type)->element;
  llvm::Value* offset = offsetFrom(emitter, indexed.low, index);
  const auto* row = dyn_cast<ArrayType>(element);
  if (row && row->isConformant())
    return emitter.CreatePtrAdd(indexed.data, emitter.CreateMul(offset, emitSize(emitter, row)), "row");
  return emitter.CreateGEP(memoryType(emitter.getContext(), element), indexed.data, offset, "element",
                           neverWraps());
}

std::pair<Indexed, llvm::Value*> emitCheckedIndex(Emitter& emitter, const IndexExpr* expr) {
  orderIndices(emitter, expr);
  const Position position = expr->index->span.begin;
  const Checks checks = emitter.checksAt(position);
  llvm::Value* index = emitWide(emitter, expr->index);
  const Indexed indexed = emitIndexed(emitter, expr->array, expr->isWritten);
  // The zero that ends an ansistring may be read.
  const bool mayReadEnd = expr->array->type->is(TypeKind::AnsiString) && !expr->isWritten && !checks.range;
  llvm::Value* spare = mayReadEnd && checks.index
                           ? emitter.CreateZExt(emitter.CreateIsNotNull(indexed.data), emitter.getInt64Ty())
                           : nullptr;
  if (needsCheck(expr, checks)) checkIndex(emitter, indexed, index, position, spare);
  return {indexed, index};
}

}  // namespace pasc
