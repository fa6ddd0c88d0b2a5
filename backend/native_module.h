// An LLVM module for this machine, and its way from IR to an output or a running program.
#pragma once

#include <llvm/ADT/ArrayRef.h>
#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>
#include <llvm/Support/MemoryBuffer.h>

#include <memory>
#include <string>

#include "backend/options.h"

namespace llvm {
class LLVMContext;
class Module;
class TargetMachine;
}  // namespace llvm

namespace pasc {

// Fill ir(), call finish(), and then either emit() or run(), once: making machine code alters the IR.
class NativeModule {
public:
  static llvm::Expected<std::unique_ptr<NativeModule>> create(llvm::StringRef name, OptLevel level);

  NativeModule(llvm::StringRef name, OptLevel level, std::unique_ptr<llvm::TargetMachine> machine);
  ~NativeModule();

  // Empty at first, but for the host's triple and data layout.
  llvm::Module& ir() { return *module; }

  // Verifies the IR, and optimises it.
  llvm::Error finish();

  // The bytes of the output file. An executable includes the run-time library.
  llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> emit(OutputFormat format);

  // Calls the module's `main` in this process. The first argument is the program's name.
  llvm::Expected<int> run(llvm::ArrayRef<std::string> arguments);

private:
  llvm::Error write(OutputFormat format, llvm::raw_pwrite_stream& out);

  OptLevel level;
  std::unique_ptr<llvm::TargetMachine> machine;
  std::unique_ptr<llvm::LLVMContext> context;
  std::unique_ptr<llvm::Module> module;
};

}  // namespace pasc
