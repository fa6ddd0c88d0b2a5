#include "codegen/expressions/calls.h"

#include "codegen/abi.h"
#include "codegen/checks/active_variants.h"
#include "codegen/checks/checks.h"
#include "codegen/checks/instances.h"
#include "codegen/checks/origins.h"
#include "codegen/checks/pinned_variables.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/control/c_calls.h"
#include "codegen/control/jumps.h"
#include "codegen/expressions/expressions.h"
#include "codegen/expressions/order.h"
#include "codegen/expressions/places.h"
#include "codegen/expressions/sequences.h"
#include "codegen/memory/frames.h"
#include "codegen/memory/lifetime.h"
#include "codegen/memory/temporaries.h"
#include "codegen/objects/methods.h"

namespace pasc {
namespace {

using Arguments = llvm::SmallVector<llvm::Value*, 8>;

// The address of a `var` argument. C and library units do not update shadow memory, so the variable is marked
// as defined here.
llvm::Value* emitReference(Emitter& emitter, const Variable* parameter, const Expr* argument,
                           const Expr* callee) {
  if (argument->type->is(TypeKind::OpenArray)) return emitElements(emitter, argument).data;
  llvm::Value* address = emitAddress(emitter, argument);
  checkIsWhole(emitter, address, argument);
  pin(emitter, address, argument);
  // A routine empties its `out` parameters itself, but cannot do so for one without a type.
  if (parameter->role == Role::OutParameter && parameter->type->is(TypeKind::Untyped) &&
      argument->type->is(TypeKind::Interface))
    release(emitter, address, argument->type);
  if (isa<RoutineExpr>(callee) && emitter.state.isForeign(cast<RoutineExpr>(callee)->routine))
    markDefined(emitter, address, argument->type);
  return address;
}

// One value for each argument, or two for an open array.
llvm::SmallVector<Arguments, 4> evaluateArguments(Emitter& emitter, const RoutineType& signature,
                                                  const CallExpr* call) {
  llvm::SmallVector<Arguments, 4> values(call->arguments.size());
  for (const size_t index : orderOfArguments(emitter.state.program, call->arguments)) {
    if (index < signature.parameters.size() && signature.parameters[index]->isByReference())
      values[index].push_back(
          emitReference(emitter, signature.parameters[index], call->arguments[index], call->callee));
    else
      emitArgument(emitter, call->arguments[index], values[index]);
  }
  return values;
}

llvm::Value* pieceAddress(Emitter& emitter, llvm::Value* record, size_t piece) {
  return piece == 0 ? record : emitter.CreateConstInBoundsGEP1_64(emitter.getInt64Ty(), record, piece);
}

// In the order that abi.h describes.
Arguments emitArguments(Emitter& emitter, const RoutineType& signature, const CallExpr* call) {
  const llvm::ArrayRef<Passing> passings = emitter.state.lower(signature, false).parameters;
  Arguments arguments;
  Arguments lengths;
  for (auto [index, value] : llvm::enumerate(evaluateArguments(emitter, signature, call))) {
    if (index < signature.parameters.size() && hasTrailingLength(signature.parameters[index]->type))
      lengths.push_back(value.pop_back_val());
    if (index < passings.size() && passings[index].way == Passing::Way::Pieces)
      loadPieces(emitter, value.front(), passings[index], arguments);
    else
      arguments.append(value);
  }
  if (!signature.isVariadic) arguments.append(lengths);
  return arguments;
}

llvm::CallInst* callWith(Emitter& emitter, const MachineSignature& signature, llvm::Value* code,
                         const Arguments& arguments, const CallLabel& label) {
  llvm::CallInst* call = emitter.CreateCall(signature.type, code, arguments, label);
  call->setAttributes(signature.attributes);
  return call;
}

bool entersLibrary(const ModuleState& state, const Routine* routine, Position call) {
  return !routine->isExternal() && state.isForeign(routine) && !state.sources.isInLibrary(call);
}

// The chain of calls holds only those that the user wrote, of routines that the user wrote.
CallLabel labelOf(Emitter& emitter, const CallExpr* call) {
  ModuleState& state = emitter.state;
  const auto* named = dyn_cast<RoutineExpr>(call->callee);
  if (state.options.omitsRecursion && named && named->routine == emitter.routine) return {};
  if (!state.recordsCalls() || state.sources.isInLibrary(call->span.begin) ||
      (named && state.isForeign(named->routine)))
    return emitter.emptyLabel();
  const llvm::StringRef name = named ? named->routine->spelling : state.sources.text(call->callee->span);
  return {llvm::OperandBundleDef("deopt", emitter.getInt32(state.sites.add(call->span.begin, name)))};
}

// An error inside the library is reported at the user's call of it.
void noteCallSite(Emitter& emitter, const CallExpr* call) {
  const auto* named = dyn_cast<RoutineExpr>(call->callee);
  if (named && entersLibrary(emitter.state, emitter.state.definitionOf(named->routine), call->span.begin))
    emitter.CreateStore(siteAt(emitter, call->span.begin), emitter.runtimeVariable(Runtime::pas_call_site));
}

llvm::Value* callDirectly(Emitter& emitter, const Routine* routine, Arguments arguments,
                          const CallLabel& label) {
  if (routine->isNested()) arguments.push_back(frameOf(emitter, routine->parent));
  return callWith(emitter, emitter.state.lower(routine), emitter.state.functionOf(routine), arguments,
                  routine->isExternal() ? CallLabel() : label);
}

// Only a nested routine takes a link, so that all others have the signature that C would give them.
llvm::Value* callClosure(Emitter& emitter, llvm::Value* closure, const RoutineType& signature,
                         Arguments arguments, const CallLabel& label) {
  llvm::Value* code = emitter.CreateExtractValue(closure, 0, "code");
  llvm::Value* link = emitter.CreateExtractValue(closure, 1, "link");
  llvm::BasicBlock* outer = emitter.newBlock("call.outer");
  llvm::BasicBlock* nested = emitter.newBlock("call.nested");
  llvm::BasicBlock* done = emitter.newBlock("call.end");
  emitter.CreateCondBr(emitter.CreateIsNull(link), outer, nested);
  emitter.enter(outer);
  llvm::Value* outerResult = callWith(emitter, emitter.state.lower(signature, false), code, arguments, label);
  emitter.CreateBr(done);
  emitter.enter(nested);
  arguments.push_back(link);
  llvm::Value* nestedResult = callWith(emitter, emitter.state.lower(signature, true), code, arguments, label);
  emitter.enter(done);
  if (outerResult->getType()->isVoidTy()) return outerResult;
  llvm::PHINode* result = emitter.CreatePHI(outerResult->getType(), 2);
  result->addIncoming(outerResult, outer);
  result->addIncoming(nestedResult, nested);
  return result;
}

// What is called. A routine that is known now is called directly, and needs no `code`.
struct Callee {
  const Routine* routine = nullptr;
  llvm::Value* code = nullptr;
  llvm::Value* self = nullptr;
};

Callee emitCallee(Emitter& emitter, const Expr* callee) {
  const auto* named = dyn_cast<RoutineExpr>(callee);
  if (named && !named->self) return {emitter.state.definitionOf(named->routine)};
  if (named) {
    const auto [code, self] = emitMethod(emitter, named);
    return {named->isVirtual() ? nullptr : named->routine, code, self};
  }
  Callee value{.code = emitValue(emitter, callee)};
  if (isMethod(callee->type))
    value = {nullptr, emitter.CreateExtractValue(value.code, 0, "code"),
             emitter.CreateExtractValue(value.code, 1, "self")};
  if (!cast<RoutineType>(callee->type)->isClosure) checkNotNil(emitter, value.code, callee, Fault::NilCall);
  return value;
}

// Free Pascal finds the instance first if that takes a call, and otherwise last.
bool isFoundFirst(const Expr* callee) { return isa<RoutineExpr>(callee) && containsCall(callee); }

llvm::Value* callIndirectly(Emitter& emitter, llvm::Value* value, const RoutineType& signature,
                            const Arguments& arguments, const CallLabel& label) {
  if (signature.isClosure) return callClosure(emitter, value, signature, arguments, label);
  return callWith(emitter, emitter.state.lower(signature, false), value, arguments, label);
}

bool mayEnterC(const ModuleState& state, const Routine* routine, const RoutineType& signature) {
  return routine ? routine->isExternal() && !state.sources.isInLibrary(routine->declaration.begin)
                 : signature.isCdecl && !signature.self;
}

void keepResult(Emitter& emitter, const RoutineType& signature, llvm::Value* result, llvm::Value* temporary) {
  if (signature.result->isCounted()) return storeOwned(emitter, result, temporary);
  if (signature.result->is(TypeKind::Interface)) {
    release(emitter, temporary, signature.result);
    return emitter.store(result, temporary, signature.result);
  }
  Arguments pieces;
  for (const size_t index : llvm::seq(emitter.state.lower(signature, false).result.pieces.size()))
    pieces.push_back(emitter.CreateExtractValue(result, index));
  storePieces(emitter, pieces, temporary);
}

}  // namespace

llvm::Value* emitCall(Emitter& emitter, const CallExpr* call) {
  const auto& signature = *cast<RoutineType>(call->callee->type);
  const Position position = call->span.begin;
  const PinScope pins(emitter);

  Callee callee = isFoundFirst(call->callee) ? emitCallee(emitter, call->callee) : Callee();
  Arguments arguments = emitArguments(emitter, signature, call);
  if (!isFoundFirst(call->callee)) callee = emitCallee(emitter, call->callee);
  if (callee.self) arguments.insert(arguments.begin(), callee.self);
  llvm::Value* kept = yieldsTemporary(call) ? ownedTemporary(emitter, call->type) : nullptr;
  if (isReturnedInMemory(signature.result)) {
    if (!runsOperators(emitter, call->type)) release(emitter, kept, call->type);
    arguments.insert(arguments.begin(), kept);
  }
  const Routine* routine = callee.routine;
  const CallLabel label = labelOf(emitter, call);
  noteCallSite(emitter, call);
  const auto perform = [&] {
    return routine ? callDirectly(emitter, routine, arguments, label)
                   : callIndirectly(emitter, callee.code, signature, arguments, label);
  };
  llvm::Value* result = mayEnterC(emitter.state, routine, signature) ? callIntoC(emitter, perform)
                                                                     : noteIfFrees(emitter, call, perform);
  noteOriginOfResult(emitter, routine, result, position);
  if (kept) keepResult(emitter, signature, result, kept);
  if (kept && !call->type->isManaged) markDefined(emitter, kept, call->type);
  if (!routine || !routine->isExternal()) emitUnwindTest(emitter);
  noteIfCreates(emitter, call, result);
  if (routine && routine->checksIo && emitter.checksAt(position).io) checkPendingFault(emitter, position);
  return kept ? kept : result;
}

llvm::Value* emitClosure(Emitter& emitter, const Expr* routine, const Type* type) {
  llvm::Value* closure = emitter.CreateInsertValue(llvm::Constant::getNullValue(emitter.typeOf(type)),
                                                   emitValue(emitter, routine), 0);
  const auto* named = dyn_cast<RoutineExpr>(routine);
  return named && named->routine->isNested()
             ? emitter.CreateInsertValue(closure, frameOf(emitter, named->routine->parent), 1)
             : closure;
}

void emitArgument(Emitter& emitter, const Expr* argument, llvm::SmallVectorImpl<llvm::Value*>& arguments) {
  if (!argument->type->is(TypeKind::OpenArray)) return arguments.push_back(emitValue(emitter, argument));
  const auto [data, length] = emitElements(emitter, argument);
  arguments.append({data, length});
}

void loadPieces(Emitter& emitter, llvm::Value* record, const Passing& passing,
                llvm::SmallVectorImpl<llvm::Value*>& pieces) {
  for (const auto [index, type] : llvm::enumerate(passing.pieces))
    pieces.push_back(emitter.CreateAlignedLoad(type, pieceAddress(emitter, record, index), llvm::Align(1)));
}

void storePieces(Emitter& emitter, llvm::ArrayRef<llvm::Value*> pieces, llvm::Value* record) {
  for (const auto [index, piece] : llvm::enumerate(pieces))
    emitter.CreateAlignedStore(piece, pieceAddress(emitter, record, index), llvm::Align(1));
}

}  // namespace pasc
