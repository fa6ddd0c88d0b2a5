#include "codegen/memory/lifetime.h"

#include "codegen/checks/shadow_memory.h"
#include "codegen/memory/counted_references.h"
#include "symtab/management.h"

namespace pasc {
namespace {

void callForParts(Emitter& emitter, Runtime routine, llvm::Value* address, const Type* type) {
  emitter.callRuntime(routine, {address, emitter.wide(1), emitter.state.constants.layoutOf(type)});
}

}  // namespace

bool runsOperators(const Emitter& emitter, const Type* type) {
  return emitter.state.program.hooksRuntime && hasManagementOperators(type);
}

// Managed variables must start as zero. Other small ones do too, which costs little, so that a program that
// reads one too early behaves the same at every level of optimisation.
void initialize(Emitter& emitter, llvm::Value* address, const Type* type) {
  constexpr uint64_t small = 4096;
  if (type->is(TypeKind::ShortString))
    emitter.CreateStore(emitter.getInt8(0), address);
  else if (type->isManaged || type->size <= small)
    emitter.clear(address, type);
  initializeZeroed(emitter, address, type);
}

void initializeZeroed(Emitter& emitter, llvm::Value* address, const Type* type) {
  if (!runsOperators(emitter, type)) return;
  markDefined(emitter, address, type);
  callForParts(emitter, Runtime::pas_initialize_parts, address, type);
}

void retain(Emitter& emitter, llvm::Value* address, const Type* type) {
  if (type->isCounted())
    retainReference(emitter, emitter.load(address, type));
  else if (type->isManaged)
    callForParts(emitter, Runtime::pas_retain_parts, address, type);
}

void release(Emitter& emitter, llvm::Value* address, const Type* type) {
  if (type->isCounted())
    storeOwned(emitter, emitter.nil(), address);
  else if (type->isManaged)
    callForParts(emitter, Runtime::pas_release_parts, address, type);
}

void storeOwned(Emitter& emitter, llvm::Value* reference, llvm::Value* address) {
  llvm::Value* old = emitter.CreateAlignedLoad(emitter.getPtrTy(), address, llvm::Align(1));
  emitter.CreateAlignedStore(reference, address, llvm::Align(1));
  releaseReference(emitter, old);
}

// The new value is retained first, because releasing the old one may free it.
void copy(Emitter& emitter, llvm::Value* value, llvm::Value* address, const Type* type) {
  if (type->isCounted()) {
    retainReference(emitter, value);
    return storeOwned(emitter, value, address);
  }
  if (runsOperators(emitter, type)) {
    emitter.callRuntime(Runtime::pas_copy_parts,
                        {address, value, emitter.wide(1), emitter.state.constants.layoutOf(type)});
    return;
  }
  llvm::Value* kept = emitter.temporary(type);
  emitter.store(value, kept, type);
  retain(emitter, kept, type);
  release(emitter, address, type);
  emitter.store(emitter.load(kept, type), address, type);
}

}  // namespace pasc
