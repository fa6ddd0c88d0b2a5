#include "codegen/codegen.h"

#include "codegen/debug/info.h"
#include "codegen/module/entry_point.h"
#include "codegen/module/routines.h"

namespace pasc {
namespace {

constexpr Position longestBodyToCopy = 500;  // In characters of source text.
constexpr unsigned largestToAbsorb = 100;    // In instructions.

void emitWaitingRoutines(ModuleState& state, size_t instructions) {
  for (size_t size = 0; size < instructions && state.inventory.hasWaitingRoutines();) {
    const Routine* routine = state.inventory.nextRoutine();
    emitRoutine(state, routine);
    size += state.functionOf(routine)->getInstructionCount();
  }
}

bool isWorthInlining(const Routine* routine) {
  const Span body = routine->block->body->span;
  return !routine->isOutermost() && body.end - body.begin <= longestBodyToCopy;
}

// Copies small routines of other parts into this one, so that they can be inlined here too.
void copySmallRoutines(ModuleState& state, size_t instructions) {
  for (size_t index = 0, size = 0; size < instructions && index < state.routines().size(); ++index) {
    const Routine* routine = state.routines()[index];
    llvm::Function* function = state.functionOf(routine);
    if (!function->isDeclaration() || !isWorthInlining(routine)) continue;
    emitRoutine(state, routine);
    function->setLinkage(llvm::Function::AvailableExternallyLinkage);
    size += function->getInstructionCount();
  }
}

// LLVM inlines an internal function that has one caller whatever its size, and then optimises it once more.
bool isCostlyToAbsorb(const llvm::GlobalObject& object) {
  const auto* function = llvm::dyn_cast<llvm::Function>(&object);
  return function && function->hasOneUse() && function->getInstructionCount() > largestToAbsorb;
}

}  // namespace

CodeGenerator::CodeGenerator(const Program& program, const SourceManager& sources, const CheckMap& checks,
                             CodegenOptions options)
    : whole(new ProgramState{program, sources, checks, options}) {}

CodeGenerator& CodeGenerator::operator=(CodeGenerator&& other) noexcept = default;
CodeGenerator::~CodeGenerator() = default;

void CodeGenerator::generatePart(llvm::Module& module, size_t instructions) {
  module.setSourceFileName(whole->sources.first().name);
  // The back end then makes no promise about the run-time library.
  if (whole->program.hooksRuntime) module.addModuleFlag(llvm::Module::Max, "pasc.hooks-runtime", 1);
  std::optional<DebugInfo> debugInfo;
  if (whole->options.hasDebugInfo)
    debugInfo.emplace(module, whole->sources, whole->program.target, whole->options.isOptimized);
  ModuleState state(*whole, module, debugInfo ? &*debugInfo : nullptr);
  if (partCount++ == 0) mentionRoots(state);
  emitWaitingRoutines(state, instructions);
  if (state.options.isOptimized) copySmallRoutines(state, instructions / 2);
  hasEntryPoint = !state.inventory.hasWaitingRoutines();
  if (hasEntryPoint) emitEntryPoint(state);
  if (debugInfo) debugInfo->finish();
}

void CodeGenerator::internalize(llvm::Module& part) const {
  for (llvm::GlobalObject& object : part.global_objects()) {
    if (!object.hasHiddenVisibility() || object.isDeclarationForLinker()) continue;
    if (whole->inventory.isShared(object.getName()) || (partCount > 1 && isCostlyToAbsorb(object))) continue;
    object.setLinkage(llvm::GlobalValue::InternalLinkage);
  }
}

uint64_t CodeGenerator::sizeOfGlobals() const { return whole->inventory.sizeOfGlobals(); }

}  // namespace pasc
