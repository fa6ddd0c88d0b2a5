#include "sema/statements/with_hiding.h"

#include <llvm/ADT/STLExtras.h>

#include "sema/advice/namesakes.h"
#include "sema/advice/wording.h"

namespace pasc {
namespace {

bool isParameter(const Context& context, const Variable* variable) {
  return llvm::is_contained(context.routine->signature().parameters, variable);
}

bool isAssignedToItself(const Context& context, const Token& name) {
  llvm::StringRef before = textBefore(context, name.span);
  if (!before.consume_back(":=")) return false;
  before = before.rtrim();
  const llvm::StringRef after = textAfter(context, name.span);
  return lastWord(before).equals_insensitive(name.text) &&
         !before.drop_back(name.text.size()).ends_with(".") &&
         (after.starts_with(";") || firstWord(after).equals_insensitive("end"));
}

void warn(Context& context, const Variable* hidden, Span use) {
  const llvm::StringRef kind = isParameter(context, hidden) ? "parameter" : "variable";
  context.report(Diag::WithHidesVariable, use, hidden, kind)
      .note(Diag::DeclaredHere, hidden->declaration, hidden)
      .help(Diag::RenameHidden, kind);
}

}  // namespace

void checkWithHiding(Context& context, const Token& name) {
  const Namesakes namesakes = namesakesOf(context, name.name);
  auto* hidden = namesakes.size() > 1 ? dyn_cast<Variable>(namesakes[1]) : nullptr;
  if (!hidden || isPredeclared(context, hidden)) return;
  if (isAssignedToItself(context, name)) {
    hidden->isUsed = true;
    warn(context, hidden, name.span);
  } else if (isParameter(context, hidden) &&
             !llvm::is_contained(llvm::make_first_range(context.hiddenParameters), hidden)) {
    context.hiddenParameters.emplace_back(hidden, name.span);
  }
}

void warnOfHiddenParameters(Context& context) {
  for (const auto& [parameter, use] : std::exchange(context.hiddenParameters, {}))
    if (!parameter->isUsed) warn(context, parameter, use);
}

}  // namespace pasc
