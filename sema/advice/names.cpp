#include "sema/advice/names.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "sema/advice/foreign_names.h"
#include "sema/advice/namesakes.h"
#include "sema/advice/spelling.h"
#include "sema/advice/usage.h"
#include "sema/advice/wording.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

bool isInside(const Context& context, llvm::StringRef routineName) {
  for (const Routine* routine = context.routine; routine; routine = routine->parent)
    if (routine->spelling.equals_insensitive(routineName)) return true;
  return routineName.empty();
}

bool suits(const Context& context, const Symbol* symbol, Usage usage) {
  switch (usage) {
    case Usage::Type: return isa<TypeName>(symbol);
    case Usage::Called: return isa<Routine, Builtin>(symbol);
    case Usage::Assigned:
      return isa<Routine>(symbol) ? cast<Routine>(symbol)->result && isInside(context, symbol->spelling)
                                  : isa<Variable, Field>(symbol) && !isPredeclared(context, symbol);
    default:
      // A short name such as `cost` is more likely a forgotten variable than a misspelling of `cos`. A longer
      // one such as `readn` probably does mean `readln`.
      constexpr size_t shortestRoutineName = 6;
      if (isa<Routine, Builtin>(symbol) && isPredeclared(context, symbol))
        return symbol->spelling.size() >= shortestRoutineName;
      return !isa<TypeName, Label, Unit>(symbol);
  }
}

const Symbol* suggest(Diagnostic& error, Guess guess) {
  error.help(Diag::DidYouMean, guess.symbol);
  return guess.isSure ? guess.symbol : nullptr;
}

// A short name is near to many words. A variable's name that is written more than once is more likely
// undeclared than misspelt each time, unless the slip is in the declaration, and the declared name stands
// nowhere else.
bool isNameOfItsOwn(const Context& context, const Token& name, const Symbol* near) {
  constexpr size_t shortestDistinctName = 4;
  const bool isSlip = isSlipOfTheFingers(name.name->getKey(), near->name->getKey());
  if (!isSlip && near->spelling.size() < shortestDistinctName) return true;
  // One letter in place of another often makes a different word, as `power` does of `lower`.
  constexpr size_t shortestWithWrongLetter = 7;
  if (!isSlip && isa<Variable>(near) && name.text.size() == near->spelling.size() &&
      name.text.size() < shortestWithWrongLetter)
    return true;
  const size_t mostSlips = isSlip ? 2 : 1;
  return isa<Variable>(near) && timesWritten(context, name.text, name.span) > mostSlips &&
         timesWritten(context, near->spelling, name.span) > 1;
}

// Whether reading `name` as `near` would give a statement such as `total := total`.
bool wouldAssignToItself(const Context& context, const Token& name, const Symbol* near) {
  llvm::StringRef before = textBefore(context, name.span), after = textAfter(context, name.span);
  const auto endsStatement = [](llvm::StringRef rest) {
    return rest.ltrim().starts_with(";") || rest.ltrim().starts_with_insensitive("end");
  };
  if (before.consume_back(":="))
    return before.rtrim().ends_with_insensitive(near->spelling) && endsStatement(after);
  if (!after.consume_front(":=")) return false;
  after = after.ltrim();
  return after.consume_front_insensitive(near->spelling) && endsStatement(after);
}

// Whether the current routine is a function that sets its result neither before `name` nor, by the look of
// the rest of its body, after it.
bool neverSetsResult(const Context& context, const Token& name) {
  if (!context.routine->result || context.routine->assignsResult) return false;
  const llvm::StringRef after = textAfter(context, name.span);
  const llvm::StringRef rest = after.take_front(after.find_insensitive("\nend"));
  return !rest.contains_insensitive(context.routine->spelling) && !rest.contains_insensitive("result") &&
         !rest.contains_insensitive("exit");
}

void explainLater(const Context& context, Diagnostic& error, const OutlineEntry& entry) {
  const bool isRoutine = entry.keyword == Tok::Procedure || entry.keyword == Tok::Function;
  error.note(Diag::DeclaredLater, entry.span, entry.spelling);
  if (entry.keyword == Tok::Type && textBefore(context, error.span).ends_with("^"))
    error.help(Diag::SameTypePart, entry.spelling);
  else
    error.help(isRoutine ? Diag::MoveOrForward : Diag::MoveDeclaration, entry.spelling);
}

