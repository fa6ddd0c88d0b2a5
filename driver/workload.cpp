#include "driver/workload.h"

#include <llvm/ADT/SmallPtrSet.h>

namespace pasc {
namespace {

// This size counts the reachable statements and expressions, including the library's. It corresponds to about
// 2,500 lines, which take a second to optimise.
constexpr size_t ordinarySize = 30'000;

void forEachExpression(const Stmt* statement, llvm::function_ref<void(const Expr*)> visit) {
  switch (statement->kind) {
    case StmtKind::Assign:
      visit(cast<AssignStmt>(statement)->target);
      return visit(cast<AssignStmt>(statement)->value);
    case StmtKind::Call: return visit(cast<CallStmt>(statement)->call);
    case StmtKind::If:
      for (const Branch& branch : cast<IfStmt>(statement)->branches) visit(branch.condition);
      return;
    case StmtKind::Case: return visit(cast<CaseStmt>(statement)->selector);
    case StmtKind::While: return visit(cast<WhileStmt>(statement)->condition);
    case StmtKind::Repeat: return visit(cast<RepeatStmt>(statement)->condition);
    case StmtKind::For: visit(cast<ForStmt>(statement)->first); return visit(cast<ForStmt>(statement)->last);
    case StmtKind::With: return visit(cast<WithStmt>(statement)->target);
    case StmtKind::Raise: return visit(cast<RaiseStmt>(statement)->exception);
    default: return;
  }
}

// Walks all that the program can reach. It uses work lists instead of recursion, because trees can be very
// deep.
class Survey {
public:
  explicit Survey(const SourceManager& sources) : sources(sources) {}

  void reach(const Routine* routine) {
    if (!routine || !routine->block || !routines.insert(routine).second) return;
    statements.push_back(routine->block->body);
    noteRepetition(routine->mayRecurse, routine->block->end);
  }

  bool findsOrdinaryProgramThatRepeats() {
    for (size_t size = 0; size <= ordinarySize; ++size) {
      if (!expressions.empty())
        visit(expressions.pop_back_val());
      else if (!statements.empty())
        visit(statements.pop_back_val());
      else
        return repeats;
    }
    return false;
  }

private:
  void visit(const Stmt* statement) {
    if (!statement) return;
    noteRepetition(isa<WhileStmt, RepeatStmt, ForStmt, GotoStmt>(statement), statement->span);
    forEachChild(statement, [&](const Stmt* child) { statements.push_back(child); });
    forEachExpression(statement, [&](const Expr* expr) { expressions.push_back(expr); });
  }

  void visit(const Expr* expr) {
    if (!expr) return;
    if (const auto* named = dyn_cast<RoutineExpr>(expr)) reach(named->routine);
    if (const auto* table = dyn_cast<TableExpr>(expr); table && tables.insert(table->owner).second)
      forEachTableEntry(table->owner, [&](const Routine* method) { reach(method); });
    if (const auto* named = dyn_cast<VariableExpr>(expr)) reach(*named->variable);
    forEachOperand(expr, [&](const Expr* operand) { expressions.push_back(operand); });
  }

  // An initial value may be a table of routines.
  void reach(const Variable& variable) {
    if (variable.initializer && variables.insert(&variable).second)
      statements.push_back(variable.initializer);
  }

  void noteRepetition(bool doesRepeat, Span place) {
    repeats = repeats || (doesRepeat && place && !sources.isInLibrary(place.begin));
  }

  const SourceManager& sources;
  llvm::SmallPtrSet<const Routine*, 32> routines;
  llvm::SmallPtrSet<const Variable*, 32> variables;
  llvm::SmallPtrSet<const OwnerType*, 8> tables;
  llvm::SmallVector<const Stmt*> statements;
  llvm::SmallVector<const Expr*> expressions;
  bool repeats = false;
};

}  // namespace

bool isWorthOptimizing(const Program& program, const SourceManager& sources) {
  Survey survey(sources);
  survey.reach(program.main);
  for (const Unit* unit : program.units) {
    survey.reach(unit->initialization);
    survey.reach(unit->finalization);
  }
  return survey.findsOrdinaryProgramThatRepeats();
}

}  // namespace pasc
