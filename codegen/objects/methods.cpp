#include "codegen/objects/methods.h"

#include "codegen/checks/checks.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/places.h"
#include "runtime/core/class_table.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

// Tables never change.
llvm::Value* wordOfTable(Emitter& emitter, llvm::Value* table, int64_t index, llvm::Type* type,
                         const llvm::Twine& name) {
  llvm::LoadInst* word =
      emitter.CreateLoad(type, emitter.CreateConstInBoundsGEP1_64(emitter.getPtrTy(), table, index), name);
  word->setMetadata(llvm::LLVMContext::MD_invariant_load, llvm::MDNode::get(emitter.getContext(), {}));
  return word;
}

// `self` is the value of a reference, or the address of an object.
llvm::Value* tableOf(Emitter& emitter, llvm::Value* self, const Expr* source) {
  const auto* object = dyn_cast<RecordType>(source->type);
  if (!object) checkHasInstance(emitter, self, source);
  if (isa<MetaclassType>(source->type)) return self;
  llvm::Value* address =
      object ? emitter.CreateInBoundsPtrAdd(self, emitter.wide(object->tableField->offset)) : self;
  llvm::Value* table = emitter.CreateAlignedLoad(emitter.getPtrTy(), address, llvm::Align(1), "table");
  if (object && emitter.checksAt(source->span.begin).nil)
    check(emitter, emitter.CreateIsNotNull(table),
          {Fault::NotConstructed, source->span.begin, quote(emitter, source), quoteText(toText(object))});
  return table;
}

llvm::Value* emitSelf(Emitter& emitter, const Expr* self) {
  return self->type->refersToObject() ? emitValue(emitter, self) : emitAddress(emitter, self);
}

// A method that is not virtual may be called on nil, and test `Self`. The library has no checks of its own,
// so its methods are checked here, except for `Free` and constructors.
void checkReceiver(Emitter& emitter, const RoutineExpr* method, llvm::Value* self) {
  const Routine* routine = method->routine;
  const bool acceptsNil =
      routine->form == RoutineForm::Constructor || routine->spelling.equals_insensitive("Free");
  if (emitter.state.isForeign(routine) && !acceptsNil)
    checkHasInstance(emitter, self, method->self);
  else
    checkNotDisposed(emitter, self, method->self);
}

}  // namespace

// The word before an interface's methods says how far into the instance the interface points.
BoundMethod emitMethod(Emitter& emitter, const RoutineExpr* method) {
  const Routine* routine = method->routine;
  llvm::Value* self = method->self ? emitSelf(emitter, method->self) : emitter.nil();
  if (!method->isVirtual() && method->self && isa<ClassType>(method->self->type))
    checkReceiver(emitter, method, self);
  if (!method->isVirtual()) return {emitter.state.functionOf(routine), self};
  llvm::Value* table = tableOf(emitter, self, method->self);
  const int64_t slot = routine->method.slot;
  if (!isa<InterfaceType>(routine->memberOf))
    return {wordOfTable(emitter, table, runtime::wordsBeforeMethods + slot, emitter.getPtrTy(),
                        routine->spelling),
            self};
  llvm::Value* offset = wordOfTable(emitter, table, -1, emitter.getInt64Ty(), "offset");
  return {wordOfTable(emitter, table, slot, emitter.getPtrTy(), routine->spelling),
          emitter.CreatePtrAdd(self, emitter.CreateNeg(offset), "instance")};
}

llvm::Value* emitMethodValue(Emitter& emitter, const RoutineExpr* method) {
  const auto [code, self] = emitMethod(emitter, method);
  llvm::Value* pair = llvm::PoisonValue::get(emitter.typeOf(method->type));
  return emitter.CreateInsertValue(emitter.CreateInsertValue(pair, code, 0), self, 1);
}

// An object's table is nil until its constructor has run, which `TypeOf` may ask about.
llvm::Value* emitTableOf(Emitter& emitter, const Expr* instance) {
  llvm::Value* self = emitSelf(emitter, instance);
  const auto* object = dyn_cast<RecordType>(instance->type);
  if (!object) return tableOf(emitter, self, instance);
  return emitter.CreateAlignedLoad(
      emitter.getPtrTy(), emitter.CreateInBoundsPtrAdd(self, emitter.wide(object->tableField->offset)),
      llvm::Align(1), "table");
}

void checkHasInstance(Emitter& emitter, llvm::Value* reference, const Expr* source) {
  const Position position = source->span.begin;
  if (emitter.checksAt(position).nil && !llvm::isa<llvm::GlobalValue>(reference))
    check(emitter, emitter.CreateIsNotNull(reference),
          {Fault::NilInstance, position, quoteReference(emitter, source), quoteText(toText(source->type))});
  if (!isa<MetaclassType>(source->type)) checkNotDisposed(emitter, reference, source);
}

}  // namespace pasc
