#include "codegen/checks/checks.h"

#include <llvm/ADT/StringExtras.h>

#include "codegen/control/jumps.h"
#include "source/diagnostics.h"
#include "symtab/describe.h"

namespace pasc {
namespace {

struct FaultKind {
  uint32_t status;
  llvm::StringRef message;
};

constexpr FaultKind faults[] = {
#define FAULT(id, status, message) {status, message},
#include "codegen/checks/faults.def"
};

llvm::Value* asBits(Emitter& emitter, llvm::Value* value) {
  if (!value->getType()->isFloatingPointTy()) return value;
  return emitter.CreateBitCast(emitter.CreateFPCast(value, emitter.getDoubleTy()), emitter.getInt64Ty());
}

}  // namespace

void emitFailure(Emitter& emitter, const Failure& failure) {
  const auto [status, message] = faults[static_cast<size_t>(failure.fault)];
  const uint32_t site =
      emitter.state.sites.add(failure.position, fillSlots(message, {failure.first, failure.second}), status);
  llvm::Value* unused = llvm::PoisonValue::get(emitter.getInt64Ty());
  llvm::Value* arguments[] = {emitter.getInt32(site), unused, unused, unused};
  for (const auto [index, value] : llvm::enumerate(failure.values))
    arguments[index + 1] = asBits(emitter, value);
  llvm::CallInst* call = emitter.callReporting(Runtime::pas_fail, arguments);
  call->addFnAttr(llvm::Attribute::Cold);
  if (emitter.state.program.catches) {
    emitter.CreateBr(emitter.unwind);
  } else {
    call->setDoesNotReturn();
    emitter.CreateUnreachable();
  }
}

void check(Emitter& emitter, llvm::Value* holds, const Failure& failure) {
  check(emitter, holds, [&] { return failure; });
}

void check(Emitter& emitter, llvm::Value* holds, llvm::function_ref<Failure()> describe) {
  if (holds == emitter.getTrue()) return;
  llvm::BasicBlock* failed = emitter.newBlock("check.failed");
  llvm::BasicBlock* passed = emitter.newBlock("check.passed");
  emitter.CreateCondBr(holds, passed, failed);
  emitter.enter(failed);
  emitFailure(emitter, describe());
  emitter.enter(passed);
}

llvm::Value* siteAt(Emitter& emitter, Position position) {
  return emitter.getInt32(emitter.state.sources.isInLibrary(position) ? UINT32_MAX
                                                                      : emitter.state.sites.add(position));
}

void checkRange(Emitter& emitter, llvm::Value* value, const OrdinalType* to, const OrdinalType* from,
                Position position) {
  const Interval allowed = to == from ? to->range : to->range.intersection(from->storageRange());
  check(emitter, emitter.isWithin(value, allowed),
        {Fault::Range, position, placeholderFor(from), quoteRange(to->range, from), {value}});
}

void checkNotNil(Emitter& emitter, llvm::Value* pointer, const Expr* source, Fault fault) {
  if (emitter.checksAt(source->span.begin).nil)
    check(emitter, emitter.CreateIsNotNull(pointer), {fault, source->span.begin, quote(emitter, source)});
}

void checkPendingFault(Emitter& emitter, Position position) {
  emitter.callReporting(Runtime::pas_check, siteAt(emitter, position));
  if (emitter.state.program.catches) emitUnwindTest(emitter);
}

std::string placeholderFor(const OrdinalType* type) {
  if (type->is(TypeKind::Integer)) return type->isSigned() ? "%d" : (type->size == 8 ? "%u" : "%d");
  return type->is(TypeKind::Char) ? "%c" : "%(" + listEnumerators(type) + ")";
}

std::string quoteText(llvm::StringRef text) { return llvm::join(llvm::split(text, '%'), "%%"); }

std::string quoteRange(Interval range, const OrdinalType* type) {
  return quoteText(describeRange(range, type));
}

std::string quote(const Emitter& emitter, const Expr* expr) {
  return quoteText(abridge(emitter.state.sources.text(expr->span)));
}

// An implicit `Self` has the span of the member that is selected from it, so a variable goes by its own name.
std::string quoteReference(const Emitter& emitter, const Expr* reference) {
  const auto* entire = dyn_cast<VariableExpr>(reference);
  const bool isNamed =
      entire && entire->variable->role != Role::Alias && entire->variable->role != Role::Temporary;
  return isNamed ? toText(entire->variable) : quote(emitter, reference);
}

}  // namespace pasc
