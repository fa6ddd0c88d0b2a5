#include "sema/flow/loops.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "sema/flow/conditions.h"
#include "sema/flow/pitfalls/shapes.h"

namespace pasc {
namespace {

using Variables = llvm::SmallVector<const Variable*, 4>;

// The value of a limit that is written as a literal. A named constant does not count, since its value may be
// changed later.
std::optional<Ordinal> literalValue(const Context& context, const Expr* limit) {
  const auto* constant = dyn_cast<ConstantExpr>(withoutConversions(limit));
  if (!constant || llvm::any_of(context.text(limit), llvm::isAlpha)) return std::nullopt;
  return constant->ordinal();
}

// The variable that `expr` is, if it is an ordinary variable or value parameter, which no other name refers
// to.
const Variable* ownVariable(const Expr* expr) {
  const Variable* variable = isa<VariableExpr>(expr) ? cast<VariableExpr>(expr)->variable : nullptr;
  const bool isOwn = variable && variable->externalName.empty() &&
                     (variable->role == Role::Declared || variable->role == Role::ValueParameter);
  return isOwn ? variable : nullptr;
}

// Whether `expr` is made of operators, constants, fields of nodes and plain variables. It adds the variables
// to `tested`.
bool collectTested(const Expr* expr, Variables& tested) {
  if (const Variable* variable = ownVariable(expr)) {
    tested.push_back(variable);
    return true;
  }
  if (const auto* selected = dyn_cast<FieldExpr>(expr); selected && isa<DereferenceExpr>(selected->record))
    return collectTested(cast<DereferenceExpr>(selected->record)->pointer, tested);
  bool isPlain = isa<ConstantExpr, BinaryExpr, UnaryExpr, ConvertExpr>(expr);
  forEachOperand(expr, [&](const Expr* operand) { isPlain = isPlain && collectTested(operand, tested); });
  return isPlain;
}

bool changesNothing(const Expr* expr) {
  const auto* intrinsic = dyn_cast<IntrinsicExpr>(expr);
  bool isHarmless =
      !isa<CallExpr>(expr) && (!intrinsic || effectOf(intrinsic->intrinsic) != IntrinsicEffect::Any);
  forEachOperand(expr, [&](const Expr* operand) { isHarmless = isHarmless && changesNothing(operand); });
  return isHarmless;
}

// Whether the statement surely neither changes one of the variables nor leaves the loop.
bool leavesAlone(const Stmt* statement, const Variables& tested) {
  if (const auto* call = dyn_cast<CallStmt>(statement)) return changesNothing(call->call);
  if (const auto* assignment = dyn_cast<AssignStmt>(statement)) {
    const Variable* target = ownVariable(assignment->target);
    return target && !llvm::is_contained(tested, target) && changesNothing(assignment->value);
  }
  const auto* choice = dyn_cast<IfStmt>(statement);
  bool isHarmless = choice
                        ? llvm::all_of(choice->branches,
                                       [](const Branch& branch) { return changesNothing(branch.condition); })
                        : isa<SequenceStmt>(statement);
  forEachChild(statement, [&](const Stmt* child) { isHarmless = isHarmless && leavesAlone(child, tested); });
  return isHarmless;
}

// Whether the loop's whole body is an `if` with a branch that changes nothing which any of the tests read.
bool hasIdleBranch(const Stmt* body, Variables tested) {
  const auto* choice = dyn_cast<IfStmt>(withoutBrackets(body));
  if (!choice || choice->branches.size() != 1 || !changesNothing(choice->branches[0].condition)) return false;
  findPart(choice->branches[0].condition, [&](const Expr* part) {
    if (const Variable* variable = asVariable(part)) tested.push_back(variable);
    return false;
  });
  return leavesAlone(choice->branches[0].body, tested) || !choice->otherwise ||
         leavesAlone(choice->otherwise, tested);
}

// Whether the loop tests just one pointer, which the body can only follow, whatever else it does.
bool neverAdvances(const Context& context, const Expr* condition, const Stmt* body) {
  const auto* test = cast<BinaryExpr>(condition);
  const Variable* pointer = asVariable(test->left);
  if (!pointer || !isa<PointerType>(pointer->type) || !isa<ConstantExpr>(test->right) || holdsJump(body) ||
      holdsAssignment(body, [&](const AssignStmt* step) { return asVariable(step->target) == pointer; }))
    return false;
  return !findPart(body, [&](const Expr* part) {
    if (isa<DereferenceExpr>(part)) return isa<PointerType>(part->type);
    return hasOperand(part, test->left) || mayReach(context, part, pointer);
  });
}

}  // namespace

void warnAboutDirection(Context& context, const ForStmt* loop) {
  const std::optional<Ordinal> first = literalValue(context, loop->first);
  const std::optional<Ordinal> last = literalValue(context, loop->last);
  if (!first || !last || (loop->isDownward ? *first >= *last : *first <= *last)) return;
  context.report(Diag::LoopNeverRuns, loop->first->span.to(loop->last->span))
      .help(Diag::OtherDirection, loop->isDownward ? "up" : "down", loop->isDownward ? "to" : "downto");
}

// A condition that is just a flag is not reported, since that is a common way to loop for ever. An empty body
// has a warning of its own.
void warnAboutFixedCondition(Context& context, const Expr* condition, const Stmt* body) {
  Variables tested;
  if (!isa<BinaryExpr>(condition) || body->span.begin == body->span.end ||
      !collectTested(condition, tested) || tested.empty())
    return;
  const Variable* first = tested.front();
  if (leavesAlone(body, tested) || neverAdvances(context, condition, body))
    context.report(Diag::ConditionNeverChanges, condition->span, first);
  else if (isa<PointerType>(first->type) && hasIdleBranch(body, tested))
    context.report(Diag::BranchNeverAdvances, condition->span, first).help(Diag::AdvanceOrLeave, first);
}

}  // namespace pasc
