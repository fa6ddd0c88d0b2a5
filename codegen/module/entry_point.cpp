#include "codegen/module/entry_point.h"

#include <llvm/ADT/StringSet.h>

#include "codegen/checks/reals.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/control/statements.h"
#include "codegen/expressions/files.h"
#include "codegen/memory/lifetime.h"
#include "codegen/memory/temporaries.h"
#include "codegen/module/routines.h"
#include "runtime/runtime.h"
#include "symtab/management.h"

namespace pasc {
namespace {

bool isEmpty(const Routine* block) { return isEmptyStatement(block->block->body); }

// Counts the units that have been initialized: only they are finalized, if the program ends early.
llvm::Constant* readyUnits(Emitter& emitter) {
  llvm::Module& module = emitter.state.module;
  constexpr llvm::StringRef name = "pas.ready.units";
  if (llvm::GlobalVariable* known = module.getNamedGlobal(name)) return known;
  return new llvm::GlobalVariable(module, emitter.getInt32Ty(), false, llvm::GlobalValue::InternalLinkage,
                                  emitter.getInt32(0), name);
}

void callClassRoutines(Emitter& emitter, llvm::ArrayRef<ClassRoutine> all, const Routine* block) {
  for (const auto [routine, outermost] : all)
    if (outermost == block) emitter.CreateCall(emitter.state.functionOf(routine));
}

bool needsFinishing(const Program& program, const Unit* unit) {
  return !isEmpty(unit->finalization) || llvm::any_of(program.classDestructors, [&](ClassRoutine each) {
    return each.outermost == unit->initialization;
  });
}

// Their operators run even if nothing uses them.
void mentionVariablesWithOperators(ModuleState& state, const Routine* outermost) {
  for (const Variable* global : outermost->block->variables)
    if (hasManagementOperators(global->type) && !global->overlay) state.globalOf(global);
}

// A variable that has an initial value keeps it.
void initializeGlobals(Emitter& emitter, const Routine* outermost) {
  for (const Variable* global : emitter.state.inventory.managedGlobals())
    if (runsOperators(emitter, global->type) && global->owner == outermost && !global->initializer &&
        !global->isByReference())
      initializeZeroed(emitter, emitter.state.globalOf(global), global->type);
}

// The operators of the program's own variables may need the units, so they run before those are finalized.
void releaseGlobals(Emitter& emitter, bool beforeUnits) {
  for (const Variable* global : emitter.state.inventory.managedGlobals()) {
    const bool hasOperators = runsOperators(emitter, global->type);
    if (hasOperators && global->isByReference()) continue;
    if (beforeUnits == (hasOperators && global->owner == emitter.state.program.main))
      release(emitter, emitter.state.globalOf(global), global->type);
  }
}

void emitInitializations(Emitter& emitter) {
  for (const auto [index, unit] : llvm::enumerate(emitter.state.program.units)) {
    initializeGlobals(emitter, unit->initialization);
    callClassRoutines(emitter, emitter.state.program.classConstructors, unit->initialization);
    if (!isEmpty(unit->initialization)) emitter.CreateCall(emitter.state.functionOf(unit->initialization));
    if (needsFinishing(emitter.state.program, unit))
      emitter.CreateStore(emitter.getInt32(index + 1), readyUnits(emitter), /*isVolatile=*/true);
  }
}

void emitFinalizations(Emitter& emitter) {
  const Program& program = emitter.state.program;
  const std::vector<const Unit*>& units = program.units;
  callClassRoutines(emitter, program.classDestructors, program.main);
  for (const size_t index : llvm::reverse(llvm::seq(units.size()))) {
    if (!needsFinishing(program, units[index])) continue;
    llvm::Value* count = emitter.CreateLoad(emitter.getInt32Ty(), readyUnits(emitter));
    emitter.emitIf(emitter.CreateICmpUGT(count, emitter.getInt32(index)), "finalize", [&] {
      if (!isEmpty(units[index]->finalization))
        emitter.CreateCall(emitter.state.functionOf(units[index]->finalization));
      callClassRoutines(emitter, program.classDestructors, units[index]->initialization);
    });
  }
}

// Gives globals their initial values, and runs each unit's initialization and then the program.
// Routines and initial values can each mention more of the other, so both are emitted here.
llvm::Function* emitStart(ModuleState& state) {
  Emitter emitter(state, state.program.main, state.defineProcedure("pas.start"));
  if (state.program.callsC) emitter.atEntry([&] { emitter.callRuntime(Runtime::pas_use_c_heap); });
  if (usesShadowMemory(emitter)) emitter.atEntry([&] { emitter.callRuntime(Runtime::pas_track_start); });
  if (state.options.listsLeaks) emitter.atEntry([&] { emitter.callRuntime(Runtime::pas_list_undisposed); });
  if (!state.checks.initial().realOperations) maskAllRealFaults(emitter);
  for (;;) {
    if (const Routine* routine = state.inventory.nextRoutine())
      emitRoutine(state, routine);
    else if (const Stmt* initializer = state.inventory.nextInitializer())
      emitStatement(emitter, initializer);
    else
      break;
  }
  emitter.enter(emitter.exit);
  releaseRemainingTemporaries(emitter);
  bindExternalFiles(emitter);
  if (usesIsoShadowChecks(emitter))
    for (const Variable* global : state.program.main->block->variables)
      if (global != state.program.main->pendingLabel && !global->type->isManaged)
        markUndefined(emitter, state.globalOf(global), global->type);
  emitInitializations(emitter);
  initializeGlobals(emitter, state.program.main);
  callClassRoutines(emitter, state.program.classConstructors, state.program.main);
  emitter.CreateCall(state.functionOf(state.program.main));
  emitter.CreateRetVoid();
  return emitter.function;
}

// Null if there is nothing to do.
llvm::Constant* emitFinish(ModuleState& state) {
  const auto needsNone = [](const Unit* unit) { return isEmpty(unit->finalization); };
  if (llvm::all_of(state.program.units, needsNone) && state.program.classDestructors.empty() &&
      state.inventory.managedGlobals().empty())
    return llvm::Constant::getNullValue(llvm::PointerType::get(state.module.getContext(), 0));
  Emitter emitter(state, state.program.main, state.defineProcedure("pas.finish"));
  releaseGlobals(emitter, /*beforeUnits=*/true);
  emitFinalizations(emitter);
  releaseGlobals(emitter, /*beforeUnits=*/false);
  emitter.enter(emitter.exit);
  emitter.CreateRetVoid();
  return emitter.function;
}

runtime::Conventions conventionsOf(const Program& program) {
  using enum runtime::Conventions;
  if (!program.followsIsoFileRules) return FreePascal;
  return program.isStandard ? Iso : LenientIso;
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
                                    builder.getInt32(static_cast<uint32_t>(conventionsOf(state.program))),
                                    finish};
  builder.CreateRet(builder.CreateCall(state.functionOf(Runtime::pas_main), arguments));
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

void mentionRoots(ModuleState& state) {
  if (state.program.hooksRuntime) {
    mentionVariablesWithOperators(state, state.program.main);
    for (const Unit* unit : state.program.units) mentionVariablesWithOperators(state, unit->initialization);
  }
  state.functionOf(state.program.main);
  for (const ClassRoutine& each :
       llvm::concat<const ClassRoutine>(state.program.classConstructors, state.program.classDestructors))
    state.functionOf(each.routine);
  for (const auto which : {&Unit::initialization, &Unit::finalization})
    for (const Unit* unit : state.program.units)
      if (!isEmpty(unit->*which)) state.functionOf(unit->*which);
}

void emitEntryPoint(ModuleState& state) {
  llvm::Function* start = emitStart(state);
  emitMain(state, start, emitFinish(state));
  listLibraries(state.program, state.module);
}

}  // namespace pasc
