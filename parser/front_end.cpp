#include "parser/front_end.h"

#include "parser/implicit_units.h"
#include "parser/parser.h"
#include "parser/postponed_blocks.h"
#include "parser/recording/recording_parser.h"
#include "parser/repair/search.h"
#include "sema/advice/repeats.h"
#include "sema/classes/completion.h"
#include "source/crash_note.h"

namespace pasc {
namespace {

Dialect initialDialect(const SourceFile& file, const LanguageOptions& options) {
  Dialect dialect(file.isLibrary ? Standard::Fpc : options.standard);
  dialect.keepsReleasedLayout = options.keepsReleasedLayout;
  return dialect;
}

}  // namespace

// One program or unit, with all that reading it needs.
class FrontEnd::Source final : public UnitLoader {
public:
  Source(FrontEnd& frontEnd, const SourceFile& file, Recording* recording)
      : frontEnd(frontEnd),
        file(file),
        dialect(initialDialect(file, frontEnd.options)),
        sema(frontEnd.environment, dialect),
        tokens(file, dialect, frontEnd.preprocessing,
               [this](llvm::StringRef name) { return sema.factsAbout(name); }),
        editedTokens(tokens, file.isLibrary ? llvm::ArrayRef<Edit>() : frontEnd.changes.edits,
                     frontEnd.skippedWords),
        postponed(tokens, frontEnd.environment.sources) {
    Diagnostics& diagnostics = frontEnd.environment.diagnostics;
    if (recording) recorder.emplace(*recording, frontEnd.environment.sources, diagnostics);
    parser = recorder ? makeRecordingParser(*recorder, editedTokens, sema, *this, dialect, diagnostics)
                      : std::make_unique<Parser>(editedTokens, sema, *this, dialect, diagnostics);
  }

  Unit* load(const Token& name) override {
    Source* used = frontEnd.findUnit(name, file);
    if (used) uses.push_back(used);
    return used ? used->unit : nullptr;
  }

  void completeUnits() override { frontEnd.readImplementations(); }

  void read(Specialization& specialization) override {
    frontEnd.specializer.readDeclaration(specialization, *this);
  }

  bool postponesBlock(Routine* routine, Position start) override {
    if (file.isLibrary) return postponed.postpone(routine, start);
    const llvm::ArrayRef<Span> blocks = frontEnd.changes.skippedBlocks;
    const Span* block = llvm::partition_point(blocks, [&](Span each) { return each.begin < start; });
    if (block == blocks.end() || block->begin != start) return false;
    postponed.skip(routine, *block);
    return true;
  }

  void noteBlock(RoutineExtent extent) override {
    if (!file.isLibrary) frontEnd.routines.push_back(extent);
  }

  // Reads one postponed block that is now needed. Returns false if there is none.
  bool readNeededBlock() {
    const CrashNote note = noteForCrash();
    Routine* routine = postponed.resumeNext(frontEnd.options.readsWholeLibrary);
    if (routine) parser->postponedBlock(routine);
    return routine != nullptr;
  }

  CrashNote noteForCrash() const { return {"Reading", frontEnd.environment.sources, parser->place()}; }

