// What the routines of one LLVM module share. Each thing is made when it is first asked for,
// so a program pays only for what it can reach.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/IR/Module.h>

#include <map>

#include "ast/program.h"
#include "codegen/abi.h"
#include "codegen/checks/sites.h"
#include "codegen/codegen.h"
#include "codegen/module/constant_pool.h"
#include "codegen/module/inventory.h"
#include "codegen/module/runtime_library.h"
#include "source/checks.h"

namespace pasc {

class DebugInfo;

// The part of a routine's activation that its nested routines reach through their static link:
// its own link, and then the variables that they use.
struct FrameLayout {
  llvm::StructType* type = nullptr;
  llvm::DenseMap<const Variable*, unsigned> fields;
};

// What outlasts each module of a program.
struct ProgramState {
  const Program& program;
  const SourceManager& sources;
  const CheckMap& checks;
  CodegenOptions options;
  SiteTable sites{sources};
  Inventory inventory;
};

class ModuleState {
public:
  ModuleState(ProgramState& whole, llvm::Module& module, DebugInfo* debugInfo)
      : program(whole.program),
        options(whole.options),
        sources(whole.sources),
        checks(whole.checks),
        module(module),
        sites(whole.sites),
        inventory(whole.inventory),
        constants(*this),
        debugInfo(debugInfo) {}

  // Each declares its thing, and adds it to the inventory.
  llvm::Function* functionOf(const Routine* routine);
  llvm::Constant* globalOf(const Variable* variable);
  // The routines in Pascal that this module defines or uses, in the order of their first mention.
  llvm::ArrayRef<const Routine*> routines() const { return mentioned; }

  bool recordsCalls() const { return checks.initial().index; }
  // Whether its code is not the user's.
  bool isForeign(const Routine* routine) const {
    return routine->isExternal() || sources.isInLibrary(routine->declaration.begin);
  }

  // The routine that runs when this one is called: for an external heading, perhaps one with a public name.
  const Routine* definitionOf(const Routine* routine) const;

  const FrameLayout& frameOf(const Routine* routine);
  const MachineSignature& lower(const RoutineType& signature, bool takesLink);
  const MachineSignature& lower(const Routine* routine) {
    return lower(routine->signature(), routine->isNested());
  }
  llvm::Function* defineProcedure(llvm::StringRef name);

  llvm::FunctionCallee functionOf(Runtime routine);

  const Program& program;
  const CodegenOptions options;
  const SourceManager& sources;
  const CheckMap& checks;
  llvm::Module& module;
  SiteTable& sites;
  Inventory& inventory;
  ConstantPool constants;
  llvm::DenseMap<const OwnerType*, llvm::Constant*> classTables;
  DebugInfo* const debugInfo;  // Null unless it is asked for.

private:
  llvm::Function* declare(llvm::FunctionType* type, llvm::GlobalValue::LinkageTypes linkage,
                          const llvm::Twine& name);
  llvm::Function* declareExternal(llvm::FunctionType* type, llvm::StringRef name);

  llvm::DenseMap<const Routine*, llvm::Function*> functions;
  llvm::DenseMap<const Variable*, llvm::Constant*> globals;
  std::vector<const Routine*> mentioned;
  std::map<const Routine*, FrameLayout> frames;
  std::map<std::pair<const RoutineType*, bool>, MachineSignature> signatures;
};

}  // namespace pasc
