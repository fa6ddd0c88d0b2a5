#include "codegen/types.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVector.h>

namespace pasc {

bool isIndirect(const Variable* variable) {
  const auto* array = dyn_cast<ArrayType>(variable->type);
  return variable->isReference() || (array && array->isConformant()) ||
         (variable->role == Role::Result && isAggregate(variable->type));
}

llvm::Type* valueType(llvm::LLVMContext& context, const Type* type) {
  llvm::Type* pointer = llvm::PointerType::get(context, 0);
  if (type->is(TypeKind::Boolean)) return llvm::Type::getInt1Ty(context);
  if (isa<OrdinalType, SetType>(type)) return llvm::Type::getIntNTy(context, 8 * type->size);
  if (type->is(TypeKind::Real)) return llvm::Type::getDoubleTy(context);
  if (isa<RoutineType>(type)) return llvm::StructType::get(pointer, pointer);
  return pointer;
}

llvm::Type* memoryType(llvm::LLVMContext& context, const Type* type) {
  if (const auto* array = dyn_cast<ArrayType>(type))
    return llvm::ArrayType::get(memoryType(context, array->element),
                                static_cast<uint64_t>(array->index->range.count()));
  if (type->is(TypeKind::Boolean)) return llvm::Type::getInt8Ty(context);
  if (isa<RecordType>(type) || (isa<SetType>(type) && type->size > type->alignment))
    return llvm::ArrayType::get(llvm::Type::getIntNTy(context, 8 * type->alignment),
                                type->size / type->alignment);
  return valueType(context, type);
}

llvm::Type* slotType(llvm::LLVMContext& context, const Variable* variable) {
  return isIndirect(variable) ? llvm::PointerType::get(context, 0) : memoryType(context, variable->type);
}

llvm::FunctionType* functionType(llvm::LLVMContext& context, const RoutineType& signature, bool takesLink) {
  llvm::Type* pointer = llvm::PointerType::get(context, 0);
  llvm::SmallVector<llvm::Type*> arguments;
  if (returnsAggregate(signature)) arguments.push_back(pointer);
  for (const Variable* parameter : llvm::concat<Variable* const>(signature.parameters, signature.bounds))
    arguments.push_back(parameter->isReference() ? pointer : valueType(context, parameter->type));
  if (takesLink) arguments.push_back(pointer);
  const bool returnsValue = signature.result && !returnsAggregate(signature);
  return llvm::FunctionType::get(
      returnsValue ? valueType(context, signature.result) : llvm::Type::getVoidTy(context), arguments, false);
}

}  // namespace pasc
