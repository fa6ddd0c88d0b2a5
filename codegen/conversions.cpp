#include "codegen/conversions.h"

#include <cstring>

#include "codegen/calls.h"
#include "codegen/checks.h"
#include "codegen/expressions.h"
#include "codegen/references.h"
#include "codegen/sets.h"

namespace pasc {
namespace {

llvm::Value* realConstant(Emitter& emitter, long double value, llvm::Type* type) {
  constexpr unsigned extendedBits = 80;
  uint64_t words[2] = {};
  std::memcpy(words, &value, extendedBits / 8);
  const llvm::APFloat exact(llvm::APFloat::x87DoubleExtended(), llvm::APInt(extendedBits, words));
  return emitter.CreateFPCast(llvm::ConstantFP::get(emitter.getContext(), exact), type);
}

llvm::Value* toOrdinal(Emitter& emitter, const ConvertExpr* expr, llvm::Value* value) {
  const auto* to = cast<OrdinalType>(expr->type);
  const auto* from = dyn_cast<OrdinalType>(expr->operand->type);
  const Position position = expr->span.begin;
  if (from && !expr->isCast && !to->range.contains(from->range) && emitter.checksAt(position).range)
    checkRange(emitter, emitter.widen(value, from), to, from, position);
  if (to->is(TypeKind::Boolean))
    return from && from->is(TypeKind::Boolean) ? value : emitter.CreateIsNotNull(value);
  return from ? emitter.CreateIntCast(value, emitter.typeOf(to), from->isSigned())
              : emitter.CreatePtrToInt(value, emitter.typeOf(to));
}

llvm::Value* toReal(Emitter& emitter, llvm::Value* value, const Type* from, const RealType* to) {
  llvm::Type* type = emitter.typeOf(to);
  if (const auto* integer = dyn_cast<OrdinalType>(from))
    return integer->size == 8 && !integer->isSigned()
               ? emitter.CreateUIToFP(value, type)
               : emitter.CreateSIToFP(emitter.widen(value, from), type);
  value = emitter.CreateFPCast(value, type);
  return to->isFixedPoint() ? emitter.fromUnits(emitter.toUnits(value, to), to) : value;
}

llvm::Value* toPointer(Emitter& emitter, llvm::Value* value, const Type* from) {
  if (isa<OrdinalType>(from)) return emitter.CreateIntToPtr(emitter.widen(value, from), emitter.getPtrTy());
  return from->is(TypeKind::AnsiString) ? neverNull(emitter, value) : value;
}

}  // namespace

llvm::Value* emitConstant(Emitter& emitter, const ConstantExpr* constant) {
  const Type* type = constant->type;
  if (isa<OrdinalType>(type)) return emitter.ordinal(constant->ordinal(), type);
  if (isa<RealType>(type)) return realConstant(emitter, constant->real(), emitter.typeOf(type));
  if (std::holds_alternative<Ordinal>(constant->value))
    return emitter.CreateIntToPtr(emitter.wide(constant->ordinal()), emitter.getPtrTy());
  if (!type->is(TypeKind::AnsiString)) return emitter.state.constants.characters(constant->string());
  return constant->string().empty() ? emitter.nil() : emitter.state.constants.ansiString(constant->string());
}

llvm::Value* emitConversion(Emitter& emitter, const ConvertExpr* expr) {
  const Type* to = expr->type;
  if (const auto* set = dyn_cast<SetType>(to)) return emitSetConversion(emitter, expr->operand, set);
  if (isa<RoutineType>(to) && cast<RoutineType>(to)->isClosure)
    return emitClosure(emitter, expr->operand, to);
  llvm::Value* value = emitValue(emitter, expr->operand);
  if (isa<OrdinalType>(to)) return toOrdinal(emitter, expr, value);
  if (const auto* real = dyn_cast<RealType>(to)) return toReal(emitter, value, expr->operand->type, real);
  return toPointer(emitter, value, expr->operand->type);
}

}  // namespace pasc
