#include "codegen/lifetime.h"

#include "codegen/places.h"

namespace pasc {
namespace {

// Variants that hold files do not overlap, so all can be finalized, active or not.
void finalizeFields(Emitter& emitter, llvm::Value* record, const FieldList& list) {
  for (const Field* field : list.fields)
    if (field->type->holdsFile) finalize(emitter, fieldAddress(emitter, record, field), field->type);
  if (!list.variantPart) return;
  for (const Variant& variant : list.variantPart->variants) finalizeFields(emitter, record, variant.fields);
}

}  // namespace

// A file must start as zero. Other small variables do too, which the optimiser makes all but free,
// so that a program that reads one too early behaves the same at every level of optimisation.
void initialize(Emitter& emitter, llvm::Value* address, const Type* type) {
  constexpr uint64_t small = 256;
  if (!isAggregate(type))
    emitter.store(llvm::Constant::getNullValue(emitter.typeOf(type)), address, type);
  else if (type->holdsFile || type->size <= small)
    emitter.CreateMemSet(address, emitter.getInt8(0), type->size, llvm::Align(1));
}

void finalize(Emitter& emitter, llvm::Value* address, const Type* type) {
  if (!type->holdsFile) return;
  if (const auto* record = dyn_cast<RecordType>(type))
    return finalizeFields(emitter, address, record->fields);
  if (const auto* array = dyn_cast<ArrayType>(type))
    return emitter.emitTimes(emitLength(emitter, array), [&](llvm::Value* offset) {
      finalize(emitter, emitter.CreateGEP(memoryType(emitter.getContext(), array->element), address, offset),
               array->element);
    });
  emitter.callExternal("pas_file_release", emitter.getVoidTy(), address);
}

}  // namespace pasc
