// Has the assembler embed the archive that the build names in PASC_RUNTIME_ARCHIVE.
#include "backend/runtime_archive.h"

asm(".pushsection .rodata\n"
    "pascRuntimeBegin:\n"
    ".incbin \"" PASC_RUNTIME_ARCHIVE
    "\"\n"
    "pascRuntimeEnd:\n"
    ".popsection\n");

extern "C" const char pascRuntimeBegin[];
extern "C" const char pascRuntimeEnd[];

namespace pasc {

llvm::StringRef runtimeArchive() {
  return {pascRuntimeBegin, static_cast<size_t>(pascRuntimeEnd - pascRuntimeBegin)};
}

}  // namespace pasc