// Looks for a declaration that is not visible from here: one further down, or one local to another routine.
bool explainOutOfSight(Context& context, Diagnostic& error, const Token& name) {
  const OutlineEntry* local = nullptr;
  for (const OutlineEntry& entry :
       context.outlines.of(context.sources.fileAt(name.span.begin), context.dialect)) {
    if (!entry.spelling.equals_insensitive(name.text)) continue;
    const bool isLater = entry.span.begin > name.span.begin;
    if (!isInside(context, entry.owner)) {
      if (!local || !isLater) local = &entry;
    } else if (isLater) {
      explainLater(context, error, entry);
      return true;
    } else if (entry.keyword == Tok::Type) {
      error.note(Diag::StillBeingDefined, entry.span, name).help(Diag::PointToItself, name);
      return true;
    }
  }
  if (local) error.note(Diag::LocalTo, local->span, name, local->owner).help(Diag::ShareLocal, name);
  return local != nullptr;
}

// Of the variables whose record has such a field, prefers one that this line has used.
bool explainBareField(const Context& context, Diagnostic& error, const Token& name,
                      llvm::ArrayRef<const Symbol*> visible) {
  const llvm::StringRef line = textBefore(context, name.span).rsplit('\n').second;
  const Symbol* holder = nullptr;
  for (const Symbol* symbol : llvm::make_filter_range(visible, llvm::IsaPred<Variable>)) {
    const Type* domain = domainOf(symbol->type);
    const auto* record = dyn_cast<RecordType>(domain ? domain : symbol->type);
    if (!record || !record->scope->findHere(name.name)) continue;
    const bool isAtHand = line.contains_insensitive(symbol->spelling.str() + (domain ? "^" : "."));
    if (isAtHand || (!holder && !domain)) holder = symbol;
    if (isAtHand) break;
  }
  if (holder)
    error.help(domainOf(holder->type) ? Diag::FieldNeedsPointer : Diag::FieldNeedsRecord, name, holder);
  return holder != nullptr;
}

bool explainResult(Context& context, Diagnostic& error, const Token& name) {
  const bool isResult = name.isWord("result") && !context.routine->isOutermost();
  if (isResult)
    error.help(context.routine->result ? Diag::AssignToFunctionName : Diag::ResultOnlyInFunction,
               context.routine);
  return isResult;
}

bool explainTurboHeap(Diagnostic& error, const Token& name, Usage usage) {
  const bool isOfHeap =
      usage == Usage::Called
          ? name.isWord("mark") || name.isWord("release")
          : llvm::is_contained<llvm::StringRef>(
                {"memavail", "maxavail", "heaporg", "heapptr", "heapend", "heaperror"}, name.name->getKey());
  if (isOfHeap) error.help(Diag::TurboHeap, name);
  return isOfHeap;
}

// The selectors that lead from `record` to an inner record with a field `name`, such as `.data`. It is empty
// if there is none within `depth` steps.
std::string pathToField(const RecordType* record, Name name, int depth) {
  if (depth == 0) return "";
  for (const Symbol* field : record->scope->symbols()) {
    const Type* domain = domainOf(field->type);
    const auto* inner = dyn_cast<RecordType>(domain ? domain : field->type);
    if (!inner || inner == record) continue;
    const std::string rest = inner->scope->findHere(name) ? "" : pathToField(inner, name, depth - 1);
    if (inner->scope->findHere(name) || !rest.empty())
      return "." + field->spelling.str() + (domain ? "^" : "") + rest;
  }
  return "";
}

// The `a` of `a[i].b`.
const Expr* wholeVariableOf(const Expr* operand) {
  if (const auto* selected = dyn_cast<FieldExpr>(operand)) return wholeVariableOf(selected->record);
  return isa<IndexExpr>(operand) ? wholeVariableOf(cast<IndexExpr>(operand)->array) : operand;
}

}  // namespace

const Symbol* explainUndeclared(Context& context, Diagnostic& error, const Token& name, const Scope& from,
                                Wanted wanted) {
  const Usage usage = usageOf(context, name, wanted);
  const bool mayMeanResult = usage == Usage::Assigned && neverSetsResult(context, name);
  // The name may be a misspelling of the function's, so a missing result must not be reported as well.
  if (usage == Usage::Assigned) context.routine->assignsResult = true;
  std::vector<const Symbol*> visible = from.visibleSymbols();
  // Every routine has loop variables of its own, so a like name elsewhere explains nothing.
  if (countsLoop(context, name) && name.text.size() == 1) {
    suggestDeclaring(context, error, name, usage);
    return nullptr;
  }
  if (explainResult(context, error, name) || explainOutOfSight(context, error, name) ||
      (wanted == Wanted::Operand && explainBareField(context, error, name, visible)))
    return nullptr;
  llvm::erase_if(visible, [&](const Symbol* symbol) { return !suits(context, symbol, usage); });
  Guess guess = nearestName(name.text, visible);
  guess.isSure = guess.isSure && !isNameOfItsOwn(context, name, guess.symbol) &&
                 !wouldAssignToItself(context, name, guess.symbol);
  if (mayMeanResult && !guess.isSure && guess.symbol != context.routine) {
    error.help(Diag::AssignToFunctionName, context.routine);
    guess = {};
  }
  const bool isOwnName = guess.isSure && !isPredeclared(context, guess.symbol);
  if (!isOwnName && explainTurboHeap(error, name, usage)) return nullptr;
  if (!isOwnName && usage != Usage::Assigned &&
      (explainForeignName(error, name.name, wanted) ||
       explainUnusedUnit(context, error, name.text, usage == Usage::Called)))
    return nullptr;
  const Symbol* meant = guess.symbol ? suggest(error, guess) : nullptr;
  if (!meant) suggestDeclaring(context, error, name, usage);
  return meant;
}

