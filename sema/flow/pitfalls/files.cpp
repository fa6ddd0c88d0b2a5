#include "sema/flow/pitfalls/files.h"

#include <llvm/ADT/StringSwitch.h>

#include "sema/flow/conditions.h"

namespace pasc {
namespace {

enum class Action : uint8_t { None, Name, Reset, Rewrite, Close, Read, Write, TestEnd };

Action actionOf(Intrinsic intrinsic) {
  switch (intrinsic) {
    case Intrinsic::Reset: return Action::Reset;
    case Intrinsic::Rewrite: return Action::Rewrite;
    case Intrinsic::Read:
    case Intrinsic::ReadLineEnd: return Action::Read;
    case Intrinsic::Write:
    case Intrinsic::WriteLineEnd: return Action::Write;
    case Intrinsic::Eof:
    case Intrinsic::Eoln: return Action::TestEnd;
    default: return Action::None;
  }
}

Action actionOf(const Context& context, const Expr* expr) {
  if (const auto* call = dyn_cast<IntrinsicExpr>(expr)) return actionOf(call->intrinsic);
  if (!isa<CallExpr>(expr)) return Action::None;
  return llvm::StringSwitch<Action>(libraryCallee(context, expr))
      .Case("assign", Action::Name)
      .Case("assignfile", Action::Name)
      .Case("append", Action::Rewrite)
      .Case("close", Action::Close)
      .Case("closefile", Action::Close)
      .Default(Action::None);
}

// The file of an expression that has an action.
const Expr* fileOf(const Expr* operation) {
  const auto* call = dyn_cast<CallExpr>(operation);
  const Expr* file = call ? call->arguments[0] : cast<IntrinsicExpr>(operation)->arguments[0];
  return isa<ReinterpretExpr>(file) ? cast<ReinterpretExpr>(file)->operand : withoutConversions(file);
}

bool isTextFile(const Expr* file) { return isa<FileType>(file->type) && cast<FileType>(file->type)->isText; }
bool isStandard(const Expr* file) { return asVariable(file) && asVariable(file)->role == Role::Standard; }

const Expr* findOperation(const Context& context, const Step& step, const Expr* file) {
  return step.find([&](const Expr* part) {
    return actionOf(context, part) != Action::None && areAlike(fileOf(part), file);
  });
}

bool needsOpenFile(Action action) {
  return action == Action::Read || action == Action::Write || action == Action::TestEnd;
}

// What is wrong with doing `next` to a file straight after `last`. A typed file is open in both directions.
std::optional<Diag> conflictOf(Action last, Action next, const Expr* file) {
  if ((last == Action::Name || last == Action::Close) && needsOpenFile(next)) return Diag::FileNotOpen;
  if (last == Action::Reset && next == Action::Write && isTextFile(file)) return Diag::FileOpenForReading;
  if (last == Action::Rewrite && next == Action::Read && isTextFile(file)) return Diag::FileOpenForWriting;
  return std::nullopt;
}

void followState(Context& context, const Site& site, Action last, const Expr* file) {
  if (isStandard(file)) return;
  lookPast(site, [&](const Step& step) {
    const Expr* operation = findOperation(context, step, file);
    if (mayDisturb(context, step, file)) return false;
    if (!operation) return !step.mentions(file);
    const Action next = actionOf(context, operation);
    const std::optional<Diag> conflict = conflictOf(last, next, file);
    if (conflict && step.isConnected)
      context.report(*conflict, operation->span, context.text(file))
          .note(Diag::LastFileOperation, site.statement->span, context.text(file))
          .help(next == Action::Write ? Diag::OpenToWrite : Diag::OpenToRead, context.text(file));
    return !conflict && needsOpenFile(next);
  });
}

// The `read` from a text file that gives an assignment its value, or null.
const IntrinsicExpr* textReadIn(const Expr* value) {
  if (const auto* copy = dyn_cast<ConcatExpr>(value)) value = copy->left;
  const IntrinsicExpr* read = asIntrinsic(withoutConversions(value), Intrinsic::Read);
  return read && isTextFile(read->arguments[0]) ? read : nullptr;
}

bool isPrompt(const Expr* expr) {
  const IntrinsicExpr* write = asIntrinsic(expr, Intrinsic::Write);
  const auto* text = write ? dyn_cast<ConstantExpr>(withoutConversions(write->arguments[1])) : nullptr;
  return text && isStandard(write->arguments[0]) && std::holds_alternative<llvm::StringRef>(text->value) &&
         llvm::any_of(text->string(), [](char character) { return character != ' '; });
}

bool takesWholeLine(const Type* type) {
  constexpr uint64_t longestShortString = 255;
  return type->is(TypeKind::AnsiString) ||
         (type->is(TypeKind::ShortString) && type->size > longestShortString);
}

// Tells whether a read from a text file is meant to start on a new line. One line may well hold a number and
// then a name, so this needs a sign, such as a prompt between the two reads.
class LineEndWatch {
public:
  LineEndWatch(Context& context, const Expr* first, const Expr* file)
      : context(context), first(first), file(file) {}

