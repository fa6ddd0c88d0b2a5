// Lowers a checked program to LLVM IR. It finds no errors: sema has found them all.
#pragma once

#include <limits>
#include <memory>

#include "ast/program.h"
#include "source/checks.h"
#include "source/source_manager.h"

namespace llvm {
class Module;
}

namespace pasc {

struct ProgramState;

struct CodegenOptions {
  bool isOptimized = false;  // What only the optimiser can use is left out otherwise.
  bool hasDebugInfo = false;
  bool omitsRecursion = false;  // The chain of calls leaves out those of a routine by itself, for speed.
  bool listsLeaks = false;      // It needs the bookkeeping of --checks=all.
};

// Makes the C function `main` and every routine that it can reach, as one module or as several parts to be
// linked. Parts share nothing of LLVM's, so each can have a context and a thread of its own.
class CodeGenerator {
public:
  static constexpr size_t unlimited = std::numeric_limits<size_t>::max();

  CodeGenerator(const Program& program, const SourceManager& sources, const CheckMap& checks,
                CodegenOptions options = {});
  CodeGenerator& operator=(CodeGenerator&& other) noexcept;
  ~CodeGenerator();

  // Adds routines to an empty module, whose target is set, until it has that many instructions or none is
  // left.
  void generatePart(llvm::Module& module, size_t instructions = unlimited);
  bool isDone() const { return hasEntryPoint; }

  // Once it is done: gives internal linkage to what no other part uses.
  void internalize(llvm::Module& part) const;
  uint64_t sizeOfGlobals() const;

private:
  std::unique_ptr<ProgramState> whole;
  size_t partCount = 0;
  bool hasEntryPoint = false;
};

}  // namespace pasc