  FrontEnd& frontEnd;
  const SourceFile& file;
  Dialect dialect;
  Sema sema;
  Preprocessor tokens;
  EditedTokens editedTokens;
  PostponedBlocks postponed;
  std::optional<Recorder> recorder;
  std::unique_ptr<Parser> parser;
  Unit* unit = nullptr;  // Once its interface has been read.
  std::vector<Source*> uses;
  bool isListed = false;
};

FrontEnd::FrontEnd(LanguageOptions options, const SourceManager& sources, FileFinder& finder,
                   Diagnostics& diagnostics)
    : options(std::move(options)),
      symbols(arena, names),
      checkMap(this->options.checks),
      environment{arena, symbols, sources, diagnostics, program, finder, registry},
      preprocessing{names,
                    diagnostics,
                    finder,
                    checkMap,
                    program.libraries,
                    this->options.defines,
                    this->options.prelude} {}

FrontEnd::~FrontEnd() = default;

const Program& FrontEnd::read(const SourceFile& file, Recording* recording) {
  Diagnostics& diagnostics = environment.diagnostics;
  const Diagnostics before = diagnostics;
  const Reading asWritten = readOnce(file, {}, recording);
  if (!diagnostics.hasErrors()) {
    readNeededBlocks();
    return program;
  }
  const auto readEdited = [&](Changes changesToTry) {
    Diagnostics scratch = before;
    return FrontEnd(options, environment.sources, preprocessing.finder, scratch).readOnce(file, changesToTry);
  };
  std::vector<Diagnostic> explained =
      explainMistakes(environment.sources, options.standard, asWritten, readEdited, options.repairBudget);
  foldRepeats(environment.sources, explained);
  diagnostics = before;
  for (const Diagnostic& diagnostic : explained) diagnostics.adopt(diagnostic);
  return program;
}

Reading FrontEnd::readOnce(const SourceFile& file, Changes changesToTry, Recording* recording) {
  const Diagnostics& diagnostics = environment.diagnostics;
  const auto earlier = static_cast<ptrdiff_t>(diagnostics.all().size());
  changes = changesToTry;
  readWithUnits(file, recording);
  return {{diagnostics.all().begin() + earlier, diagnostics.all().end()},
          skippedWords,
          std::move(routines),
          diagnostics.hasGivenUp()};
}

void FrontEnd::readWithUnits(const SourceFile& file, Recording* recording) {
  if (const SourceFile* systemFile =
          llvm::expectedToOptional(preprocessing.finder.findUnit("system", file)).value_or(nullptr)) {
    Source& system = readInterface(*systemFile, names.intern("system"));
    readImplementations();
    environment.system = system.unit;
    listUnits(system);
  }
  Source& source = open(file, recording);
  const CrashNote note = source.noteForCrash();
  if (const Name name = source.parser->unitName()) {
    units[name] = &source;
    source.unit = source.parser->interfacePart(name);
    unimplemented.push_back(&source);
    readImplementations();
  } else {
    source.parser->program();
    readImplementations();  // Those of implicit units.
  }
  if (source.recorder) source.recorder->finish();
  specializer.readRest(source);
  reportWhatNeverFollowed(environment);
  listUnits(source);
}

FrontEnd::Source& FrontEnd::open(const SourceFile& file, Recording* recording) {
  return *sources.emplace_back(std::make_unique<Source>(*this, file, recording));
}

FrontEnd::Source* FrontEnd::findUnit(const Token& name, const SourceFile& user) {
  Diagnostics& diagnostics = environment.diagnostics;
  const Name key = names.intern(name.text.lower());
  if (Source* known = units.lookup(key)) {
    if (!known->unit) diagnostics.report(Diag::UnitCycle, name.span, name);
    return known;
  }
  llvm::Expected<const SourceFile*> file = preprocessing.finder.findUnit(name.text, user);
  if (file && *file) return &readInterface(**file, key);
  if (file)
    diagnostics.report(Diag::UnitNotFound, name.span, name).help(Diag::WhereUnitsAre);
  else
    diagnostics.report(Diag::UnreadableFile, name.span, llvm::toString(file.takeError()));
  return nullptr;
}

FrontEnd::Source& FrontEnd::readInterface(const SourceFile& file, Name expected) {
  Source& source = open(file);
  const CrashNote note = source.noteForCrash();
  units[expected] = &source;
  source.unit = source.parser->interfacePart(expected);
  if (file.isLibrary && expected->getKey() == variantUnit) symbols.extensions.import(*source.unit->exports);
  unimplemented.push_back(&source);
  return source;
}

void FrontEnd::readImplementations() {
  while (!unimplemented.empty()) {
    Source* source = unimplemented.front();
    unimplemented.pop_front();
    const CrashNote note = source->noteForCrash();
    source->parser->implementationPart();
  }
}

// A block may call further postponed routines, even of another unit, so this repeats until none is needed.
void FrontEnd::readNeededBlocks() {
  while (llvm::any_of(sources, std::mem_fn(&Source::readNeededBlock)) ||
         specializer.readRest(*sources.front()) || needIndirectRoutines(environment)) {
  }
}

// A unit is initialized after those that it uses, as far as mutual use allows.
void FrontEnd::listUnits(Source& source) {
  if (std::exchange(source.isListed, true)) return;
  for (Source* used : source.uses) listUnits(*used);
  if (source.unit) program.units.push_back(source.unit);
}

}  // namespace pasc
