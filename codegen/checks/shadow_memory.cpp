#include "codegen/checks/shadow_memory.h"

#include "codegen/checks/checks.h"
#include "codegen/memory/frames.h"

namespace pasc {
namespace {

// A larger variable is not checked, so that its shadow costs no memory.
constexpr uint64_t largestShadowed = uint64_t{16} << 20;

llvm::Value* shadowOf(Emitter& emitter, llvm::Value* address) {
  if (!emitter.shadow.first)
    emitter.atEntry([&] {
      emitter.shadow = {emitter.loadRuntime(Runtime::pas_shadow),
                        emitter.loadRuntime(Runtime::pas_shadow_mask)};
    });
  const auto [base, mask] = emitter.shadow;
  return emitter.CreatePtrAdd(
      base, emitter.CreateAnd(emitter.CreatePtrToInt(address, emitter.getInt64Ty()), mask), "shadow");
}

llvm::Value* markAt(Emitter& emitter, llvm::Value* address) {
  return emitter.CreateLoad(emitter.getInt8Ty(), shadowOf(emitter, address));
}

// Off in a program that writes untyped memory, as FillChar does: such a write would leave the old marks in
// place.
bool shadowsValues(const Emitter& emitter) {
  return usesShadowMemory(emitter) && !emitter.state.program.writesUntyped;
}

bool isChecked(const Emitter& emitter, const Expr* expr) {
  return emitter.checksAt(expr->span.begin).bookkeeping;
}

// Whether reads of it can be checked. Strings and temporaries cannot, because the run-time library writes
// them without marking them. Nor can a cast, which may read padding.
bool hasShadow(const Expr* variable) {
  if (const auto* entire = dyn_cast<VariableExpr>(variable)) return entire->variable->role != Role::Temporary;
  if (const auto* indexed = dyn_cast<IndexExpr>(variable))
    return !indexed->array->type->isString() && hasShadow(indexed->array);
  if (const auto* selected = dyn_cast<FieldExpr>(variable)) return hasShadow(selected->record);
  return isa<DereferenceExpr>(variable);
}

}  // namespace

void mark(Emitter& emitter, llvm::Value* address, llvm::Value* size, Mark mark) {
  if (shadowsValues(emitter))
    emitter.callRuntime(Runtime::pas_mark, {address, size, emitter.getInt32(static_cast<uint32_t>(mark))});
}

void markDefined(Emitter& emitter, llvm::Value* address, const Type* type) {
  if (!shadowsValues(emitter)) return;
  if (isAggregate(type)) return mark(emitter, address, emitter.wide(type->size), Mark::Defined);
  emitter.CreateAlignedStore(emitter.getIntN(8 * type->size, 0), shadowOf(emitter, address), llvm::Align(1));
}

// Strings and other managed variables start empty, so they are never undefined.
void markUndefined(Emitter& emitter, llvm::Value* address, const Type* type) {
  const bool isGlobal = isa<llvm::GlobalVariable>(address);
  if (type->size > largestShadowed && isGlobal) return;
  const bool hasValue = type->isManaged || type->isString() || type->size > largestShadowed;
  mark(emitter, address, emitter.wide(type->size), hasValue ? Mark::Defined : Mark::Undefined);
}

llvm::Value* isDefined(Emitter& emitter, llvm::Value* address) {
  return emitter.CreateIsNull(markAt(emitter, address));
}

void checkDefined(Emitter& emitter, llvm::Value* address, const Expr* variable) {
  if (!shadowsValues(emitter) || isAggregate(variable->type) || variable->type->isManaged ||
      !hasShadow(variable) || !isChecked(emitter, variable))
    return;
  const Fault fault = isa<PointerType>(variable->type) ? Fault::UndefinedPointer : Fault::Undefined;
  check(emitter, isDefined(emitter, address),
        [&] { return Failure{fault, variable->span.begin, quote(emitter, variable)}; });
}

void checkElementsDefined(Emitter& emitter, llvm::Value* first, llvm::Value* size, const Expr* array) {
  if (!usesIsoShadowChecks(emitter) || isAggregate(cast<SequenceType>(array->type)->element) ||
      !hasShadow(array))
    return;
  llvm::Value* isMarked = emitter.callRuntime(Runtime::pas_is_marked, {first, size});
  check(emitter, emitter.CreateIsNull(isMarked),
        {Fault::UndefinedElement, array->span.begin, quote(emitter, array)});
}

void checkResultDefined(Emitter& emitter) {
  const Routine* routine = emitter.routine;
  const Position position = routine->declaration.begin;
  if (!routine->result || !shadowsValues(emitter) || isAggregate(routine->result->type) ||
      !emitter.checksAt(position).bookkeeping)
    return;
  check(emitter, isDefined(emitter, addressOf(emitter, routine->result)),
        {Fault::NoResult, position, routine->spelling.str()});
}

void checkNotDisposed(Emitter& emitter, llvm::Value* pointer, const Expr* source) {
  if (!usesShadowMemory(emitter) || !isChecked(emitter, source)) return;
  llvm::Value* isAlive =
      emitter.CreateICmpNE(markAt(emitter, pointer), emitter.getInt8(static_cast<uint8_t>(Mark::Disposed)));
  check(emitter, isAlive, [&] {
    if (!source->type->refersToObject())
      return Failure{Fault::Disposed, source->span.begin, quote(emitter, source)};
    return Failure{Fault::Freed,
                   source->span.begin,
                   quoteReference(emitter, source),
                   "",
                   {emitter.CreatePtrToInt(pointer, emitter.getInt64Ty())}};
  });
}

}  // namespace pasc