const Symbol* explainUnknownField(Diagnostic& error, const Token& name, const RecordType* record,
                                  llvm::StringRef recordText) {
  constexpr int deepest = 2;
  if (const std::string path = pathToField(record, name.name, deepest); !path.empty()) {
    error.help(Diag::FieldOfOtherLevel, name, recordText.str() + path);
    return nullptr;
  }
  const llvm::ArrayRef<const Symbol*> fields = record->scope->symbols();
  if (const Guess guess = nearestName(name.text, fields); guess.symbol) return suggest(error, guess);
  const auto spelling = [](const Symbol* field) { return quoted(field->spelling); };
  if (!fields.empty()) error.help(Diag::FieldsAre, llvm::join(llvm::map_range(fields, spelling), ", "));
  return nullptr;
}

bool explainUnusedUnit(Context& context, Diagnostic& error, llvm::StringRef name, bool isCalled) {
  if (!context.system || !context.has(Feature::Units)) return false;
  // A search that starts from System's file looks only in the library.
  const SourceFile& system = context.sources.fileAt(context.system->declaration.begin);
  // Without arguments, `sum` is more likely a forgotten variable than the function of Math.
  const auto isMeant = [&](const OutlineEntry& entry) {
    return entry.owner.empty() && entry.spelling.equals_insensitive(name) &&
           (isCalled || !textAfter(context, entry.span).starts_with("("));
  };
  for (const llvm::StringRef unit :
       {"Crt", "SysUtils", "Math", "StrUtils", "DateUtils", "Dos", "Strings", "Types", "Variants"}) {
    const SourceFile* file =
        llvm::expectedToOptional(context.finder.findUnit(unit, system)).value_or(nullptr);
    if (!file) continue;
    const std::vector<OutlineEntry>& outline = context.outlines.of(*file, Dialect(Standard::Fpc));
    if (llvm::none_of(outline, isMeant)) continue;
    for (const OutlineEntry& entry : outline)
      if (entry.owner.empty()) context.undeclared.excused.insert(context.symbols.madeUp(entry.spelling).name);
    error.help(Diag::UseUnit, name, unit);
    return true;
  }
  return false;
}

void explainDuplicate(const Context& context, Diagnostic& error, const Token& name, const Symbol* earlier) {
  error.note(Diag::DeclaredHere, earlier->declaration, earlier);
  if (name.text != earlier->spelling) error.help(Diag::CaseIsIgnored, name, earlier);
  if (llvm::is_contained(context.routine->signature().parameters, earlier))
    error.help(Diag::ParameterIsDeclared);
}

void explainNotAType(const Context& context, Diagnostic& error, const Symbol* symbol) {
  error.note(Diag::DeclaredHere, symbol->declaration, symbol);
  if (explainHiding(context, error, symbol, llvm::IsaPred<TypeName>)) return;
  if (isa<Builtin>(symbol)) explainForeignName(error, symbol->name, Wanted::Type);
  if (isa<Constant, Variable>(symbol) && symbol->type->is(TypeKind::Integer)) {
    error.help(Diag::RangeForCount, symbol);
    if (isa<Variable>(symbol)) error.help(Diag::BoundNeedsConstant);
  }
}

void explainNotAVariable(Context& context, Diagnostic& error, const Expr* operand) {
  const Symbol* symbol = symbolNamedBy(context, wholeVariableOf(operand));
  if (!symbol) return;
  noteDeclaration(context, error, symbol);
  if (explainHiding(context, error, symbol, llvm::IsaPred<Variable>)) return;
  if (symbol == context.unit) error.help(Diag::ProgramNameTaken);
  if (isa<Constant>(symbol) && !isPredeclared(context, symbol))
    error.help(Diag::ConstantNeverChanges, symbol);
  if (isa<TypeName>(symbol)) error.help(Diag::VariableOfType, symbol);
  if (const auto* routine = dyn_cast<Routine>(symbol); routine && !isPredeclared(context, routine))
    error.help(routine->signature().result ? Diag::ResultOnlyInside : Diag::MakeItFunction, symbol);
  if (const auto* variable = dyn_cast<Variable>(symbol); variable && variable->role == Role::ConstParameter)
    error.help(Diag::ConstParameterNeverChanges, symbol);
}

}  // namespace pasc
