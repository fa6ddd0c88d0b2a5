#include "codegen/emitter.h"

namespace pasc {

// The entry block holds only the stack slots, and leads to the code.
Emitter::Emitter(ModuleState& state, const Routine* routine)
    : IRBuilder(state.module.getContext()),
      state(state),
      routine(routine),
      function(state.functionOf(routine)),
      entry(llvm::BasicBlock::Create(getContext(), "entry", function)) {
  SetInsertPoint(entry);
  enter(newBlock("begin"));
}

void Emitter::enter(llvm::BasicBlock* block) {
  if (!GetInsertBlock()->getTerminator()) CreateBr(block);
  block->insertInto(function);
  SetInsertPoint(block);
}

void Emitter::jump(llvm::BasicBlock* target) {
  CreateBr(target);
  enter(newBlock("after.jump"));
}

void Emitter::emitIf(llvm::Value* condition, const llvm::Twine& name, llvm::function_ref<void()> body) {
  llvm::BasicBlock* taken = newBlock(name);
  llvm::BasicBlock* done = newBlock("continue");
  CreateCondBr(condition, taken, done);
  enter(taken);
  body();
  enter(done);
}

void Emitter::emitTimes(llvm::Value* count, llvm::function_ref<void(llvm::Value*)> body) {
  llvm::BasicBlock* before = GetInsertBlock();
  llvm::BasicBlock* test = newBlock("each.test");
  enter(test);
  llvm::PHINode* index = CreatePHI(getInt64Ty(), 2, "each");
  index->addIncoming(wide(0), before);
  emitIf(CreateICmpSLT(index, count), "each.body", [&] {
    body(index);
    index->addIncoming(CreateNSWAdd(index, wide(1)), GetInsertBlock());
    CreateBr(test);
  });
}

llvm::AllocaInst* Emitter::allocate(llvm::Type* type, const llvm::Twine& name) {
  return llvm::IRBuilder<>(entry->getTerminator()).CreateAlloca(type, nullptr, name);
}

// Nothing is promised about alignment, because any variable may be part of a packed record.
// LLVM finds the alignment of those that it can see.
llvm::Value* Emitter::load(llvm::Value* address, const Type* type) {
  if (isAggregate(type)) return address;
  if (type->is(TypeKind::Boolean)) return CreateIsNotNull(CreateLoad(getInt8Ty(), address));
  return CreateAlignedLoad(typeOf(type), address, llvm::Align(1));
}

void Emitter::store(llvm::Value* value, llvm::Value* address, const Type* type) {
  if (isAggregate(type))
    CreateMemMove(address, llvm::Align(1), value, llvm::Align(1), type->size);
  else
    CreateAlignedStore(type->is(TypeKind::Boolean) ? CreateZExt(value, getInt8Ty()) : value, address,
                       llvm::Align(1));
}

llvm::ConstantInt* Emitter::ordinal(Ordinal value, const Type* type) {
  return getInt(wide(value)->getValue().trunc(typeOf(type)->getIntegerBitWidth()));
}

llvm::Value* Emitter::widen(llvm::Value* value, const Type* type) {
  return CreateIntCast(value, getInt64Ty(), cast<OrdinalType>(type)->isSigned());
}

llvm::Value* Emitter::isWithin(llvm::Value* value, Interval range) {
  if (range.isEmpty()) return getFalse();
  return CreateICmpULE(range.low == 0 ? value : CreateSub(value, wide(range.low)),
                       wide(range.high - range.low));
}

}  // namespace pasc
