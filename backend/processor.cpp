#include "backend/processor.h"

#include <llvm/ADT/StringMap.h>
#include <llvm/TargetParser/Host.h>
#include <llvm/TargetParser/SubtargetFeature.h>
#include <llvm/TargetParser/Triple.h>
#include <llvm/TargetParser/X86TargetParser.h>

namespace pasc {
namespace {

bool isX86() { return llvm::Triple(llvm::sys::getProcessTriple()).getArch() == llvm::Triple::x86_64; }

// The name alone is not enough: a virtual machine may withhold some features of its model.
Processor hostProcessor() {
  llvm::SubtargetFeatures features;
  for (const auto& [feature, isPresent] : llvm::sys::getHostCPUFeatures())
    features.AddFeature(feature, isPresent);
  return {llvm::sys::getHostCPUName().str(), features.getString()};
}

}  // namespace

bool isProcessorName(llvm::StringRef name) {
  return name == "native" ||
         (isX86() && llvm::X86::parseArchX86(name, /*Only64Bit=*/true) != llvm::X86::CK_None);
}

Processor findProcessor(llvm::StringRef name) {
  if (name == "native") return hostProcessor();
  if (name.empty()) return {isX86() ? "x86-64" : "generic"};
  return {name.str()};
}

}  // namespace pasc
