// Sets up the host target, verifies IR, and writes it out in each format.
#include "backend/native_module.h"

#include <llvm/Bitcode/BitcodeWriter.h>
#include <llvm/IR/LLVMContext.h>
#include <llvm/IR/LegacyPassManager.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/Verifier.h>
#include <llvm/MC/TargetRegistry.h>
#include <llvm/Support/SmallVectorMemoryBuffer.h>
#include <llvm/Support/TargetSelect.h>
#include <llvm/Target/TargetMachine.h>
#include <llvm/TargetParser/Host.h>

#include "backend/c_libraries.h"
#include "backend/call_chain.h"
#include "backend/jit.h"
#include "backend/linker.h"
#include "backend/optimizer.h"

namespace pasc {
namespace {

// At None, LLVM picks FastISel and its fast register allocator.
llvm::CodeGenOptLevel codeGenLevel(OptLevel level) {
  switch (level) {
    case OptLevel::O0: return llvm::CodeGenOptLevel::None;
    case OptLevel::O1: return llvm::CodeGenOptLevel::Less;
    case OptLevel::O2: return llvm::CodeGenOptLevel::Default;
    case OptLevel::O3: return llvm::CodeGenOptLevel::Aggressive;
  }
  llvm_unreachable("unknown optimisation level");
}

// Any processor of the host's family, so that executables can be copied to other machines.
llvm::StringRef baselineCpu(const llvm::Triple& triple) {
  return triple.getArch() == llvm::Triple::x86_64 ? "x86-64" : "generic";
}

llvm::Expected<std::unique_ptr<llvm::TargetMachine>> createHostMachine(OptLevel level) {
  llvm::InitializeNativeTarget();
  llvm::InitializeNativeTargetAsmPrinter();
  const llvm::Triple triple(llvm::sys::getProcessTriple());
  std::string problem;
  const llvm::Target* target = llvm::TargetRegistry::lookupTarget(triple, problem);
  if (target == nullptr) return llvm::createStringError("LLVM cannot compile for this machine: " + problem);

  llvm::TargetOptions options;
  options.MCOptions.AsmVerbose = true;
  // Position-independent code serves the JIT, which loads it anywhere, and every kind of link.
  return std::unique_ptr<llvm::TargetMachine>(target->createTargetMachine(
      triple, baselineCpu(triple), "", options, llvm::Reloc::PIC_, std::nullopt, codeGenLevel(level)));
}

llvm::Error writeMachineCode(llvm::Module& module, llvm::TargetMachine& machine, llvm::CodeGenFileType type,
                             llvm::raw_pwrite_stream& out) {
  llvm::legacy::PassManager passes;
  if (machine.addPassesToEmitFile(passes, out, nullptr, type))
    return llvm::createStringError("LLVM cannot write this kind of file for this machine");
  passes.run(module);
  return llvm::Error::success();
}

}  // namespace

llvm::Expected<std::unique_ptr<NativeModule>> NativeModule::create(llvm::StringRef name, OptLevel level) {
  auto machine = createHostMachine(level);
  if (!machine) return machine.takeError();
  return std::make_unique<NativeModule>(name, level, std::move(*machine));
}

NativeModule::NativeModule(llvm::StringRef name, OptLevel level, std::unique_ptr<llvm::TargetMachine> machine)
    : level(level),
      machine(std::move(machine)),
      context(std::make_unique<llvm::LLVMContext>()),
      module(std::make_unique<llvm::Module>(name, *context)) {
  module->setTargetTriple(this->machine->getTargetTriple());
  module->setDataLayout(this->machine->createDataLayout());
}

NativeModule::~NativeModule() = default;

llvm::Error NativeModule::finish() {
  std::string findings;
  llvm::raw_string_ostream out(findings);
  if (llvm::verifyModule(*module, &out)) {
    return llvm::createStringError(
        "the generated code is invalid; this is a fault of pasc, not of your program\n" +
        llvm::StringRef(findings).rtrim());
  }
  optimize(*module, *machine, level);
  linkCallChains(*module, level);
  return llvm::Error::success();
}

llvm::Expected<std::unique_ptr<llvm::MemoryBuffer>> NativeModule::emit(OutputFormat format) {
  llvm::SmallVector<char, 0> bytes;
  llvm::raw_svector_ostream out(bytes);
  if (llvm::Error error = write(format, out)) return error;
  if (format == OutputFormat::Executable) return linkExecutable(out.str(), librariesOf(*module));
  return std::make_unique<llvm::SmallVectorMemoryBuffer>(std::move(bytes), module->getName());
}

llvm::Expected<int> NativeModule::run(llvm::ArrayRef<std::string> arguments) {
  for (const std::string& library : librariesOf(*module))
    if (llvm::Error error = loadLibrary(library)) return error;
  auto object = emit(OutputFormat::Object);
  if (!object) return object.takeError();
  return runObject(std::move(*object), arguments);
}

llvm::Error NativeModule::write(OutputFormat format, llvm::raw_pwrite_stream& out) {
  switch (format) {
    case OutputFormat::Llvm: module->print(out, nullptr); return llvm::Error::success();
    case OutputFormat::Bitcode: llvm::WriteBitcodeToFile(*module, out); return llvm::Error::success();
    case OutputFormat::Assembly:
      return writeMachineCode(*module, *machine, llvm::CodeGenFileType::AssemblyFile, out);
    case OutputFormat::Object:
    case OutputFormat::Executable:
      return writeMachineCode(*module, *machine, llvm::CodeGenFileType::ObjectFile, out);
  }
  llvm_unreachable("unknown output format");
}

}  // namespace pasc
