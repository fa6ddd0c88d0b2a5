// Builds and runs the pass pipeline: LLVM's own for a program of ordinary size, and a short one for the parts
// of a large program.
#include "backend/optimizer.h"

#include <llvm/Passes/PassBuilder.h>
#include <llvm/Transforms/Scalar/SimplifyCFG.h>

#include "backend/check_hoisting.h"
#include "backend/recursion_unrolling.h"

namespace pasc {
namespace {

llvm::OptimizationLevel pipelineLevel(OptLevel level) {
  switch (level) {
    case OptLevel::O0: return llvm::OptimizationLevel::O0;
    case OptLevel::O1: return llvm::OptimizationLevel::O1;
    case OptLevel::O2: return llvm::OptimizationLevel::O2;
    case OptLevel::O3: return llvm::OptimizationLevel::O3;
  }
  llvm_unreachable("unknown optimisation level");
}

// The passes that trade size and compile time for speed start at O2.
llvm::PipelineTuningOptions tuningFor(OptLevel level) {
  const bool thorough = level >= OptLevel::O2;
  llvm::PipelineTuningOptions tuning;
  tuning.LoopUnrolling = thorough;
  tuning.LoopInterleaving = thorough;
  tuning.LoopVectorization = thorough;
  tuning.SLPVectorization = thorough;
  return tuning;
}

void addCheckHoisting(llvm::FunctionPassManager& passes) {
  passes.addPass(CheckHoisting());
  passes.addPass(llvm::SimplifyCFGPass());
}

// Each step once, and all inlining first, so that no code is optimised twice.
constexpr const char* shortPipeline =
    "function(sroa,simplifycfg),unroll-recursion,cgscc(inline),globaldce,"
    "function(sroa,early-cse,instcombine<no-verify-fixpoint>,simplifycfg,loop-mssa(licm,loop-rotate,licm),"
    "loop(indvars),"
    "early-cse<memssa>,hoist-checks,loop-vectorize,instcombine<no-verify-fixpoint>,simplifycfg)";

void registerOwnPasses(llvm::PassBuilder& builder) {
  builder.registerPipelineEarlySimplificationEPCallback(
      [](llvm::ModulePassManager& passes, auto&&...) { passes.addPass(RecursionUnrolling()); });
  builder.registerVectorizerStartEPCallback(
      [](llvm::FunctionPassManager& passes, auto&&...) { addCheckHoisting(passes); });
  builder.registerPipelineParsingCallback(
      [](llvm::StringRef name, llvm::ModulePassManager& passes, auto&&...) {
        if (name == "unroll-recursion") passes.addPass(RecursionUnrolling());
        return name == "unroll-recursion";
      });
  builder.registerPipelineParsingCallback(
      [](llvm::StringRef name, llvm::FunctionPassManager& passes, auto&&...) {
        if (name == "hoist-checks") addCheckHoisting(passes);
        return name == "hoist-checks";
      });
}

// What one part shares with another is hidden.
bool isPartOfLargeProgram(const llvm::Module& module) {
  return getenv("LEAN") ||
         llvm::any_of(module, [](const llvm::Function& function) { return function.hasHiddenVisibility(); });
}

llvm::ModulePassManager pipelineFor(llvm::PassBuilder& builder, const llvm::Module& module, OptLevel level) {
  if (level == OptLevel::O3 || !isPartOfLargeProgram(module))
    return builder.buildPerModuleDefaultPipeline(pipelineLevel(level));
  llvm::ModulePassManager passes;
  llvm::cantFail(
      builder.parsePassPipeline(passes, getenv("LEAN") && *getenv("LEAN") ? getenv("LEAN") : shortPipeline));
  return passes;
}

}  // namespace

void optimize(llvm::Module& module, llvm::TargetMachine& machine, OptLevel level) {
  if (level == OptLevel::O0) return;

  // Each manager refers to those before it, so they must be destroyed in the reverse of this order.
  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager callGraphs;
  llvm::ModuleAnalysisManager modules;

  llvm::PassBuilder builder(&machine, tuningFor(level));
  builder.registerLoopAnalyses(loops);
  builder.registerFunctionAnalyses(functions);
  builder.registerCGSCCAnalyses(callGraphs);
  builder.registerModuleAnalyses(modules);
  builder.crossRegisterProxies(loops, functions, callGraphs, modules);
  registerOwnPasses(builder);
  pipelineFor(builder, module, level).run(module, modules);
}

}  // namespace pasc
