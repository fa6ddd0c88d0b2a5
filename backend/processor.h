// The processors that code can be made for.
#pragma once

#include <llvm/ADT/StringRef.h>

#include <string>

namespace pasc {

// In LLVM's terms.
struct Processor {
  std::string name;
  std::string features;
};

bool isProcessorName(llvm::StringRef name);

// "native" is the one that runs pasc, and "" is any of its family.
Processor findProcessor(llvm::StringRef name);

}  // namespace pasc
