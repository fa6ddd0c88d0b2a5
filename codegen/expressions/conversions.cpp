#include "codegen/expressions/conversions.h"

#include <llvm/Support/SaveAndRestore.h>

#include "codegen/checks/checks.h"
#include "codegen/checks/reals.h"
#include "codegen/expressions/calls.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/order.h"
#include "codegen/expressions/sets.h"
#include "codegen/memory/counted_references.h"

namespace pasc {
namespace {

llvm::Value* realConstant(Emitter& emitter, RealValue value, llvm::Type* type) {
  return emitter.CreateFPCast(llvm::ConstantFP::get(emitter.getContext(), value.toAPFloat()), type);
}

llvm::Value* toOrdinal(Emitter& emitter, const ConvertExpr* expr, llvm::Value* value) {
  const auto* to = cast<OrdinalType>(expr->type);
  const auto* from = dyn_cast<OrdinalType>(expr->operand->type);
  const Position position = expr->span.begin;
  if (from && !expr->isCast && !to->range.contains(from->range) && emitter.checksAt(position).range)
    checkRange(emitter, emitter.widen(value, from), to, from, position);
  // One kind of Boolean becomes another by its truth. All other conversions keep the low bits.
  if (to->is(TypeKind::Boolean) && from && from->is(TypeKind::Boolean))
    return to->host == from->host ? value : emitter.truthOf(value);
  return from ? emitter.CreateIntCast(value, emitter.typeOf(to), from->isSigned() || from->isTrueAllOnes)
              : emitter.CreatePtrToInt(value, emitter.typeOf(to));
}

uint32_t scaleOf(const Type* type) { return isCurrency(type) ? cast<RealType>(type)->scale : 1; }

llvm::Value* toReal(Emitter& emitter, const ConvertExpr* expr, llvm::Value* value) {
  const Type* from = expr->operand->type;

  if (scaleOf(from) > scaleOf(expr->type))
    value = emitter.CreateFDiv(value, llvm::ConstantFP::get(value->getType(), scaleOf(from)));
  // Like Free Pascal, it scales a real before it widens it, so that the `double` 0.05 becomes exactly 500.
  const bool scalesUp = scaleOf(from) < scaleOf(expr->type);
  const auto scaledUp = [&](llvm::Value* real) {
    return emitter.CreateFMul(real, llvm::ConstantFP::get(real->getType(), scaleOf(expr->type)));
  };
  if (scalesUp && isa<RealType>(from)) value = scaledUp(value);
  llvm::Type* type = emitter.typeOf(expr->type);
  if (const auto* integer = dyn_cast<OrdinalType>(from))
    value = integer->size == 8 && !integer->isSigned()
                ? emitter.CreateUIToFP(value, type)
                : emitter.CreateSIToFP(emitter.widen(value, from), type);
  else if (type->getPrimitiveSizeInBits() < value->getType()->getPrimitiveSizeInBits())
    value = checkedResult(emitter, emitter.CreateFPTrunc(value, type), value, expr->span.begin);
  else
    value = emitter.CreateFPExt(value, type);
  return scalesUp && !isa<RealType>(from) ? scaledUp(value) : value;
}

bool holdsWideCharacters(const Type* text) {
  const Type* character =
      isa<PointerType>(text) ? cast<PointerType>(text)->domain : cast<SequenceType>(text)->element;
  return character && character->size == 2;
}

llvm::Value* toPointer(Emitter& emitter, llvm::Value* value, const Type* from) {
  if (isa<OrdinalType>(from)) return emitter.CreateIntToPtr(emitter.widen(value, from), emitter.getPtrTy());
  if (isMethod(from)) return emitter.CreateExtractValue(value, 0, "code");
  if (!from->is(TypeKind::AnsiString)) return value;
  return holdsWideCharacters(from) ? emitter.CreateSelect(emitter.CreateIsNull(value),
                                                          emitter.state.constants.wideString(""), value)
                                   : neverNull(emitter, value);
}

llvm::Value* textConstant(Emitter& emitter, llvm::StringRef bytes, const Type* type) {
  ConstantPool& pool = emitter.state.constants;
  if (type->isCounted() && bytes.empty()) return emitter.nil();
  if (holdsWideCharacters(type)) return pool.wideString(bytes);
  return type->isCounted() ? pool.ansiString(bytes) : pool.characters(bytes);
}

}  // namespace

llvm::Value* emitConstant(Emitter& emitter, const ConstantExpr* constant) {
  const Type* type = constant->type;
  if (type->is(TypeKind::Boolean)) return emitter.getInt1(constant->ordinal() != 0);
  if (isCurrency(type))
    return realConstant(emitter, constant->real().times(scaleOf(type)).roundedToWhole(),
                        emitter.typeOf(type));
  if (isa<OrdinalType>(type)) return emitter.ordinal(constant->ordinal(), type);
  if (isa<RealType>(type)) return realConstant(emitter, constant->real(), emitter.typeOf(type));
  if (std::holds_alternative<Ordinal>(constant->value))
    return emitter.CreateIntToPtr(emitter.wide(constant->ordinal()), emitter.getPtrTy());
  return textConstant(emitter, constant->string(), type);
}

llvm::Value* emitConversion(Emitter& emitter, const ConvertExpr* expr) {
  const Type* to = expr->type;
  if (const auto* set = dyn_cast<SetType>(to)) return emitSetConversion(emitter, expr->operand, set);
  if (isa<RoutineType>(to) && cast<RoutineType>(to)->isClosure)
    return emitClosure(emitter, expr->operand, to);
  if (isMethod(to))
    return llvm::Constant::getNullValue(emitter.typeOf(to));  // Only `nil` is converted to one.
  const llvm::SaveAndRestore width(emitter.computesIn32Bits, isComputedIn32Bits(emitter, expr));
  llvm::Value* value = emitValue(emitter, expr->operand);
  if (isa<OrdinalType>(to)) return toOrdinal(emitter, expr, value);
  if (isa<RealType>(to)) return toReal(emitter, expr, value);
  return toPointer(emitter, value, expr->operand->type);
}

}  // namespace pasc
