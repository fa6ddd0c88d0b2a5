// Reads any bytes as an .sdd file: they must end in messages, or in a definition that can be analysed.
#include "sdd/analysis/analysis.h"
#include "sdd/conversion/conversion.h"
#include "sdd/reader/reader.h"
#include "source/diagnostic_text.h"

namespace pasc::sdd {
namespace {

// What `pasc sdd check` and `pasc sdd convert` do.
void analyze(const Definition& definition) {
  const Analysis analysis(definition);
  llvm::nulls() << analysis.report();
  if (!analysis.markers) return;
  llvm::nulls() << schemeText(definition) << markersText(definition, *analysis.markers)
                << stackCodeText(definition, *analysis.markers);
}

void read(llvm::StringRef input) {
  SourceManager sources;
  Diagnostics diagnostics;
  const std::optional<Definition> definition = readDefinition(sources.add("fuzz.sdd", input), diagnostics);
  printDiagnostics(llvm::nulls(), diagnostics, sources, /*color=*/false);
  if (definition) analyze(*definition);
}

}  // namespace
}  // namespace pasc::sdd

// NOLINTNEXTLINE(readability-identifier-naming): the name that libFuzzer calls.
extern "C" int LLVMFuzzerTestOneInput(const char* data, size_t size) {
  pasc::sdd::read({data, size});
  return 0;
}
