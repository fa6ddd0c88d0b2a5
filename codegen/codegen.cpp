#include "codegen/codegen.h"

#include "codegen/routines.h"

namespace pasc {
namespace {

// `main` hands the program to the run-time library, with the tables that describe its checks.
void emitEntryPoint(ModuleState& state, llvm::Function* body) {
  llvm::IRBuilder<> builder(state.module.getContext());
  auto* type =
      llvm::FunctionType::get(builder.getInt32Ty(), {builder.getInt32Ty(), builder.getPtrTy()}, false);
  auto* main = llvm::Function::Create(type, llvm::Function::ExternalLinkage, "main", state.module);
  main->getArg(0)->setName("argc");
  main->getArg(1)->setName("argv");
  builder.SetInsertPoint(llvm::BasicBlock::Create(builder.getContext(), "entry", main));
  llvm::Value* const arguments[] = {main->getArg(0),
                                    main->getArg(1),
                                    body,
                                    state.sites.emitSites(state.module),
                                    state.sites.emitStrings(state.module),
                                    builder.getInt32(state.program.followsIsoFileRules ? 1 : 0)};
  builder.CreateRet(
      builder.CreateCall(state.external("pas_main", builder.getInt32Ty(), arguments), arguments));
}

}  // namespace

void generateProgram(const Program& program, const SourceManager& sources, Checks checks,
                     llvm::Module& module) {
  module.setSourceFileName(sources.fileAt(program.main->block->body->span.begin).name);
  ModuleState state(program, sources, checks, module);
  llvm::Function* body = state.functionOf(program.main);
  while (const Routine* routine = state.nextToEmit()) emitRoutine(state, routine);
  emitEntryPoint(state, body);
}

}  // namespace pasc
