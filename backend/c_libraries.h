// The C libraries that a module asks for, and how the linker and the JIT each get them.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include <string>
#include <vector>

namespace llvm {
class Module;
}

namespace pasc {

// From the metadata `pasc.libraries`. A name is plain ("z", "libz", "libz.so"), has a version
// ("libz.so.1"), or is a path.
std::vector<std::string> librariesOf(const llvm::Module& module);

std::string linkerArgumentFor(llvm::StringRef library);

// Makes the library's symbols those of this process.
llvm::Error loadLibrary(llvm::StringRef library);

}  // namespace pasc
