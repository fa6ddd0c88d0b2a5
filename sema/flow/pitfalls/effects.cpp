#include "sema/flow/pitfalls/effects.h"

#include "sema/flow/conditions.h"

namespace pasc {
namespace {

bool takesOnlyValues(const RoutineType& signature) {
  return llvm::none_of(signature.parameters, [](const Variable* parameter) {
    return parameter->isChangeableParameter() || isa<PointerType>(parameter->type);
  });
}

// The library's functions that act return a status or a count, or take no value to compute with.
bool isPureInLibrary(const Routine* function) {
  const RoutineType& signature = function->signature();
  if (!signature.result || signature.parameters.empty() || !takesOnlyValues(signature)) return false;
  return signature.result->isString() || signature.result->isAnyOf(TypeKind::Char, TypeKind::Real) ||
         llvm::is_contained({"pos", "min", "max", "strtoint"}, function->name->getKey());
}

bool changesOnlyLocals(const Routine* function, const Stmt* statement) {
  if (isa<RaiseStmt, GotoStmt>(statement)) return false;
  const Expr* target = nullptr;
  if (const auto* assignment = dyn_cast<AssignStmt>(statement)) target = assignment->target;
  if (const auto* loop = dyn_cast<ForStmt>(statement)) target = loop->variable;
  const Variable* changed = target ? holderOf(target) : nullptr;
  bool isHarmless = !target || (changed && changed == function->result) || isLocalTo(function, changed);
  forEachChild(statement,
               [&](const Stmt* child) { isHarmless = isHarmless && changesOnlyLocals(function, child); });
  return isHarmless;
}

bool isPureCall(const Context& context, const Expr* call) {
  if (const auto* intrinsic = dyn_cast<IntrinsicExpr>(call))
    return effectOf(intrinsic->intrinsic) == IntrinsicEffect::None ||
           llvm::is_contained({Intrinsic::Length, Intrinsic::Slice, Intrinsic::New}, intrinsic->intrinsic);
  return !libraryCallee(context, call).empty() && isPureInLibrary(calleeOf(call));
}

// Calls of the program's other functions are followed `depth` levels down.
bool isPure(const Context& context, const Routine* function, int depth = 1) {
  if (depth < 0 || !function || !function->block || !function->assignsResult) return false;
  const auto hasEffect = [&](const Expr* part) {
    return isa<CallExpr, IntrinsicExpr>(part) && calleeOf(part) != function && !isPureCall(context, part) &&
           !isPure(context, calleeOf(part), depth - 1);
  };
  return changesOnlyLocals(function, function->block->body) && !findPart(function->block->body, hasEffect);
}

bool isInTry(const Site& site) {
  return isa<TryStmt>(site.statement) || (site.outer && isInTry(*site.outer));
}

bool isInBranch(const Site& site) {
  const Site* outer = site.outer;
  if (outer && isa<SequenceStmt>(outer->statement)) return isInBranch(*outer);
  return outer && isa<IfStmt, CaseStmt>(outer->statement);
}

// `x := x` is a way to say that a branch keeps `x`, and to quiet a compiler's hint about an unused parameter.
// A field that `with` has named has the warning about the name that it hides.
bool mayBeIdleOnPurpose(const Site& site, const Expr* target) {
  const Variable* variable = holderOf(target);
  return isInBranch(site) || (variable && variable->role != Role::Declared);
}

// A string is copied through a concatenation of one part.
const Expr* copiedValue(const Expr* value) {
  const auto* copy = dyn_cast<ConcatExpr>(value);
  return copy && !copy->right ? copy->left : value;
}

}  // namespace

// Inside `try`, a conversion may be called just to see whether it fails.
void warnAboutDiscardedResult(Context& context, const Site& site) {
  const Expr* call = cast<CallStmt>(site.statement)->call;
  const Routine* function = calleeOf(call);
  if (!function || !function->signature().result || isInTry(site)) return;
  if (!isPureCall(context, call) && !isPure(context, function)) return;
  const llvm::ArrayRef<Expr*> arguments = cast<CallExpr>(call)->arguments;
  if (llvm::any_of(arguments, containsCall)) return;
  context.report(Diag::ResultDiscarded, call->span, function).help(Diag::KeepTheResult, context.text(call));
}

// The warning that a `with` hides the variable which was meant says more.
bool isBlamedOnWith(const Context& context, Span assignment) {
  return llvm::any_of(context.diagnostics.all(), [&](const Diagnostic& warning) {
    return warning.id == Diag::WithHidesVariable && warning.span.begin >= assignment.begin &&
           warning.span.end <= assignment.end;
  });
}

void warnAboutIdleAssignment(Context& context, const Site& site) {
  const auto* first = cast<AssignStmt>(site.statement);
  if (areAlike(first->target, first->value) && first->target->type == first->value->type) {
    if (!mayBeIdleOnPurpose(site, first->target) && !isBlamedOnWith(context, first->span))
      context.report(Diag::AssignedToItself, first->span, context.text(first->target));
    return;
  }
  const auto* second = site.following.empty() ? nullptr : dyn_cast<AssignStmt>(site.following.front());
  if (!second || first->target->type != second->target->type ||
      !areAlike(first->target, copiedValue(second->value)) ||
      !areAlike(second->target, copiedValue(first->value)) || mentions(second->target, first->target) ||
      mentions(first->target, second->target))
    return;
  context
      .report(Diag::SwapLosesValue, second->span, context.text(first->target), context.text(second->target))
      .help(Diag::SwapThroughThird, context.text(first->target), context.text(second->target));
}

// Any other routine may be the one that ends the program.
void warnAboutEndlessRecursion(Context& context) {
  const Routine* routine = context.routine;
  if (!routine->mayRecurse) return;
  lookInto(routine->block->body, [&](const Step& step) {
    const Expr* call = step.find([&](const Expr* part) { return callsUnknownCode(context, part); });
    if (!call) return true;
    if (calleeOf(call) != routine) return false;
    if (step.isCertain) context.report(Diag::AlwaysRecurses, call->span, routine).help(Diag::AddBaseCase);
    return !step.isCertain;
  });
}

}  // namespace pasc
