// An IR builder that stands in one routine, and knows that routine's variables and labels.
#pragma once

#include <llvm/IR/IRBuilder.h>

#include "codegen/module_state.h"
#include "codegen/types.h"

namespace pasc {

class Emitter : public llvm::IRBuilder<> {
public:
  Emitter(ModuleState& state, const Routine* routine);

  // A block joins the function when it is entered, so that the IR reads in the order of the source.
  llvm::BasicBlock* newBlock(const llvm::Twine& name) { return llvm::BasicBlock::Create(getContext(), name); }
  // Goes on in `block`, falling into it if the current block is still open.
  void enter(llvm::BasicBlock* block);
  // Jumps away. What follows is reached only through a label, if at all.
  void jump(llvm::BasicBlock* target);
  void emitIf(llvm::Value* condition, const llvm::Twine& name, llvm::function_ref<void()> body);
  // Runs `body` for each i64 from 0 to `count` - 1.
  void emitTimes(llvm::Value* count, llvm::function_ref<void(llvm::Value*)> body);

  // Stack space for the whole activation.
  llvm::AllocaInst* allocate(llvm::Type* type, const llvm::Twine& name);
  llvm::Value* temporary(const Type* type) { return allocate(memoryType(getContext(), type), "temporary"); }

  llvm::Type* typeOf(const Type* type) { return valueType(getContext(), type); }
  llvm::Value* load(llvm::Value* address, const Type* type);
  void store(llvm::Value* value, llvm::Value* address, const Type* type);

  llvm::ConstantInt* ordinal(Ordinal value, const Type* type);
  llvm::ConstantInt* wide(Ordinal value) { return getInt64(static_cast<uint64_t>(value)); }
  // To an i64, with the sign if the type has one.
  llvm::Value* widen(llvm::Value* value, const Type* type);
  // Whether the i64 `value` lies in `range`.
  llvm::Value* isWithin(llvm::Value* value, Interval range);

  llvm::CallInst* callExternal(llvm::StringRef name, llvm::Type* result,
                               llvm::ArrayRef<llvm::Value*> arguments) {
    return CreateCall(state.external(name, result, arguments), arguments);
  }

  ModuleState& state;
  const Routine* const routine;
  llvm::Function* const function;

  llvm::Value* frame = nullptr;  // If it has nested routines.
  llvm::DenseMap<const Variable*, llvm::Value*> slots;
  llvm::DenseMap<const Label*, llvm::BasicBlock*> labels;
  llvm::BasicBlock* exit = nullptr;
  llvm::BasicBlock* unwind = nullptr;  // Where to go when a call ends by a `goto` out of it.

private:
  llvm::BasicBlock* entry;
};

}  // namespace pasc
