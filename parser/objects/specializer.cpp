#include "parser/objects/specializer.h"

namespace pasc {
namespace {

// Adds the chain of requests to each message that has none yet.
void sayWhoAsked(Diagnostics& diagnostics, size_t first, const Specialization& specialization) {
  for (size_t index = first; index < diagnostics.all().size(); ++index) {
    Diagnostic& diagnostic = diagnostics.at(index);
    if (llvm::any_of(diagnostic.notes, [](const Message& note) { return note.id == Diag::SpecializedHere; }))
      continue;
    diagnostic.fixes.clear();  // The text may be right for other type arguments.
    // A generic that asks for itself would repeat one place, so only the earliest request at each is shown.
    for (const Specialization* each = &specialization; each; each = each->cause)
      if (!each->cause || each->cause->use.begin != each->use.begin)
        diagnostic.note(Diag::SpecializedHere, each->use, each->name);
  }
}

}  // namespace

void Specializer::readDeclaration(Specialization& specialization, UnitLoader& loader) {
  while (specialization.nextPassage() && specialization.nextPassage()->kind != Passage::Kind::MethodBody)
    readNext(specialization, loader);
}

bool Specializer::readRest(UnitLoader& loader) {
  bool hasRead = false;
  std::deque<Specialization>& all = environment.registry.specializations;
  // NOLINTNEXTLINE(modernize-loop-convert): reading one may add others.
  for (size_t index = 0; index < all.size(); ++index)
    for (; all[index].nextPassage(); hasRead = true) readNext(all[index], loader);
  return hasRead;
}

void Specializer::readNext(Specialization& specialization, UnitLoader& loader) {
  const Passage& text = *specialization.nextPassage();
  ++specialization.passagesRead;
  Diagnostics& diagnostics = environment.diagnostics;
  const size_t earlier = diagnostics.all().size();
  Sema sema(environment, text.dialect);
  sema.beginSpecialization(specialization, text);
  EditedTokens tokens(text.tokens, skippedWords);
  Parser(tokens, sema, loader, text.dialect, diagnostics).passage(*specialization.scope, text, {});
  sema.resolvePointerDomains();
  sayWhoAsked(diagnostics, earlier, specialization);
}

}  // namespace pasc
