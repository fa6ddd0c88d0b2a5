#include "sema/flow/walk.h"

#include "sema/flow/conditions.h"
#include "sema/flow/expressions.h"
#include "sema/flow/layout.h"
#include "sema/flow/loops.h"
#include "sema/library_names.h"

namespace pasc {
namespace {

bool holdsLabel(const Stmt* statement) {
  bool found = isa<LabelledStmt>(statement);
  forEachChild(statement, [&](const Stmt* child) { found = found || holdsLabel(child); });
  return found;
}

bool isAlways(const Expr* condition, bool value) {
  return isa<ConstantExpr>(condition) && (cast<ConstantExpr>(condition)->ordinal() != 0) == value;
}

class Walk {
public:
  Walk(Context& context, llvm::ArrayRef<Symbol*> symbols)
      : context(context), variables(context, symbols), expressions(context, variables) {
    for (const Symbol* symbol : symbols)
      if (const auto* variable = dyn_cast<Variable>(symbol); variable && variable->initializer)
        walk(variable->initializer);
  }

  bool run() {
    walk(context.routine->block->body);
    variables.leaveRoutine({});
    variables.report();
    return variables.canReturn();
  }

private:
  // The paths that leave the innermost loop, and those that skip to its next round.
  struct LoopJumps {
    Paths breaks = Paths::none();
    Paths continues = Paths::none();
  };

  void walk(const Stmt* statement) {
    switch (statement->kind) {
      case StmtKind::Sequence: return sequence(cast<SequenceStmt>(statement));
      case StmtKind::Assign: return assignment(cast<AssignStmt>(statement));
      case StmtKind::Call: return call(cast<CallStmt>(statement)->call);
      case StmtKind::If: return ifStatement(cast<IfStmt>(statement));
      case StmtKind::Case: return caseStatement(cast<CaseStmt>(statement));
      case StmtKind::While: return whileLoop(cast<WhileStmt>(statement));
      case StmtKind::Repeat: return repeatLoop(cast<RepeatStmt>(statement));
      case StmtKind::For: return forLoop(cast<ForStmt>(statement));
      case StmtKind::With: return with(cast<WithStmt>(statement));
      case StmtKind::Labelled: return labelled(cast<LabelledStmt>(statement));
      case StmtKind::Jump: return jump(cast<JumpStmt>(statement));
      case StmtKind::Try: return tryStatement(cast<TryStmt>(statement));
      case StmtKind::Raise: expressions.evaluate(cast<RaiseStmt>(statement)->exception); [[fallthrough]];
      case StmtKind::Goto: return endPath();
    }
  }

  void sequence(const SequenceStmt* sequence) {
    const Stmt* previous = nullptr;
    bool wasReached = false;
    for (const Stmt* statement : sequence->statements) {
      if (isEmptyStatement(statement)) continue;
      if (previous) warnAboutIndentation(context, previous, statement);
      // An unreachable jump is harmless, and is usually there just to be safe.
      if (wasReached && !paths.exist && !isa<JumpStmt, GotoStmt>(statement) && !holdsLabel(statement))
        context.report(Diag::UnreachableCode, statement->span).note(Diag::NeverPassed, previous->span);
      wasReached = paths.exist;
      walk(statement);
      previous = statement;
    }
  }

  void assignment(const AssignStmt* statement) {
    variables.beginAssignment();
    expressions.evaluate(statement->value);
    variables.assign(expressions.locate(statement->target), statement);
  }

  // Code after a call of the program's own routine is never reported as unreachable, even if the routine
  // never returns: its body may be a placeholder.
  void call(const Expr* expr) {
    expressions.evaluate(expr);
    const auto* callee = isa<CallExpr>(expr) ? dyn_cast<RoutineExpr>(cast<CallExpr>(expr)->callee) : nullptr;
    const auto* intrinsic = dyn_cast<IntrinsicExpr>(expr);
    if (callee && halts(callee->routine)) return endPath();
    const bool mayStop = callee ? callee->routine->neverReturns || callee->routine->isForward
                                : intrinsic && intrinsic->intrinsic == Intrinsic::Assert &&
                                      isAlways(intrinsic->arguments[0], false);
    if (mayStop) paths.setOnAll = allVariables;
  }

  bool halts(const Routine* routine) const {
    const llvm::StringRef name = routine->name->getKey();
    return (name == library::halt || name == library::runError) &&
           context.sources.isInLibrary(routine->declaration.begin);
  }

  void test(const Expr* condition) {
    warnAboutComparison(context, condition);
    expressions.evaluate(condition);
  }

  // Yields the paths that come out of `body`, and leaves the current ones as they are.
  Paths branch(const Stmt* body) {
    const Paths before = paths;
    ++variables.guards;
    walk(body);
    --variables.guards;
    return std::exchange(paths, before);
  }

