#include "codegen/types.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVector.h>

namespace pasc {
namespace {

llvm::Type* realType(llvm::LLVMContext& context, uint64_t size) {
  if (size == sizeof(float)) return llvm::Type::getFloatTy(context);
  return size == sizeof(double) ? llvm::Type::getDoubleTy(context) : llvm::Type::getX86_FP80Ty(context);
}

// So many units of the type's alignment, or bytes where that does not come out even.
llvm::Type* rawStorage(llvm::LLVMContext& context, const Type* type) {
  const uint64_t unit = type->size % type->alignment == 0 ? type->alignment : 1;
  return llvm::ArrayType::get(llvm::Type::getIntNTy(context, 8 * unit), type->size / unit);
}

}  // namespace

bool isIndirect(const Variable* variable) {
  const auto* array = dyn_cast<ArrayType>(variable->type);
  const bool needsNoCopy = variable->role == Role::Result || variable->role == Role::ConstParameter;
  return variable->isReference() || (array && array->isConformant()) ||
         (needsNoCopy && isAggregate(variable->type));
}

llvm::Type* valueType(llvm::LLVMContext& context, const Type* type) {
  llvm::Type* pointer = llvm::PointerType::get(context, 0);
  if (type->is(TypeKind::Boolean)) return llvm::Type::getInt1Ty(context);
  if (isa<OrdinalType, SetType>(type)) return llvm::Type::getIntNTy(context, 8 * type->size);
  if (const auto* real = dyn_cast<RealType>(type)) return realType(context, real->computedSize());
  if (type->is(TypeKind::OpenArray)) return llvm::StructType::get(pointer, llvm::Type::getInt64Ty(context));
  if (isa<RoutineType>(type) && cast<RoutineType>(type)->isClosure)
    return llvm::StructType::get(pointer, pointer);
  return pointer;
}

llvm::Type* memoryType(llvm::LLVMContext& context, const Type* type) {
  if (const auto* array = dyn_cast<ArrayType>(type))
    return llvm::ArrayType::get(memoryType(context, array->element),
                                static_cast<uint64_t>(array->index->range.count()));
  if (type->is(TypeKind::Boolean) || (isa<RealType>(type) && cast<RealType>(type)->isFixedPoint()))
    return llvm::Type::getIntNTy(context, 8 * type->size);
  const bool hasOddSize = isa<SetType, RealType>(type) && type->size > sizeof(uint64_t);
  return hasOddSize || (isAggregate(type) && !isa<FileType>(type)) ? rawStorage(context, type)
                                                                   : valueType(context, type);
}

llvm::Type* slotType(llvm::LLVMContext& context, const Variable* variable) {
  return isIndirect(variable) ? llvm::PointerType::get(context, 0) : memoryType(context, variable->type);
}

llvm::FunctionType* functionType(llvm::LLVMContext& context, const RoutineType& signature, bool takesLink,
                                 bool isVariadic) {
  llvm::Type* pointer = llvm::PointerType::get(context, 0);
  llvm::SmallVector<llvm::Type*> arguments;
  if (returnsAggregate(signature)) arguments.push_back(pointer);
  for (const Variable* parameter : llvm::concat<Variable* const>(signature.parameters, signature.bounds)) {
    if (parameter->type->is(TypeKind::OpenArray))
      llvm::append_range(arguments, valueType(context, parameter->type)->subtypes());
    else
      arguments.push_back(parameter->isReference() ? pointer : valueType(context, parameter->type));
  }
  if (takesLink) arguments.push_back(pointer);
  const bool returnsValue = signature.result && !returnsAggregate(signature);
  return llvm::FunctionType::get(
      returnsValue ? valueType(context, signature.result) : llvm::Type::getVoidTy(context), arguments,
      isVariadic);
}

}  // namespace pasc
