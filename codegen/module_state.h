// What the routines of one LLVM module share. Each thing is made when it is first asked for,
// so a program pays only for what it can reach.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/Module.h>

#include <deque>
#include <map>

#include "ast/program.h"
#include "codegen/codegen.h"
#include "codegen/constant_pool.h"
#include "codegen/sites.h"
#include "source/checks.h"

namespace pasc {

// The part of a routine's activation that its nested routines reach through their static link:
// its own link, and then the variables that they use.
struct FrameLayout {
  llvm::StructType* type = nullptr;
  llvm::DenseMap<const Variable*, unsigned> fields;
};

class ModuleState {
public:
  ModuleState(const Program& program, const SourceManager& sources, const CheckMap& checks,
              llvm::Module& module, CodegenOptions options)
      : program(program),
        options(options),
        sources(sources),
        checks(checks),
        module(module),
        sites(sources),
        constants(module) {}

  // Each declares its thing, and queues its body or initial value.
  llvm::Function* functionOf(const Routine* routine);
  llvm::Constant* globalOf(const Variable* variable);
  // Null when the queue is empty.
  const Routine* nextRoutine();
  const Stmt* nextInitializer();
  llvm::ArrayRef<const Variable*> managedGlobals() const { return managed; }

  bool recordsCalls() const { return checks.initial().index; }
  // Whether its code is not the user's.
  bool isForeign(const Routine* routine) const {
    return routine->isExternal() || sources.isInLibrary(routine->declaration.begin);
  }

  const FrameLayout& frameOf(const Routine* routine);
  llvm::Function* defineProcedure(llvm::StringRef name);

  // A function of the run-time library or of C, with the signature that these arguments call for.
  llvm::FunctionCallee external(llvm::StringRef name, llvm::Type* result,
                                llvm::ArrayRef<llvm::Value*> arguments);

  const Program& program;
  const CodegenOptions options;
  const SourceManager& sources;
  const CheckMap& checks;
  llvm::Module& module;
  SiteTable sites;
  ConstantPool constants;

private:
  llvm::Function* declare(llvm::FunctionType* type, llvm::GlobalValue::LinkageTypes linkage,
                          const llvm::Twine& name);
  llvm::Function* declareExternal(llvm::FunctionType* type, llvm::StringRef name);

  llvm::DenseMap<const Routine*, llvm::Function*> functions;
  llvm::DenseMap<const Variable*, llvm::Constant*> globals;
  std::deque<const Routine*> routineQueue;
  std::deque<const Stmt*> initializerQueue;
  std::vector<const Variable*> managed;
  std::map<const Routine*, FrameLayout> frames;
};

}  // namespace pasc
