#include "codegen/abi.h"

#include <array>
#include "codegen/types.h"

namespace pasc {
namespace {

constexpr uint64_t pieceSize = 8;
constexpr uint64_t largestInRegisters = 2 * pieceSize;

// The class of each eight bytes of a record, as the System V ABI defines it. Where fields share them, the
// class that is later in this list wins.
enum class Content : uint8_t { Nothing, Real, Pointer, Integer, Memory };
using Contents = std::array<Content, 2>;

void addContents(Contents& contents, const Type* type, uint64_t offset);

void addContents(Contents& contents, const FieldList& list, uint64_t offset) {
  for (const Field* field : list.fields) addContents(contents, field->type, offset + field->offset);
  if (!list.variantPart) return;
  for (const Variant& variant : list.variantPart->variants) addContents(contents, variant.fields, offset);
}

Content contentOf(const Type* type, uint64_t offset) {
  const auto* real = dyn_cast<RealType>(type);
  if (offset % type->alignment != 0 || type->is(TypeKind::ShortString) || type->holdsFile ||
      (real && type->size > pieceSize))
    return Content::Memory;
  if (real && !real->isFixedPoint()) return Content::Real;
  return isa<PointerType>(type) || type->isCounted() || type->refersToObject() ? Content::Pointer
                                                                               : Content::Integer;
}

void addContents(Contents& contents, const Type* type, uint64_t offset) {
  if (type->size == 0) return;
  if (const auto* record = dyn_cast<RecordType>(type); record && !record->isBitPacked)
    return addContents(contents, record->fields, offset);
  if (const auto* array = dyn_cast<ArrayType>(type); array && array->elementBits == 0) {
    for (uint64_t start = 0; start < array->size; start += array->element->size)
      addContents(contents, array->element, offset + start);
    return;
  }
  for (uint64_t piece = offset / pieceSize; piece * pieceSize < offset + type->size; ++piece)
    contents[piece] = std::max(contents[piece], contentOf(type, offset));
}

Contents contentsOf(const Type* record) {
  Contents contents{};
  addContents(contents, record, 0);
  return contents;
}

llvm::Type* pieceType(llvm::LLVMContext& context, Content content, uint64_t size) {
  if (content == Content::Pointer) return llvm::PointerType::get(context, 0);
  if (content != Content::Real) return llvm::Type::getIntNTy(context, 8 * size);
  return size == pieceSize ? llvm::Type::getDoubleTy(context) : llvm::Type::getFloatTy(context);
}

Passing inPieces(llvm::LLVMContext& context, const Type* record) {
  Passing passing{Passing::Way::Pieces};
  const Contents contents = contentsOf(record);
  for (uint64_t start = 0; start < record->size; start += pieceSize)
    passing.pieces.push_back(
        pieceType(context, contents[start / pieceSize], std::min(pieceSize, record->size - start)));
  return passing;
}

class SignatureBuilder {
public:
  SignatureBuilder(llvm::LLVMContext& context, const RoutineType& signature)
      : context(context), signature(signature) {}

  MachineSignature build(bool takesLink) {
    llvm::Type* result = resultType();
    if (signature.self) add(pointer);
    for (const Variable* parameter : llvm::concat<Variable* const>(signature.parameters, signature.bounds))
      lowered.parameters.push_back(addParameter(parameter));
    for (const Variable* parameter : signature.parameters)
      if (hasTrailingLength(parameter->type) && !signature.isVariadic) add(llvm::Type::getInt64Ty(context));
    if (takesLink) add(pointer);
    lowered.type = llvm::FunctionType::get(result, arguments, signature.isVariadic);
    return lowered;
  }

private:
  llvm::Type* resultType() {
    const Type* result = signature.result;
    if (isReturnedInMemory(result)) {
      add(pointer);
      if (signature.isCdecl)
        mark(llvm::Attribute::getWithStructRetType(context, memoryType(context, result)));
    }
    if (!result || isReturnedInMemory(result)) return llvm::Type::getVoidTy(context);
    if (!isa<RecordType>(result)) return valueType(context, result);
    lowered.result = inPieces(context, result);
    return llvm::StructType::get(context, lowered.result.pieces);
  }

  Passing addParameter(const Variable* parameter) {
    const Type* type = parameter->type;
    if (parameter->isByReference() || type->is(TypeKind::OpenArray)) {
      add(pointer);
      if (type->is(TypeKind::OpenArray) && !hasTrailingLength(type)) add(llvm::Type::getInt64Ty(context));
      return {};
    }
    // With `cdecl` a `const` record is copied too, but Free Pascal excepts a misaligned one of 16 bytes.
    const bool isExcepted = type->size == largestInRegisters && type->alignment < largestInRegisters;
    const bool isCopied =
        parameter->role == Role::ValueParameter || fitsRegisters(type) || (signature.isCdecl && !isExcepted);
    if (isa<RecordType>(type) && isCopied && !type->holdsFile) return addRecord(type);
    add(valueType(context, type));
    // C counts on the caller to extend what is narrower than an int.
    if (const auto* ordinal = dyn_cast<OrdinalType>(type); ordinal && type->size < 4)
      mark(llvm::Attribute::get(context, ordinal->isSigned() || ordinal->isTrueAllOnes
                                             ? llvm::Attribute::SExt
                                             : llvm::Attribute::ZExt));
    return {};
  }

  // A record is never split between registers and the stack.
  Passing addRecord(const Type* record) {
    if (fitsRegisters(record)) {
      Passing passing = inPieces(context, record);
      const auto reals = llvm::count_if(passing.pieces, std::mem_fn(&llvm::Type::isFloatingPointTy));
      if (reals <= freeRealRegisters && std::ssize(passing.pieces) - reals <= freeIntegerRegisters) {
        for (llvm::Type* piece : passing.pieces) add(piece);
        return passing;
      }
    }
    arguments.push_back(pointer);
    mark(llvm::Attribute::getWithByValType(context, memoryType(context, record)));
    mark(llvm::Attribute::getWithAlignment(context,
                                           llvm::Align(std::max<uint64_t>(record->alignment, pieceSize))));
    return {Passing::Way::Copy};
  }

  void add(llvm::Type* type) {
    arguments.push_back(type);
    if (type->isX86_FP80Ty()) return;  // It always goes on the stack.
    int& free = type->isFloatingPointTy() ? freeRealRegisters : freeIntegerRegisters;
    free = std::max(free - 1, 0);
  }

  void mark(llvm::Attribute attribute) {
    lowered.attributes = lowered.attributes.addParamAttribute(
        context, llvm::ArrayRef<unsigned>(arguments.size() - 1), attribute);
  }

  llvm::LLVMContext& context;
  const RoutineType& signature;
  llvm::Type* const pointer = llvm::PointerType::get(context, 0);
  MachineSignature lowered;
  llvm::SmallVector<llvm::Type*, 8> arguments;
  int freeIntegerRegisters = 6;
  int freeRealRegisters = 8;
};

}  // namespace

MachineSignature lowerSignature(llvm::LLVMContext& context, const RoutineType& signature, bool takesLink) {
  return SignatureBuilder(context, signature).build(takesLink);
}

bool fitsRegisters(const Type* type) {
  return isa<RecordType>(type) && type->size <= largestInRegisters &&
         !llvm::is_contained(contentsOf(type), Content::Memory);
}

bool isReturnedInMemory(const Type* result) {
  return result && isAggregate(result) && (result->isManaged || !fitsRegisters(result));
}

}  // namespace pasc
