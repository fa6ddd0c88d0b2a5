#include "driver/compilation.h"

#include "parser/front_end.h"

namespace pasc {

Compilation::Compilation(const CompileOptions& options)
    : hasDebugInfo(options.hasDebugInfo),
      reported(options.warnings),
      finder(sourceManager, options.searchFolders) {
  const LanguageOptions language{
      options.standard, options.checks.value_or(defaultCheckLevel(options.standard)), options.defines};
  frontEnd = std::make_unique<FrontEnd>(language, sourceManager, finder, reported);
}

Compilation::~Compilation() = default;

llvm::Error Compilation::analyze(llvm::StringRef path) {
  llvm::Expected<const SourceFile&> file = load(path);
  if (!file) return file.takeError();
  analyze(*file, nullptr);
  return llvm::Error::success();
}

const Program& Compilation::analyze(const SourceFile& file, Recording* recording) {
  program = &frontEnd->read(file, recording);
  return *program;
}

void Compilation::requireProgram() {
  if (program->main || reported.hasErrors()) return;
  const Unit* unit = program->units.back();
  reported.report(Diag::NotAProgram, unit->declaration, unit);
}

CodeGenerator Compilation::codeGenerator(bool isOptimized) const {
  return {*program, sourceManager, frontEnd->checks(), {isOptimized, hasDebugInfo}};
}

std::vector<std::string> Compilation::sourceNames() const {
  std::vector<std::string> names;
  for (const SourceFile& file : sourceManager.all())
    if (!file.isLibrary) names.push_back(file.name);
  return names;
}

}  // namespace pasc
