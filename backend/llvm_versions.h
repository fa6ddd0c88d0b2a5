// All that pasc must spell differently for LLVM 22 and for LLVM 19.
#pragma once

#include <llvm/Config/llvm-config.h>
#include <llvm/IR/Attributes.h>
#include <llvm/TargetParser/Triple.h>
#include <llvm/Transforms/Utils/ScalarEvolutionExpander.h>

#if LLVM_VERSION_MAJOR >= 22

// LLVM 19 declares their contents in Orc/Core.h.
#include <llvm/ExecutionEngine/Orc/AbsoluteSymbols.h>
#include <llvm/ExecutionEngine/Orc/SelfExecutorProcessControl.h>

namespace pasc::compat {

// A triple in the form that modules and targets take.
inline llvm::Triple triple(const llvm::Triple& value) { return value; }

// Says of a pointer argument that the function keeps no copy of it.
inline llvm::Attribute notCaptured(llvm::LLVMContext& context) {
  return llvm::Attribute::getWithCaptureInfo(context, llvm::CaptureInfo::none());
}

inline llvm::SCEVExpander expander(llvm::ScalarEvolution& evolution, const char* name) {
  return llvm::SCEVExpander(evolution, name);
}

}  // namespace pasc::compat

#else

namespace pasc::compat {

inline std::string triple(const llvm::Triple& value) { return value.str(); }

inline llvm::Attribute notCaptured(llvm::LLVMContext& context) {
  return llvm::Attribute::get(context, llvm::Attribute::NoCapture);
}

inline llvm::SCEVExpander expander(llvm::ScalarEvolution& evolution, const char* name) {
  return llvm::SCEVExpander(evolution, evolution.getDataLayout(), name);
}

}  // namespace pasc::compat

#endif
