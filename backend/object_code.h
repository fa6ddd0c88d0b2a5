// A compiled program, ready for the linker or the JIT.
#pragma once

#include <llvm/Support/MemoryBuffer.h>

#include <memory>
#include <string>
#include <vector>

namespace pasc {

// The contents of a file.
using Bytes = std::unique_ptr<llvm::MemoryBuffer>;

struct ObjectCode {
  std::vector<Bytes> objects;
  std::vector<std::string> libraries;  // Of C: see c_libraries.h.
};

}  // namespace pasc
