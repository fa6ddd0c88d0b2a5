#include "sema/flow/pitfalls/lookahead.h"

namespace pasc {
namespace {

// Each function yields whether to look further.
class Lookahead {
public:
  explicit Lookahead(StepVisitor visit) : visit(visit) {}

  bool enter(const Stmt* statement) {
    switch (statement->kind) {
      case StmtKind::Sequence: return enterAll(cast<SequenceStmt>(statement)->statements);
      case StmtKind::Assign:
        return step(cast<AssignStmt>(statement)->value, cast<AssignStmt>(statement)->target);
      case StmtKind::Call: return step(cast<CallStmt>(statement)->call);
      case StmtKind::If: return ifStatement(cast<IfStmt>(statement));
      case StmtKind::Case:
        return step(cast<CaseStmt>(statement)->selector) && guarded([&] { return enterChildren(statement); });
      case StmtKind::While:
        return step(cast<WhileStmt>(statement)->condition) && firstRound(cast<WhileStmt>(statement)->body);
      case StmtKind::Repeat:
        return firstRound(cast<RepeatStmt>(statement)->body) && step(cast<RepeatStmt>(statement)->condition);
      case StmtKind::For: return forLoop(cast<ForStmt>(statement));
      case StmtKind::With: return step(cast<WithStmt>(statement)->target) && enterChildren(statement);
      default: return false;
    }
  }

  bool leave(const Site& site) {
    return --stepsLeft > 0 && enterAll(site.following) && site.outer && finish(site.outer->statement) &&
           leave(*site.outer);
  }

private:
  bool enterAll(llvm::ArrayRef<Stmt*> statements) {
    return llvm::all_of(statements, [&](const Stmt* statement) { return enter(statement); });
  }

  bool enterChildren(const Stmt* statement) {
    bool goesOn = true;
    forEachChild(statement, [&](const Stmt* child) { goesOn = goesOn && enter(child); });
    return goesOn;
  }

  // The right operand of `and` and `or` is guarded by the left one.
  bool step(const Expr* value, const Expr* target = nullptr) {
    if (--stepsLeft <= 0) return false;
    const auto* operation = dyn_cast<BinaryExpr>(value);
    if (operation && isLogical(operation->op) && operation->type->is(TypeKind::Boolean))
      return step(operation->left) && guarded([&] { return step(operation->right, target); });
    return visit({target, value, guards == 0, guards <= connectedGuards, rounds > 0});
  }

  bool guarded(llvm::function_ref<bool()> part) {
    ++guards;
    const bool goesOn = part();
    --guards;
    return goesOn;
  }

  bool ifStatement(const IfStmt* statement) {
    const auto enterBranch = [&](const Branch& branch) {
      return step(branch.condition) && enter(branch.body);
    };
    return step(statement->branches.front().condition) && guarded([&] {
             return enter(statement->branches.front().body) &&
                    llvm::all_of(statement->branches.drop_front(), enterBranch) &&
                    (!statement->otherwise || enter(statement->otherwise));
           });
  }

  bool forLoop(const ForStmt* loop) {
    return step(loop->last) && step(loop->first, loop->variable) && firstRound(loop->body);
  }

  // What a test guards inside a loop may be meant for a later round.
  bool firstRound(const Stmt* body) {
    const int outer = std::exchange(connectedGuards, std::min(connectedGuards, guards + 1));
    ++rounds;
    const bool goesOn = guarded([&] { return enter(body); });
    --rounds;
    connectedGuards = outer;
    return goesOn;
  }

  // Comes out of a statement that encloses the starting point.
  bool finish(const Stmt* statement) {
    if (const auto* loop = dyn_cast<WhileStmt>(statement))
      return step(loop->condition) && nextRound(loop->body);
    if (const auto* loop = dyn_cast<RepeatStmt>(statement))
      return step(loop->condition) && nextRound(loop->body);
    if (const auto* loop = dyn_cast<ForStmt>(statement))
      return step(loop->variable, loop->variable) && nextRound(loop->body);
    if (isa<IfStmt, CaseStmt>(statement)) connectedGuards = 0;
    return !isa<TryStmt>(statement);
  }

  // If the starting point is in a branch, then the branch may decide whether the loop goes on.
  bool nextRound(const Stmt* body) { return connectedGuards > 0 && firstRound(body); }

  StepVisitor visit;
  int stepsLeft = 48;  // The limit keeps the time for a block linear in its length.
  int guards = 0;
  int rounds = 0;
  int connectedGuards = INT_MAX;  // A step under more guards than this is not connected.
};

bool isPlainVariable(const Expr* place) { return asVariable(place) && !asVariable(place)->isByReference(); }

bool storeMayDisturb(const Expr* target, const Expr* place) {
  if (isPlainVariable(target)) return mentions(place, target);
  if (!isPlainVariable(place)) return true;
  return isa<VariableExpr, DereferenceExpr, ReinterpretExpr>(target) &&
         target->type->kind == place->type->kind;
}

}  // namespace

void lookInto(const Stmt* statement, StepVisitor visit) { Lookahead(visit).enter(statement); }

void lookPast(const Site& site, StepVisitor visit) { Lookahead(visit).leave(site); }

bool mayDisturb(const Context& context, const Step& step, const Expr* place) {
  if (step.target && storeMayDisturb(step.target, place)) return true;
  return step.find([&](const Expr* part) {
    if (!isa<CallExpr>(part)) return false;
    if (!callsUnknownCode(context, part)) return !isPlainVariable(place);
    const Routine* callee = calleeOf(part);
    return !isPrivate(context, place) || !callee || callee->neverReturns ||
           !libraryCallee(context, part).empty();
  });
}

}  // namespace pasc
