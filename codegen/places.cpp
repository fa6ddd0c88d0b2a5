#include "codegen/places.h"

#include "codegen/checks.h"
#include "codegen/expressions.h"
#include "codegen/files.h"
#include "codegen/frames.h"

namespace pasc {
namespace {

llvm::Value* bound(Emitter& emitter, const Variable* variable, Ordinal fixed) {
  return variable ? emitter.widen(valueOf(emitter, variable), variable->type) : emitter.wide(fixed);
}

llvm::Value* emitHighBound(Emitter& emitter, const ArrayType* type) {
  return bound(emitter, type->highBound, type->index->range.high);
}

llvm::Value* offsetFrom(Emitter& emitter, llvm::Value* low, llvm::Value* index) {
  return low == emitter.wide(0) ? index : emitter.CreateSub(index, low);
}

llvm::Value* emitElement(Emitter& emitter, const IndexExpr* expr) {
  const auto* type = cast<ArrayType>(expr->array->type);
  llvm::Value* index = emitWide(emitter, expr->index);
  llvm::Value* array = emitAddress(emitter, expr->array);
  const bool cannotMiss = !type->isConformant() &&
                          type->index->range.contains(cast<OrdinalType>(expr->index->type)->storageRange());
  if (!cannotMiss) checkIndex(emitter, expr->array, index, expr->index->span.begin);
  return elementAddress(emitter, array, type, index);
}

llvm::Value* emitTarget(Emitter& emitter, const DereferenceExpr* expr) {
  llvm::Value* pointer = emitValue(emitter, expr->pointer);
  checkNotNil(emitter, pointer, expr->pointer, Fault::NilDereference);
  return pointer;
}

llvm::Value* spill(Emitter& emitter, const Expr* expr) {
  llvm::Value* value = emitValue(emitter, expr);
  if (isAggregate(expr->type)) return value;
  llvm::Value* temporary = emitter.temporary(expr->type);
  emitter.store(value, temporary, expr->type);
  return temporary;
}

}  // namespace

llvm::Value* emitAddress(Emitter& emitter, const Expr* expr) {
  switch (expr->kind) {
    case ExprKind::Variable: return addressOf(emitter, cast<VariableExpr>(expr)->variable);
    case ExprKind::Index: return emitElement(emitter, cast<IndexExpr>(expr));
    case ExprKind::Field:
      return fieldAddress(emitter, emitAddress(emitter, cast<FieldExpr>(expr)->record),
                          cast<FieldExpr>(expr)->field);
    case ExprKind::Dereference: return emitTarget(emitter, cast<DereferenceExpr>(expr));
    case ExprKind::FileBuffer: return emitFileBuffer(emitter, cast<FileBufferExpr>(expr));
    default: return spill(emitter, expr);
  }
}

llvm::Value* emitSize(Emitter& emitter, const Type* type) {
  const auto* array = dyn_cast<ArrayType>(type);
  if (!array || !array->isConformant()) return emitter.wide(type->size);
  llvm::Value* length = emitLength(emitter, array);
  return emitter.CreateNSWMul(length, emitSize(emitter, array->element));
}

llvm::Value* emitLength(Emitter& emitter, const ArrayType* type) {
  llvm::Value* low = emitLowBound(emitter, type);
  return emitter.CreateNSWAdd(offsetFrom(emitter, low, emitHighBound(emitter, type)), emitter.wide(1));
}

llvm::Value* emitLowBound(Emitter& emitter, const ArrayType* type) {
  return bound(emitter, type->lowBound, type->index->range.low);
}

void checkIndex(Emitter& emitter, const Expr* array, llvm::Value* index, Position position) {
  if (!emitter.state.checks.index) return;
  const auto* type = cast<ArrayType>(array->type);
  llvm::Value* low = emitLowBound(emitter, type);
  llvm::Value* high = emitHighBound(emitter, type);
  llvm::Value* offset = offsetFrom(emitter, low, index);
  check(emitter, emitter.CreateICmpULT(offset, emitLength(emitter, type)),
        {Fault::Index, position, placeholderFor(type->index), quote(emitter, array), {index, low, high}});
}

llvm::Value* elementAddress(Emitter& emitter, llvm::Value* array, const ArrayType* type, llvm::Value* index) {
  llvm::Value* offset = offsetFrom(emitter, emitLowBound(emitter, type), index);
  const auto* row = dyn_cast<ArrayType>(type->element);
  if (row && row->isConformant())
    return emitter.CreatePtrAdd(array, emitter.CreateMul(offset, emitSize(emitter, row)), "row");
  return emitter.CreateGEP(memoryType(emitter.getContext(), type->element), array, offset, "element");
}

llvm::Value* fieldAddress(Emitter& emitter, llvm::Value* record, const Field* field) {
  return emitter.CreateInBoundsPtrAdd(record, emitter.wide(field->offset), field->spelling);
}

}  // namespace pasc
