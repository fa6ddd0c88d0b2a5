#include "codegen/debug/info.h"

#include <llvm/Support/FileSystem.h>

#include "ast/program.h"
#include "codegen/module/inventory.h"

namespace pasc {
namespace {

constexpr unsigned dwarfVersion = 4;

std::string nameOf(const Routine* routine) {
  if (routine->isOutermost()) return qualifiedName(routine);
  return (routine->memberOf ? routine->memberOf->name.str() + "." : "") + routine->spelling.str();
}

}  // namespace

DebugInfo::DebugInfo(llvm::Module& module, const SourceManager& sources, const Target& target,
                     bool isOptimized)
    : module(module), sources(sources), target(target), isOptimized(isOptimized) {
  if (llvm::sys::fs::current_path(workingFolder)) workingFolder = ".";
  module.addModuleFlag(llvm::Module::Max, "Dwarf Version", dwarfVersion);
  module.addModuleFlag(llvm::Module::Warning, "Debug Info Version", llvm::DEBUG_METADATA_VERSION);
}

// There is no linkage name, since gdb would show that in place of the name in Pascal.
void DebugInfo::describe(const Routine* routine, llvm::Function& function, bool isMain) {
  const Position begin = routine->block->body->span.begin;
  if (!begin || sources.isInLibrary(begin)) return;
  CompileUnit& unit = unitOf(routine);
  const Location start = sources.locate(begin);
  const bool isOutermost = routine->isOutermost();
  function.setSubprogram(unit.builder.createFunction(
      unit.node, nameOf(routine), "", fileOf(*start.file), start.line,
      unit.types.signature(isOutermost ? RoutineType() : routine->signature()), start.line,
      llvm::DINode::FlagPrototyped,
      llvm::DISubprogram::toSPFlags(/*IsLocalToUnit=*/false, /*IsDefinition=*/true, isOptimized,
                                    llvm::DISubprogram::SPFlagNonvirtual, isMain)));
  // The caller has no debug information, so code that was inlined there would lose its line numbers.
  if (isOutermost) function.addFnAttr(llvm::Attribute::NoInline);
}

void DebugInfo::describe(const Variable* global, llvm::GlobalVariable& storage) {
  if (!isUsers(global) || global->isByReference()) return;
  CompileUnit& unit = unitOf(global->owner);
  const Location place = sources.locate(global->declaration.begin);
  storage.addDebugInfo(unit.builder.createGlobalVariableExpression(
      unit.node, global->spelling, "", fileOf(*place.file), place.line,
      unit.types.withBounds(global->type, DebugVariables()), /*IsLocalToUnit=*/false));
}

bool DebugInfo::isUsers(const Variable* variable) const {
  return variable->declaration && variable->role != Role::Temporary && variable->role != Role::Standard &&
         !sources.isInLibrary(variable->declaration.begin);
}

llvm::DILocation* DebugInfo::locate(Position position, llvm::DISubprogram* routine) {
  llvm::LLVMContext& context = module.getContext();
  if (!position) return llvm::DILocation::get(context, 0, 0, routine);
  const Location place = sources.locate(position);
  llvm::DIFile* file = fileOf(*place.file);
  llvm::DILocalScope* scope = routine;
  if (file != routine->getFile()) scope = llvm::DILexicalBlockFile::get(context, routine, file, 0);
  return llvm::DILocation::get(context, place.line, place.column, scope);
}

DebugInfo::CompileUnit& DebugInfo::unitOf(const Routine* routine) {
  while (!routine->isOutermost()) routine = routine->parent;
  const SourceFile& file =
      routine->declaration ? sources.fileAt(routine->declaration.begin) : sources.first();
  std::unique_ptr<CompileUnit>& unit = units[&file];
  if (unit) return *unit;
  unit = std::make_unique<CompileUnit>(module, target);
  unit->node = unit->builder.createCompileUnit(llvm::dwarf::DW_LANG_Pascal83, fileOf(file), "pasc",
                                               isOptimized, "", 0);
  return *unit;
}

void DebugInfo::finish() {
  for (const std::unique_ptr<CompileUnit>& unit : llvm::make_second_range(units)) {
    unit->types.finish();
    unit->builder.finalize();
  }
}

llvm::DIFile* DebugInfo::fileOf(const SourceFile& file) {
  return llvm::DIFile::get(module.getContext(), file.name, workingFolder);
}

}  // namespace pasc