  bool operator()(const Step& step) {
    if (step.find([&](const Expr* part) { return mayMoveOn(part); })) return false;
    if (!step.mentions(file)) {
      notePrompt(step);
      return isStandard(file) || !mayDisturb(context, step, file);
    }
    if (!step.target || !textReadIn(step.value))
      return step.find([](const Expr* part) { return asIntrinsic(part, Intrinsic::Eof); }) != nullptr;
    if (step.isConnected && wantsNewLine(step))
      context.report(Diag::LineEndLeft, step.target->span, context.text(step.target))
          .note(Diag::UseReadln, first->span, context.text(first));
    return false;
  }

private:
  bool mayMoveOn(const Expr* expr) const {
    return callsUnknownCode(context, expr) || libraryCallee(context, expr).starts_with("seek");
  }

  // A loop over the characters of a line may write about each, so there a prompt must come last.
  void notePrompt(const Step& step) {
    if (isPrompt(step.value))
      isPrompted = isPrompted || (isStandard(file) && step.isConnected);
    else if (first->type->is(TypeKind::Char) && !asIntrinsic(step.value, Intrinsic::WriteLineEnd))
      isPrompted = false;
  }

  bool wantsNewLine(const Step& read) const {
    if (!read.target->type->isString()) return isPrompted && read.target->type->is(TypeKind::Char);
    return isPrompted || takesWholeLine(first->type) || (first->type->isNumber() && read.isInNewRound);
  }

  Context& context;
  const Expr* first;
  const Expr* file;
  bool isPrompted = false;
};

void reportOtherFile(Context& context, const Expr* test, const Expr* read) {
  const Variable* tested = asVariable(fileOf(test));
  const Variable* other = asVariable(fileOf(read));
  if (!other || other->role == Role::Alias || other->role == Role::Temporary) return;
  Diagnostic& warning = context.report(Diag::EndOfOtherFile, test->span, tested, other);
  if (other->role == Role::Standard)
    warning.note(Diag::NameFileInRead, read->span, tested);
  else
    warning.help(Diag::NameFileInTest, asIntrinsic(test, Intrinsic::Eof) ? "eof" : "eoln", other);
}

// Warns if a loop waits for the end of a file that it does not read.
void warnAboutEndTest(Context& context, const Expr* condition, const Stmt* body) {
  const Expr* test =
      findPart(condition, [&](const Expr* part) { return actionOf(context, part) == Action::TestEnd; });
  if (!test || !asVariable(fileOf(test)) || containsCall(condition)) return;
  const Expr* file = fileOf(test);
  if (findPart(body, [&](const Expr* part) {
        return areAlike(part, file) || mayReach(context, part, asVariable(file));
      }))
    return;
  const Expr* read =
      findPart(body, [&](const Expr* part) { return actionOf(context, part) == Action::Read; });
  if (read && !mentions(condition, fileOf(read)))
    reportOtherFile(context, test, read);
  else if (!isa<BinaryExpr>(condition) && !holdsJump(body) && !isEmptyStatement(body))
    context.report(Diag::FileNeverRead, test->span, asVariable(file));
}

// `rewrite` makes a file without a name a temporary one.
void followUnnamed(Context& context, const Variable* file) {
  const auto isTheFile = [&](const Expr* part) { return asVariable(part) == file; };
  lookInto(context.routine->block->body, [&](const Step& step) {
    if (file->isCaptured && step.find([&](const Expr* part) { return callsUnknownCode(context, part); }))
      return false;
    const Expr* use = step.find(isTheFile);
    const Expr* operation = use ? findOperation(context, step, use) : nullptr;
    if (operation && step.isConnected && actionOf(context, operation) != Action::Name &&
        !asIntrinsic(operation, Intrinsic::Rewrite))
      context.report(Diag::FileNotNamed, operation->span, file).help(Diag::AssignFirst, file);
    return !use;
  });
}

}  // namespace

void warnAboutFiles(Context& context, const Site& site) {
  if (const auto* assignment = dyn_cast<AssignStmt>(site.statement)) {
    if (const IntrinsicExpr* read = textReadIn(assignment->value))
      lookPast(site, LineEndWatch(context, assignment->target, fileOf(read)));
  } else if (const auto* call = dyn_cast<CallStmt>(site.statement)) {
    const Action action = actionOf(context, call->call);
    if (action != Action::None && !needsOpenFile(action))
      followState(context, site, action, fileOf(call->call));
  } else if (const auto* whileLoop = dyn_cast<WhileStmt>(site.statement)) {
    warnAboutEndTest(context, whileLoop->condition, whileLoop->body);
  } else if (const auto* repeatLoop = dyn_cast<RepeatStmt>(site.statement)) {
    warnAboutEndTest(context, repeatLoop->condition, repeatLoop->body);
  }
}

// In ISO 7185 a file needs no name. A unit's files may have been named by another unit.
void warnAboutUnnamedFiles(Context& context) {
  const Routine* routine = context.routine;
  if (context.program.followsIsoFileRules || !context.has(Feature::FreePascalFiles) ||
      (routine->isOutermost() && routine != context.program.main))
    return;
  for (const Variable* variable : routine->block->variables)
    if (isa<FileType>(variable->type) && isLocalTo(routine, variable) &&
        !llvm::is_contained(context.program.externalFiles, variable))
      followUnnamed(context, variable);
}

}  // namespace pasc
