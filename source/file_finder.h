// Where the front end gets the units and include files that a file asks for.
#pragma once

#include <llvm/ADT/StringRef.h>
#include <llvm/Support/Error.h>

#include "source/source_manager.h"

namespace pasc {

// Each function yields null if there is no such file, and an error if there is one that cannot be read.
class FileFinder {
public:
  virtual ~FileFinder() = default;
  virtual llvm::Expected<const SourceFile*> findUnit(llvm::StringRef name, const SourceFile& user) = 0;
  virtual llvm::Expected<const SourceFile*> findInclude(llvm::StringRef name, const SourceFile& user) = 0;
};

}  // namespace pasc
