#include "codegen/types.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVector.h>
#include "codegen/abi.h"

namespace pasc {
namespace {

constexpr uint64_t widestInteger = 8;  // In bytes.

// An array of integers with the type's size and alignment, or of bytes if the size is no multiple of the
// alignment.
llvm::Type* rawStorage(llvm::LLVMContext& context, const Type* type) {
  const uint64_t unit = type->size % type->alignment == 0 ? type->alignment : 1;
  return llvm::ArrayType::get(llvm::Type::getIntNTy(context, 8 * unit), type->size / unit);
}

}  // namespace

llvm::Type* realType(llvm::LLVMContext& context, RealFormat format) {
  switch (format) {
    case RealFormat::IeeeSingle: return llvm::Type::getFloatTy(context);
    case RealFormat::IeeeDouble: return llvm::Type::getDoubleTy(context);
    case RealFormat::X87Extended: return llvm::Type::getX86_FP80Ty(context);
  }
  llvm_unreachable("every format is listed");
}

bool isIndirect(const Variable* variable) {
  const Type* type = variable->type;
  if (variable->isByReference() || (isa<ArrayType>(type) && cast<ArrayType>(type)->isConformant()))
    return true;
  switch (variable->role) {
    case Role::Result: return isReturnedInMemory(type);
    case Role::ConstParameter: return isAggregate(type) && !fitsRegisters(type);
    case Role::ValueParameter:
      return isa<RecordType>(type) && !fitsRegisters(type);  // The call has made the copy.
    default: return false;
  }
}

llvm::Type* valueType(llvm::LLVMContext& context, const Type* type) {
  llvm::Type* pointer = llvm::PointerType::get(context, 0);

  if (isa<OrdinalType, SetType>(type)) return llvm::Type::getIntNTy(context, 8 * type->size);
  if (const auto* real = dyn_cast<RealType>(type)) return realType(context, real->format);
  if (type->is(TypeKind::OpenArray)) return llvm::StructType::get(pointer, llvm::Type::getInt64Ty(context));
  if (isa<RoutineType>(type) && (cast<RoutineType>(type)->isClosure || isMethod(type)))
    return llvm::StructType::get(pointer, pointer);
  return pointer;
}

llvm::Type* memoryType(llvm::LLVMContext& context, const Type* type) {
  if (const auto* array = dyn_cast<ArrayType>(type); array && array->elementBits == 0)
    return llvm::ArrayType::get(memoryType(context, array->element),
                                static_cast<uint64_t>(array->index->range.count()));
  if (isFixedPoint(type)) return llvm::Type::getIntNTy(context, 8 * type->size);
  const bool hasOddSize =
      isa<SetType, RealType>(type) && (type->size > widestInteger || !llvm::isPowerOf2_64(type->size));
  return hasOddSize || (isAggregate(type) && !isa<FileType>(type)) ? rawStorage(context, type)
                                                                   : valueType(context, type);
}

llvm::Type* slotType(llvm::LLVMContext& context, const Variable* variable) {
  return isIndirect(variable) ? llvm::PointerType::get(context, 0) : memoryType(context, variable->type);
}

}  // namespace pasc
