#include "driver/compilation.h"

#include "parser/front_end.h"
#include "parser/recording/recording.h"

namespace pasc {

Compilation::Compilation(const CompileOptions& options)
    : options(options), reported(options.warnings), finder(sourceManager, options.folders) {}

Compilation::~Compilation() = default;

llvm::Error Compilation::analyze(llvm::StringRef path) {
  llvm::Expected<const SourceFile&> file = load(path);
  if (!file) return file.takeError();
  analyze(*file, nullptr);
  return llvm::Error::success();
}

const Program& Compilation::analyze(const SourceFile& file, Recording* recording) {
  if (!options.prelude.empty()) prelude = &sourceManager.add("<command line>", options.prelude);
  read(file, recording);
  const Span address = program->needsByteLayout;
  if (!address || options.keepsReleasedLayout) return *program;
  options.keepsReleasedLayout = true;
  reported = Diagnostics(options.warnings);
  if (recording) *recording = {.focus = recording->focus};
  read(file, recording);
  reported.report(Diag::BitPackedAddress, address);
  return *program;
}

void Compilation::read(const SourceFile& file, Recording* recording) {
  const LanguageOptions language{.standard = options.standard,
                                 .checks = options.checks.value_or(defaultCheckLevel(options.standard)),
                                 .defines = options.defines,
                                 .keepsReleasedLayout = options.keepsReleasedLayout,
                                 .prelude = prelude};
  frontEnd = std::make_unique<FrontEnd>(language, sourceManager, finder, reported);
  program = &frontEnd->read(file, recording);
}

void Compilation::requireProgram() {
  if (program->main || reported.hasErrors()) return;
  const Unit* unit = program->units.back();
  reported.report(Diag::NotAProgram, unit->declaration, unit);
}

CodeGenerator Compilation::codeGenerator(bool isOptimized, bool omitsRecursion) const {
  return {*program,
          sourceManager,
          frontEnd->checks(),
          {isOptimized, options.hasDebugInfo, omitsRecursion, options.listsLeaks}};
}

std::vector<std::string> Compilation::sourceNames() const {
  std::vector<std::string> names;
  for (const SourceFile& file : sourceManager.all())
    if (!file.isLibrary && &file != prelude) names.push_back(file.name);
  return names;
}

}  // namespace pasc
