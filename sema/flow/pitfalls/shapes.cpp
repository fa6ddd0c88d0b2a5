#include "sema/flow/pitfalls/shapes.h"

#include "sema/flow/conditions.h"
#include "sema/library_names.h"

namespace pasc {
namespace {

// The expressions of the statement itself, without those of the statements inside it. Some may be null.
llvm::SmallVector<const Expr*, 4> expressionsOf(const Stmt* statement) {
  switch (statement->kind) {
    case StmtKind::Assign: return {cast<AssignStmt>(statement)->target, cast<AssignStmt>(statement)->value};
    case StmtKind::Call: return {cast<CallStmt>(statement)->call};
    case StmtKind::If:
      return llvm::to_vector_of<const Expr*, 4>(llvm::map_range(
          cast<IfStmt>(statement)->branches, [](const Branch& branch) { return branch.condition; }));
    case StmtKind::Case: return {cast<CaseStmt>(statement)->selector};
    case StmtKind::While: return {cast<WhileStmt>(statement)->condition};
    case StmtKind::Repeat: return {cast<RepeatStmt>(statement)->condition};
    case StmtKind::For: return {cast<ForStmt>(statement)->first, cast<ForStmt>(statement)->last};
    case StmtKind::With: return {cast<WithStmt>(statement)->target};
    case StmtKind::Raise: return {cast<RaiseStmt>(statement)->exception};
    default: return {};
  }
}

}  // namespace

const Expr* findPart(const Expr* expr, ExprTest test) {
  if (!expr || test(expr)) return expr;
  const Expr* found = nullptr;
  forEachOperand(expr, [&](const Expr* operand) { found = found ? found : findPart(operand, test); });
  return found;
}

const Expr* findPart(const Stmt* statement, ExprTest test) {
  const Expr* found = nullptr;
  for (const Expr* expr : expressionsOf(statement)) found = found ? found : findPart(expr, test);
  forEachChild(statement, [&](const Stmt* child) { found = found ? found : findPart(child, test); });
  return found;
}

bool areAlike(const Expr* left, const Expr* right) {
  left = withoutConversions(left);
  right = withoutConversions(right);
  if (left->kind != right->kind) return false;
  switch (left->kind) {
    case ExprKind::Constant: return ordinalOf(left) && ordinalOf(left) == ordinalOf(right);
    case ExprKind::Variable: return asVariable(left) == asVariable(right);
    case ExprKind::Field:
      return cast<FieldExpr>(left)->field == cast<FieldExpr>(right)->field &&
             areAlike(cast<FieldExpr>(left)->record, cast<FieldExpr>(right)->record);
    case ExprKind::Index:
      return areAlike(cast<IndexExpr>(left)->array, cast<IndexExpr>(right)->array) &&
             areAlike(cast<IndexExpr>(left)->index, cast<IndexExpr>(right)->index);
    case ExprKind::Dereference:
      return areAlike(cast<DereferenceExpr>(left)->pointer, cast<DereferenceExpr>(right)->pointer);
    case ExprKind::Binary:
      return cast<BinaryExpr>(left)->op == cast<BinaryExpr>(right)->op &&
             areAlike(cast<BinaryExpr>(left)->right, cast<BinaryExpr>(right)->right) &&
             areAlike(cast<BinaryExpr>(left)->left, cast<BinaryExpr>(right)->left);
    default: return false;
  }
}

bool mentions(const Expr* expr, const Expr* place) {
  return findPart(expr, [&](const Expr* part) { return part->kind == place->kind && areAlike(part, place); });
}

const Variable* asVariable(const Expr* expr) {
  return isa<VariableExpr>(expr) ? cast<VariableExpr>(expr)->variable : nullptr;
}

const Variable* holderOf(const Expr* place) {
  if (const auto* selected = dyn_cast<FieldExpr>(place)) return holderOf(selected->record);
  const auto* indexed = dyn_cast<IndexExpr>(place);
  if (indexed && (isa<ArrayType>(indexed->array->type) || indexed->array->type->isString()))
    return holderOf(indexed->array);
  return asVariable(place);
}

bool isLocalTo(const Routine* routine, const Variable* variable) {
  return variable && variable->owner == routine && variable->externalName.empty() &&
         (variable->role == Role::Declared || variable->role == Role::ValueParameter);
}

bool isPrivate(const Context& context, const Expr* place) {
  const Variable* variable = asVariable(place);
  return isLocalTo(context.routine, variable) && !variable->isCaptured;
}

const IntrinsicExpr* asIntrinsic(const Expr* expr, Intrinsic intrinsic) {
  const auto* call = dyn_cast<IntrinsicExpr>(expr);
  return call && call->intrinsic == intrinsic ? call : nullptr;
}

std::optional<Ordinal> ordinalOf(const Expr* expr) {
  const auto* constant = dyn_cast<ConstantExpr>(withoutConversions(expr));
  if (!constant || !std::holds_alternative<Ordinal>(constant->value)) return std::nullopt;
  return constant->ordinal();
}

const Routine* calleeOf(const Expr* expr) {
  const auto* callee = isa<CallExpr>(expr) ? dyn_cast<RoutineExpr>(cast<CallExpr>(expr)->callee) : nullptr;
  return callee && !callee->self ? callee->routine : nullptr;  // A method also works on its `Self`.
}

llvm::StringRef libraryCallee(const Context& context, const Expr* expr) {
  const Routine* routine = calleeOf(expr);
  return routine && context.sources.isInLibrary(routine->declaration.begin) ? routine->name->getKey() : "";
}

bool callsUnknownCode(const Context& context, const Expr* expr) {
  if (!isa<CallExpr>(expr)) return false;
  const llvm::StringRef name = libraryCallee(context, expr);
  return name.empty() || name == library::halt || name == library::runError || name == "error" ||
         name == "longjmp" || name == "abort";
}

bool mayReach(const Context& context, const Expr* expr, const Variable* variable) {
  if (!callsUnknownCode(context, expr)) return false;
  if (isLocalTo(context.routine, variable) && !variable->isCaptured) return false;
  const Routine* callee = calleeOf(expr);
  if (!callee || !callee->block || variable->isByReference()) return true;
  return findPart(callee->block->body, [&](const Expr* part) {
    return asVariable(part) == variable || callsUnknownCode(context, part);
  });
}

bool hasOperand(const Expr* expr, const Expr* wanted) {
  bool found = false;
  forEachOperand(expr, [&](const Expr* operand) { found = found || areAlike(operand, wanted); });
  return found;
}

const Stmt* withoutBrackets(const Stmt* statement) {
  const auto* sequence = dyn_cast<SequenceStmt>(statement);
  if (!sequence || llvm::count_if(sequence->statements, std::not_fn(isEmptyStatement)) != 1) return statement;
  return withoutBrackets(*llvm::find_if_not(sequence->statements, isEmptyStatement));
}

bool holdsStatement(const Stmt* statement, llvm::function_ref<bool(const Stmt*)> test) {
  bool found = test(statement);
  forEachChild(statement, [&](const Stmt* child) { found = found || holdsStatement(child, test); });
  return found;
}

bool holdsAssignment(const Stmt* statement, llvm::function_ref<bool(const AssignStmt*)> test) {
  return holdsStatement(
      statement, [&](const Stmt* inner) { return isa<AssignStmt>(inner) && test(cast<AssignStmt>(inner)); });
}

bool holdsJump(const Stmt* statement) {
  return holdsStatement(statement,
                        [](const Stmt* inner) { return isa<JumpStmt, GotoStmt, RaiseStmt>(inner); });
}

}  // namespace pasc
