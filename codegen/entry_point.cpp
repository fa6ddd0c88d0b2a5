#include "codegen/entry_point.h"

#include <llvm/ADT/StringSet.h>

#include "codegen/files.h"
#include "codegen/lifetime.h"
#include "codegen/routines.h"
#include "codegen/statements.h"
#include "codegen/tracking.h"

namespace pasc {
namespace {

using Routines = llvm::SmallVector<const Routine*>;

Routines unitBlocks(const Program& program, const Routine* Unit::* which) {
  Routines blocks;
  for (const Unit* unit : program.units) {
    bool isEmpty = true;
    forEachChild((unit->*which)->block->body, [&](const Stmt* child) {
      isEmpty = isEmpty && isa<SequenceStmt>(child) && cast<SequenceStmt>(child)->statements.empty();
    });
    if (!isEmpty) blocks.push_back(unit->*which);
  }
  return blocks;
}

// Gives globals their initial values, and runs each unit's initialization and then the program.
// Routines and initial values can each mention more of the other, so both are emitted here.
llvm::Function* emitStart(ModuleState& state) {
  Emitter emitter(state, state.program.main, state.defineProcedure("pas.start"));
  if (state.program.callsC)
    emitter.atEntry([&] { emitter.callExternal("pas_use_c_heap", emitter.getVoidTy(), {}); });
  if (isTracking(emitter))
    emitter.atEntry([&] { emitter.callExternal("pas_track_start", emitter.getVoidTy(), {}); });
  for (;;) {
    if (const Routine* routine = state.inventory.nextRoutine())
      emitRoutine(state, routine);
    else if (const Stmt* initializer = state.inventory.nextInitializer())
      emitStatement(emitter, initializer);
    else
      break;
  }
  emitter.enter(emitter.exit);
  releaseOwned(emitter);
  bindExternalFiles(emitter);
  if (isTrackingStrictly(emitter))
    for (const Variable* global : state.program.main->block->variables)
      if (global != state.program.main->pendingLabel && !global->type->isManaged)
        markUndefined(emitter, state.globalOf(global), global->type);
  for (const Routine* block : unitBlocks(state.program, &Unit::initialization))
    emitter.CreateCall(state.functionOf(block));
  emitter.CreateCall(state.functionOf(state.program.main));
  emitter.CreateRetVoid();
  return emitter.function;
}

// Null if there is nothing to do.
llvm::Constant* emitFinish(ModuleState& state) {
  const Routines finalizations = unitBlocks(state.program, &Unit::finalization);
  if (finalizations.empty() && state.inventory.managedGlobals().empty())
    return llvm::Constant::getNullValue(llvm::PointerType::get(state.module.getContext(), 0));
  Emitter emitter(state, state.program.main, state.defineProcedure("pas.finish"));
  for (const Routine* block : llvm::reverse(finalizations)) emitter.CreateCall(state.functionOf(block));
  for (const Variable* global : state.inventory.managedGlobals())
    release(emitter, state.globalOf(global), global->type);
  emitter.enter(emitter.exit);
  emitter.CreateRetVoid();
  return emitter.function;
}

// `main` hands the program to the run-time library, with the tables that describe its checks.
void emitMain(ModuleState& state, llvm::Function* start, llvm::Constant* finish) {
  llvm::IRBuilder<> builder(state.module.getContext());
  auto* type =
      llvm::FunctionType::get(builder.getInt32Ty(), {builder.getInt32Ty(), builder.getPtrTy()}, false);
  auto* main = llvm::Function::Create(type, llvm::Function::ExternalLinkage, "main", state.module);
  main->getArg(0)->setName("argc");
  main->getArg(1)->setName("argv");
  builder.SetInsertPoint(llvm::BasicBlock::Create(builder.getContext(), "entry", main));
  llvm::Value* const arguments[] = {main->getArg(0),
                                    main->getArg(1),
                                    start,
                                    state.sites.emitSites(state.module),
                                    state.sites.emitStrings(state.module),
                                    builder.getInt32(state.program.followsIsoFileRules ? 1 : 0),
                                    finish};
  builder.CreateRet(
      builder.CreateCall(state.external("pas_main", builder.getInt32Ty(), arguments), arguments));
}

// The back end links what this metadata names. The C library and its mathematics are always there.
void listLibraries(const Program& program, llvm::Module& module) {
  llvm::LLVMContext& context = module.getContext();
  llvm::StringSet<> listed{"c", "m"};
  for (const std::string& library : program.libraries)
    if (listed.insert(library).second)
      module.getOrInsertNamedMetadata("pasc.libraries")
          ->addOperand(llvm::MDNode::get(context, llvm::MDString::get(context, library)));
}

}  // namespace

void mentionOutermostBlocks(ModuleState& state) {
  state.functionOf(state.program.main);
  for (const auto which : {&Unit::initialization, &Unit::finalization})
    for (const Routine* block : unitBlocks(state.program, which)) state.functionOf(block);
}

void emitEntryPoint(ModuleState& state) {
  llvm::Function* start = emitStart(state);
  emitMain(state, start, emitFinish(state));
  listLibraries(state.program, state.module);
}

}  // namespace pasc
