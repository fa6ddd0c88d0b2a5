// Loads an object with ORC's linking layer, and calls its `main`.
#include "backend/jit.h"

#include <cxxabi.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ExecutionEngine/Orc/AbsoluteSymbols.h>
#include <llvm/ExecutionEngine/Orc/EPCDynamicLibrarySearchGenerator.h>
#include <llvm/ExecutionEngine/Orc/MapperJITLinkMemoryManager.h>
#include <llvm/ExecutionEngine/Orc/MemoryMapper.h>
#include <llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h>
#include <llvm/ExecutionEngine/Orc/SelfExecutorProcessControl.h>
#include <llvm/Support/Process.h>

#include <set>
#include <utility>

namespace pasc {
namespace {

namespace orc = llvm::orc;

// ORC clears zero-filled data by hand, which would touch every page of a huge global array. The pages
// of the one object that we load are fresh from the system, so they are passed off as already filled.
class FreshPageMapper : public orc::InProcessMemoryMapper {
public:
  using InProcessMemoryMapper::InProcessMemoryMapper;

  void initialize(AllocInfo& allocation, OnInitializedFunction onInitialized) override {
    for (AllocInfo::SegInfo& segment : allocation.Segments)
      segment.ContentSize += std::exchange(segment.ZeroFillSize, 0);
    InProcessMemoryMapper::initialize(allocation, std::move(onInitialized));
  }
};

std::unique_ptr<llvm::jitlink::JITLinkMemoryManager> createMemoryManager() {
  const size_t pageSize = llvm::sys::Process::getPageSizeEstimate();
  return std::make_unique<orc::MapperJITLinkMemoryManager>(pageSize,
                                                           std::make_unique<FreshPageMapper>(pageSize));
}

// Its address marks the program's exit handlers, which must run before the program is unloaded.
constexpr char programTag = 0;
void* exitHandlerOwner() { return const_cast<char*>(&programTag); }

int addExitHandler(void (*handler)(void*)) { return abi::__cxa_atexit(handler, nullptr, exitHandlerOwner()); }

// The C library leaves `atexit` to the linker, so it cannot be found by name.
llvm::Error defineAtExit(orc::JITDylib& program) {
  const auto address = orc::ExecutorSymbolDef::fromPtr(addExitHandler, llvm::JITSymbolFlags::Exported);
  return program.define(orc::absoluteSymbols({{program.getExecutionSession().intern("atexit"), address}}));
}

// ORC tells the session which symbols are missing, and the caller only that `main` failed.
llvm::Expected<orc::ExecutorSymbolDef> linkMain(orc::JITDylib& program) {
  orc::ExecutionSession& session = program.getExecutionSession();
  auto missing = std::make_shared<std::set<std::string>>();
  session.setErrorReporter([missing](llvm::Error error) {
    auto collect = [&](const orc::SymbolsNotFound& notFound) {
      for (const orc::SymbolStringPtr& name : notFound.getSymbols()) missing->insert((*name).str());
    };
    llvm::logAllUnhandledErrors(llvm::handleErrors(std::move(error), collect), llvm::errs());
  });
  auto main = session.lookup({&program}, "main");
  if (missing->empty()) return main;
  llvm::consumeError(main.takeError());
  return llvm::createStringError(
      "no library defines the external '" + llvm::join(*missing, "', '") +
      "'; check its spelling and letter case, and the library named after `external`");
}

llvm::Expected<orc::ExecutorSymbolDef> loadMain(orc::ObjectLinkingLayer& linker,
                                                std::unique_ptr<llvm::MemoryBuffer> object) {
  orc::ExecutionSession& session = linker.getExecutionSession();
  auto processSymbols = orc::EPCDynamicLibrarySearchGenerator::GetForTargetProcess(session);
  if (!processSymbols) return processSymbols.takeError();

  orc::JITDylib& program = session.createBareJITDylib("program");
  program.addGenerator(std::move(*processSymbols));
  if (llvm::Error error = linker.add(program, std::move(object))) return error;
  if (llvm::Error error = defineAtExit(program)) return error;
  return linkMain(program);
}

llvm::Expected<int> loadAndRun(orc::ObjectLinkingLayer& linker, std::unique_ptr<llvm::MemoryBuffer> object,
                               llvm::ArrayRef<std::string> arguments) {
  auto main = loadMain(linker, std::move(object));
  if (!main) return main.takeError();
  auto status =
      linker.getExecutionSession().getExecutorProcessControl().runAsMain(main->getAddress(), arguments);
  abi::__cxa_finalize(exitHandlerOwner());
  return status;
}

}  // namespace

llvm::Expected<int> runObject(std::unique_ptr<llvm::MemoryBuffer> object,
                              llvm::ArrayRef<std::string> arguments) {
  auto process = orc::SelfExecutorProcessControl::Create(nullptr, nullptr, createMemoryManager());
  if (!process) return process.takeError();
  orc::ExecutionSession session(std::move(*process));
  orc::ObjectLinkingLayer linker(session);

  llvm::Expected<int> status = loadAndRun(linker, std::move(object), arguments);
  if (llvm::Error error = session.endSession()) return llvm::joinErrors(status.takeError(), std::move(error));
  return status;
}

}  // namespace pasc
