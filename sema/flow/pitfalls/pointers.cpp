#include "sema/flow/pitfalls/pointers.h"

#include "sema/flow/conditions.h"

namespace pasc {
namespace {

bool isNil(const Expr* expr) { return isa<PointerType>(expr->type) && ordinalOf(expr) == 0; }

// A condition that says no more than whether a pointer is `nil`.
struct NilTest {
  const Expr* pointer;
  bool holdsIfNil;
};

std::optional<NilTest> asNilTest(const Expr* condition) {
  if (const auto* negation = dyn_cast<UnaryExpr>(condition)) {
    const std::optional<NilTest> test = asNilTest(negation->operand);
    return test ? std::optional(NilTest{test->pointer, !test->holdsIfNil}) : std::nullopt;
  }
  const auto* comparison = dyn_cast<BinaryExpr>(condition);
  if (!comparison || (comparison->op != BinaryOp::Equal && comparison->op != BinaryOp::NotEqual) ||
      !isNil(comparison->right))
    return std::nullopt;
  const Expr* pointer = withoutConversions(comparison->left);
  if (const auto* assigned = dyn_cast<ReinterpretExpr>(pointer)) pointer = assigned->operand;
  return NilTest{pointer, comparison->op == BinaryOp::Equal};
}

bool dereferences(const Expr* expr, const Expr* pointer) {
  const auto* access = dyn_cast<DereferenceExpr>(expr);
  return access && !access->isAddressOnly && areAlike(access->pointer, pointer);
}

// Whether `expr` compares the pointer itself, or lets a routine see it.
bool examines(const Expr* expr, const Expr* pointer) {
  return isa<BinaryExpr, CallExpr, ReinterpretExpr>(expr) && hasOperand(expr, pointer);
}

const Expr* findUnprotectedUse(const Expr* expr, const Expr* pointer) {
  if (findPart(expr, [&](const Expr* part) { return examines(part, pointer); })) return nullptr;
  return findPart(expr, [&](const Expr* part) { return dereferences(part, pointer); });
}

const Expr* findUnprotectedUse(const Step& step, const Expr* pointer) {
  const Expr* use = findUnprotectedUse(step.value, pointer);
  return use ? use : findUnprotectedUse(step.target, pointer);
}

// The pointer that `expr` gives back to the heap, or null.
const Expr* disposedBy(const Context& context, const Expr* expr) {
  if (const IntrinsicExpr* call = asIntrinsic(expr, Intrinsic::Dispose)) return call->arguments[0];
  return libraryCallee(context, expr) == "freemem" ? cast<CallExpr>(expr)->arguments[0] : nullptr;
}

bool disposes(const Context& context, const Step& step, const Expr* pointer) {
  const Expr* disposed = disposedBy(context, step.value);
  return disposed && areAlike(disposed, pointer);
}

bool leavesAlone(const Context& context, const Step& step, const Expr* pointer) {
  return !step.mentions(pointer) && !mayDisturb(context, step, pointer);
}

// Looks at one step that comes after `disposal` has left the pointer dangling.
bool followDisposed(Context& context, const Step& step, const Expr* pointer, Span disposal) {
  if (!step.isConnected) return leavesAlone(context, step, pointer);
  const llvm::StringRef name = context.text(pointer);
  if (const Expr* use = findUnprotectedUse(step, pointer))
    context.report(Diag::UsedAfterDispose, use->span, name)
        .note(Diag::DisposedHere, disposal)
        .help(Diag::DisposeLast, name);
  else if (disposes(context, step, pointer))
    context.report(Diag::DisposedTwice, step.value->span, name).note(Diag::DisposedHere, disposal);
  return leavesAlone(context, step, pointer);
}

// Whether the pointer keeps its value, though the step may follow it.
bool keeps(const Context& context, const Step& step, const Expr* pointer) {
  return !mayDisturb(context, step, pointer) && !step.find([&](const Expr* part) {
    return isa<CallExpr, AddressExpr, ReinterpretExpr>(part) && hasOperand(part, pointer);
  });
}

// After `copy := original`, disposing of either leaves the other dangling.
void followCopy(Context& context, const Site& site, const Expr* copy, const Expr* original) {
  const Expr* dangling = nullptr;
  Span disposal;
  lookPast(site, [&](const Step& step) {
    if (dangling) return followDisposed(context, step, dangling, disposal);
    disposal = step.value->span;
    if (disposes(context, step, copy)) dangling = original;
    if (disposes(context, step, original)) dangling = copy;
    return dangling ? step.isCertain : keeps(context, step, copy) && keeps(context, step, original);
  });
}

// Looks at one step that comes after `cause` has shown the pointer to be `nil`.
bool followNil(Context& context, const Step& step, const Expr* pointer, Diag reason, Span cause) {
  const llvm::StringRef name = context.text(pointer);
  if (const Expr* use = step.isConnected ? findUnprotectedUse(step, pointer) : nullptr)
    context.report(Diag::NilDereferenced, use->span, name).note(reason, cause, name);
  else if (step.isCertain && reason == Diag::NilSetHere && disposes(context, step, pointer))
    context.report(Diag::NilDisposed, step.value->span, name).note(Diag::DisposeBeforeNil, cause);
  return leavesAlone(context, step, pointer);
}

void followNilBranch(Context& context, const Expr* condition, bool outcome, const Stmt* branch) {
  const std::optional<NilTest> test = asNilTest(condition);
  if (!branch || !test || test->holdsIfNil != outcome) return;
  lookInto(branch, [&](const Step& step) {
    return followNil(context, step, test->pointer, Diag::NilByTest, condition->span);
  });
}

// Whether the current block copies the pointer or gives it to a routine, so that what it points to may stay
// within reach.
bool isShared(const Context& context, const Expr* pointer) {
  const Stmt* body = context.routine->block->body;
  return holdsAssignment(body, [&](const AssignStmt* copy) { return areAlike(copy->value, pointer); }) ||
         findPart(body, [&](const Expr* part) {
           return !isa<DereferenceExpr, BinaryExpr, ReinterpretExpr>(part) && hasOperand(part, pointer);
         });
}

// Warns if a loop runs to the end of a list with the caller's own pointer, and keeps no copy of it.
void warnAboutLostHead(Context& context, const WhileStmt* loop, const Expr* pointer) {
  const Variable* parameter = asVariable(pointer);
  if (!parameter || parameter->role != Role::VarParameter || parameter->owner != context.routine) return;
  const auto advances = [&](const AssignStmt* step) {
    return areAlike(step->target, pointer) && findUnprotectedUse(step->value, pointer);
  };
  if (holdsAssignment(loop->body, advances) && !isShared(context, pointer))
    context.report(Diag::HeadWalksAway, loop->condition->span, parameter).help(Diag::WalkWithCopy, parameter);
}

void followWalk(Context& context, const Site& site, const WhileStmt* loop) {
  followNilBranch(context, loop->condition, true, loop->body);
  const std::optional<NilTest> test = asNilTest(loop->condition);
  if (!test || test->holdsIfNil || holdsJump(loop->body)) return;
  warnAboutLostHead(context, loop, test->pointer);
  lookPast(site, [&](const Step& step) {
    return followNil(context, step, test->pointer, Diag::NilAfterLoop, loop->condition->span);
  });
}

bool copies(const Step& step, const Expr* pointer) { return step.target && areAlike(step.value, pointer); }

void followFresh(Context& context, const Site& site, const Expr* pointer) {
  bool isFilled = false;
  lookPast(site, [&](const Step& step) {
    if (step.isCertain && step.target && areAlike(step.target, pointer) &&
        leavesAlone(context, {nullptr, step.value}, pointer))
      context.report(Diag::FreshVariableLost, step.target->span, context.text(pointer))
          .note(isFilled ? Diag::LinkItFirst : Diag::NeedlessNew, site.statement->span);
    if (!step.mentions(pointer)) return !mayDisturb(context, step, pointer);
    isFilled = true;
    return step.target && !mentions(step.value, pointer) && keeps(context, step, pointer);
  });
}

bool isInLoop(const Site& site) {
  return isa<WhileStmt, RepeatStmt, ForStmt>(site.statement) || (site.outer && isInLoop(*site.outer));
}

// Warns about `if list = nil then list := node else ...` for a value parameter. Without an `else` part that
// reads the parameter, it has the warning about a lost assignment already.
void warnAboutFirstNodeInCopy(Context& context, const Site& site, const IfStmt* choice) {
  const std::optional<NilTest> test = asNilTest(choice->branches.front().condition);
  const auto* assignment = dyn_cast<AssignStmt>(withoutBrackets(choice->branches.front().body));
  if (!test || !test->holdsIfNil || !assignment || !areAlike(assignment->target, test->pointer) ||
      !isPrivate(context, test->pointer) || !choice->otherwise || isInLoop(site))
    return;
  const Variable* parameter = asVariable(test->pointer);
  const auto isUseFrom = [&](Position start) {
    return findPart(context.routine->block->body, [&](const Expr* part) {
      return asVariable(part) == parameter && part->span.begin >= start;
    });
  };
  if (parameter->role == Role::ValueParameter && isUseFrom(assignment->span.end) &&
      !isUseFrom(choice->span.end))
    context.report(Diag::ParameterSetInVain, assignment->span, parameter)
        .note(Diag::MakeVarParameter, parameter->declaration, parameter);
}

// A node that is never filled has the warning about a lost assignment already.
void warnAboutNodeInCopy(Context& context, const Site& site, const Expr* pointer) {
  if (!isPrivate(context, pointer) || asVariable(pointer)->role != Role::ValueParameter) return;
  bool isFilled = false;
  lookPast(site, [&](const Step& step) {
    isFilled = findUnprotectedUse(step, pointer) != nullptr;
    return !step.mentions(pointer);
  });
  if (!isFilled || isShared(context, pointer)) return;
  const Variable* parameter = asVariable(pointer);
  context.report(Diag::NodeInCopy, site.statement->span, parameter)
      .note(Diag::MakeVarParameter, parameter->declaration, parameter);
}

// Whether what is stored in `place` goes back to the caller.
bool isReturned(const Context& context, const Expr* place) {
  const Variable* receiver = holderOf(place);
  return receiver && receiver->owner == context.routine &&
         (receiver->role == Role::Result || (receiver->isChangeableParameter() && asVariable(place)));
}

void followAddress(Context& context, const Site& site, const Expr* pointer, const AddressExpr* address) {
  const Variable* local = holderOf(address->variable);
  if (!isLocalTo(context.routine, local) || !isa<PointerType>(pointer->type)) return;
  bool escapes = isReturned(context, pointer);
  lookPast(site, [&](const Step& step) {
    escapes = escapes || (step.isConnected && copies(step, pointer) && isReturned(context, step.target));
    return !escapes && keeps(context, step, pointer);
  });
  if (escapes)
    context.report(Diag::LocalAddressReturned, address->span, local, context.routine)
        .help(Diag::ReturnFromHeap);
}

void followAssignment(Context& context, const Site& site, const AssignStmt* assignment) {
  const Expr* pointer = assignment->target;
  const Expr* value = withoutConversions(assignment->value);
  if (const auto* address = dyn_cast<AddressExpr>(value)) {
    followAddress(context, site, pointer, address);
  } else if (asIntrinsic(value, Intrinsic::New)) {
    followFresh(context, site, pointer);
    warnAboutNodeInCopy(context, site, pointer);
  } else if (isNil(value)) {
    lookPast(site, [&](const Step& step) {
      return followNil(context, step, pointer, Diag::NilSetHere, assignment->span);
    });
  } else if (isa<PointerType>(value->type) && asVariable(pointer) && asVariable(value)) {
    followCopy(context, site, pointer, value);
  }
}

}  // namespace

void warnAboutPointers(Context& context, const Site& site) {
  if (const auto* assignment = dyn_cast<AssignStmt>(site.statement)) {
    followAssignment(context, site, assignment);
  } else if (const auto* call = dyn_cast<CallStmt>(site.statement)) {
    if (const Expr* pointer = disposedBy(context, call->call))
      lookPast(site, [&](const Step& step) { return followDisposed(context, step, pointer, call->span); });
  } else if (const auto* loop = dyn_cast<WhileStmt>(site.statement)) {
    followWalk(context, site, loop);
  } else if (const auto* choice = dyn_cast<IfStmt>(site.statement)) {
    for (const Branch& branch : choice->branches)
      followNilBranch(context, branch.condition, true, branch.body);
    followNilBranch(context, choice->branches.back().condition, false, choice->otherwise);
    warnAboutFirstNodeInCopy(context, site, choice);
  }
}

void warnAboutNilTest(Context& context, const BinaryExpr* connective) {
  if (connective->op == BinaryOp::Xor) return;
  const bool isOr = connective->op == BinaryOp::Or || connective->op == BinaryOp::OrElse;
  if (const std::optional<NilTest> test = asNilTest(connective->left); test && test->holdsIfNil != isOr)
    if (const Expr* use = findUnprotectedUse(connective->right, test->pointer))
      context.report(Diag::NilDereferenced, use->span, context.text(test->pointer))
          .note(Diag::NilByTest, connective->left->span, context.text(test->pointer))
          .help(Diag::OtherConnective, isOr ? "and" : "or", isOr ? "or" : "and");
  if (const std::optional<NilTest> test = asNilTest(connective->right))
    if (const Expr* use = findUnprotectedUse(connective->left, test->pointer))
      context.report(Diag::NilTestedLate, use->span, context.text(test->pointer))
          .note(Diag::TestFirst, connective->right->span);
}

}  // namespace pasc
