// What the routines of one LLVM module share. Each thing is made when it is first asked for,
// so a program pays only for what it can reach.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/StringMap.h>
#include <llvm/IR/Module.h>

#include <deque>
#include <map>

#include "ast/program.h"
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
  ModuleState(const Program& program, const SourceManager& sources, Checks checks, llvm::Module& module)
      : program(program), sources(sources), checks(checks), module(module), sites(sources) {}

  // Declares the function, and queues its body.
  llvm::Function* functionOf(const Routine* routine);
  const Routine* nextToEmit();

  const FrameLayout& frameOf(const Routine* routine);
  llvm::Constant* globalOf(const Variable* variable);
  llvm::Constant* stringOf(llvm::StringRef text);
  // Set while a `goto` is on its way out of routines.
  llvm::Constant* unwindingFlag();

  // A function of the run-time library or of C, with the signature that these arguments call for.
  llvm::Function* external(llvm::StringRef name, llvm::Type* result, llvm::ArrayRef<llvm::Value*> arguments);

  const Program& program;
  const SourceManager& sources;
  const Checks checks;
  llvm::Module& module;
  SiteTable sites;

private:
  llvm::GlobalVariable* defineGlobal(llvm::Type* type, const llvm::Twine& name);

  llvm::DenseMap<const Routine*, llvm::Function*> functions;
  std::deque<const Routine*> queue;
  std::map<const Routine*, FrameLayout> frames;
  llvm::DenseMap<const Variable*, llvm::Constant*> globals;
  llvm::StringMap<llvm::Constant*> strings;
  llvm::Constant* unwinding = nullptr;
};

}  // namespace pasc