  void ifStatement(const IfStmt* statement) {
    if (!statement->otherwise) warnAboutEmptyBody(context, statement);
    Paths after = Paths::none();
    for (const Branch& guarded : statement->branches) {
      test(guarded.condition);
      paths.trustPartlySet();
      after.join(branch(guarded.body));
      ++variables.guards;
    }
    variables.guards -= statement->branches.size();
    if (statement->otherwise)
      paths = branch(statement->otherwise);
    else if (!leavesGap(context, statement->branches))
      paths.setOnAll |= after.setOnSome;
    paths.join(after);
    variables.noteGaps(statement->span);
  }

  // Without an `else` part, the labels are taken to be all the values that occur.
  void caseStatement(const CaseStmt* statement) {
    expressions.evaluate(statement->selector);
    paths.trustPartlySet();
    Paths after = Paths::none();
    for (const CaseArm& arm : statement->arms) after.join(branch(arm.body));
    if (statement->otherwise && !isEmptyStatement(statement->otherwise))
      paths = branch(statement->otherwise);
    else
      paths.setOnAll = allVariables;
    paths.join(after);
    variables.noteGaps(statement->span);
  }

  // `round` walks one iteration, and returns the paths on which the loop's own test ends it.
  void loop(Span span, llvm::function_ref<Paths()> round) {
    const LoopJumps outer = std::exchange(jumps, {});
    const FlowVariables::LoopEntry entry = variables.enterLoop(span);
    Paths after = round();
    after.join(jumps.breaks);
    after.setOnSome |= paths.setOnSome;
    paths = after;
    variables.leaveLoop(entry);
    jumps = outer;
  }

  void loopBody(const Stmt* body) {
    walk(body);
    paths.join(jumps.continues);
  }

  // The loop's test counts as a guard only for the enclosing loops, so `guards` grows before the loop is
  // entered.
  void whileLoop(const WhileStmt* statement) {
    warnAboutFixedCondition(context, statement->condition, statement->body);
    warnAboutEmptyBody(context, statement);
    ++variables.guards;
    loop(statement->span, [&] {
      test(statement->condition);
      const Paths skipping = isAlways(statement->condition, true) ? Paths::none() : paths;
      loopBody(statement->body);
      return skipping;
    });
    --variables.guards;
  }

  void repeatLoop(const RepeatStmt* statement) {
    warnAboutFixedCondition(context, statement->condition, statement->body);
    loop(statement->span, [&] {
      loopBody(statement->body);
      paths.trustPartlySet();
      test(statement->condition);
      return isAlways(statement->condition, false) ? Paths::none() : paths;
    });
  }

  void forLoop(const ForStmt* statement) {
    warnAboutDirection(context, statement);
    warnAboutEmptyBody(context, statement);
    expressions.evaluate(statement->first);
    expressions.evaluate(statement->last);
    variables.release(expressions.locate(statement->variable));
    ++variables.guards;
    loop(statement->span, [&] {
      const Paths skipping = paths;
      loopBody(statement->body);
      return skipping;
    });
    --variables.guards;
  }

  void with(const WithStmt* statement) {
    if (const VariableSet variable = expressions.locate(statement->target))
      variables.addAlias(statement->alias, variable);
    walk(statement->body);
  }

  // Nothing is known of the paths that arrive by `goto`.
  void labelled(const LabelledStmt* statement) {
    variables.release(allVariables);
    paths.exist = true;
    paths.setOnAll = 0;
    walk(statement->body);
  }

  void jump(const JumpStmt* statement) {
    if (statement->jump == Jump::Exit)
      variables.leaveRoutine(statement->span);
    else
      (statement->jump == Jump::Break ? jumps.breaks : jumps.continues).join(paths);
    endPath();
  }

  // Ends the current path. Later code runs only if the test that led here failed, so it counts as guarded.
  void endPath() {
    paths = {false, paths.setOnSome, allVariables};
    ++variables.guards;
  }

  void tryStatement(const TryStmt* statement) {
    if (statement->isImplicit) return walk(statement->body);
    const Paths afterBody = branch(statement->body);
    variables.forgetOrder();
    paths = branch(statement->handler);
    variables.forgetOrder();
    if (!statement->isFinally)
      paths.join(afterBody);
    else if (!afterBody.exist)
      endPath();
  }

  Context& context;
  FlowVariables variables;
  FlowExpressions expressions;
  Paths& paths = variables.paths;
  LoopJumps jumps;
};

}  // namespace

bool walkFlow(Context& context, llvm::ArrayRef<Symbol*> symbols) { return Walk(context, symbols).run(); }

}  // namespace pasc
