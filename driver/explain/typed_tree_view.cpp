// The tree that code generation gets: constants folded, conversions explicit, shorthand lowered.
#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallPtrSet.h>

#include "driver/explain/views.h"
#include "symtab/describe.h"

namespace pasc {
namespace {

constexpr llvm::StringRef intrinsicNames[] = {
#define INTRINSIC(id, ...) #id,
#include "ast/intrinsics.def"
#include "ast/operations.h"
};

std::string labelOf(const Expr* expr) {
  switch (expr->kind) {
    case ExprKind::Constant: return "constant " + describeValue(cast<ConstantExpr>(expr)->value, expr->type);
    case ExprKind::Variable: return "variable " + toText(cast<VariableExpr>(expr)->variable);
    case ExprKind::Index: return "index";
    case ExprKind::Field: return "field " + toText(cast<FieldExpr>(expr)->field);
    case ExprKind::Dereference: return "dereference";
    case ExprKind::FileBuffer: return "file buffer";
    case ExprKind::Routine: return "routine " + toText(cast<RoutineExpr>(expr)->routine);
    case ExprKind::Table: return "class " + toText(cast<TableExpr>(expr)->owner);
    case ExprKind::Call: return "call";
    case ExprKind::Intrinsic:
      return intrinsicNames[static_cast<size_t>(cast<IntrinsicExpr>(expr)->intrinsic)].str();
    case ExprKind::Unary: return cast<UnaryExpr>(expr)->op == UnaryOp::Not ? "not" : "negate";
    case ExprKind::Binary: return nameOf(cast<BinaryExpr>(expr)->op).str();
    case ExprKind::Convert: return "convert";
    case ExprKind::Set: return "set";
    case ExprKind::Address: return "address";
    case ExprKind::Reinterpret: return "reinterpret";
    case ExprKind::Concat: return "concatenate";
    case ExprKind::Elements: return "elements";
    default: return "invalid";
  }
}

class TreeBuilder {
public:
  TreeBuilder(const Recording& recording, const SourceManager& sources)
      : recording(recording), sources(sources) {}

  AnnotatedTree build(const Program& program, bool nestsRoutines) &&;

private:
  void addRoutinesIn(NodeId parent, const Routine* owner);
  void addRoutine(NodeId parent, const Routine* routine, std::string title);
  void addInFocus(NodeId parent, const Stmt* statement);
  void add(NodeId parent, const Stmt* statement);
  void add(NodeId parent, const Expr* expr);
  void addBranches(NodeId node, const IfStmt* statement);
  void addArms(NodeId node, const CaseStmt* statement);
  void addOperands(NodeId node, const Stmt* statement);

  const Recording& recording;
  const SourceManager& sources;
  AnnotatedTree tree;
  // The routines to show in each routine, and under null those to show at the root.
  llvm::DenseMap<const Routine*, std::vector<const Routine*>> routinesIn;
};

AnnotatedTree TreeBuilder::build(const Program& program, bool nestsRoutines) && {
  tree.addNode(program.main ? "program" : "unit");
  llvm::SmallPtrSet<const Routine*, 8> added;
  for (const RecordedScope& scope : recording.scopes)
    for (const Declaration& each : scope.declarations)
      if (const auto* routine = dyn_cast<Routine>(each.symbol); routine && added.insert(routine).second)
        routinesIn[nestsRoutines && routine->isNested() ? routine->parent : nullptr].push_back(routine);
  addRoutinesIn(tree.root, nullptr);
  if (program.main) {
    addRoutine(tree.root, program.main, "main block");
  } else if (!program.units.empty() && !sources.isInLibrary(program.units.back()->declaration.begin)) {
    addRoutine(tree.root, program.units.back()->initialization, "initialization");
    addRoutine(tree.root, program.units.back()->finalization, "finalization");
  }
  return std::move(tree);
}

void TreeBuilder::addRoutinesIn(NodeId parent, const Routine* owner) {
  for (const Routine* routine : routinesIn.lookup(owner))
    addRoutine(parent, routine, describeHeading(routine->spelling, routine->signature()));
}

void TreeBuilder::addRoutine(NodeId parent, const Routine* routine, std::string title) {
  if (!routine->block) return;
  const NodeId node = addChild(tree, parent, std::move(title));
  addRoutinesIn(node, routine);
  forEachChild(routine->block->body, [&](const Stmt* child) { addInFocus(node, child); });
  if (recording.focus && tree.nodes[node].children.empty()) tree.nodes[parent].children.pop_back();
}

// Adds the statements that begin on the chosen line, or else the innermost statement that spans it.
void TreeBuilder::addInFocus(NodeId parent, const Stmt* statement) {
  if (statement->span.begin == statement->span.end) return;
  if (recording.isInFocus(statement->span)) return add(parent, statement);
  if (!recording.focus || !statement->span.contains(recording.focus->begin)) return;
  const size_t before = tree.nodes.size();
  forEachChild(statement, [&](const Stmt* child) { addInFocus(parent, child); });
  if (tree.nodes.size() == before) add(parent, statement);
}

void TreeBuilder::add(NodeId parent, const Stmt* statement) {
  if (const auto* call = dyn_cast<CallStmt>(statement)) return add(parent, call->call);
  const NodeId node = addChild(tree, parent, describeStatement(statement).str());
  if (const auto* choice = dyn_cast<IfStmt>(statement)) return addBranches(node, choice);
  if (const auto* choice = dyn_cast<CaseStmt>(statement)) return addArms(node, choice);
  addOperands(node, statement);
  forEachChild(statement, [&](const Stmt* child) {
    if (child->span.begin != child->span.end) add(node, child);
  });
  if (const auto* loop = dyn_cast<RepeatStmt>(statement)) add(node, loop->condition);
}

// Adds the operands that come before the statement's nested statements, such as a condition.
void TreeBuilder::addOperands(NodeId node, const Stmt* statement) {
  const auto addAll = [&](std::initializer_list<const Expr*> operands) {
    for (const Expr* operand : operands) add(node, operand);
  };
  if (const auto* assignment = dyn_cast<AssignStmt>(statement))
    addAll({assignment->target, assignment->value});
  if (const auto* loop = dyn_cast<WhileStmt>(statement)) add(node, loop->condition);
  if (const auto* loop = dyn_cast<ForStmt>(statement)) addAll({loop->variable, loop->first, loop->last});
  if (const auto* with = dyn_cast<WithStmt>(statement)) add(node, with->target);
  if (const auto* raise = dyn_cast<RaiseStmt>(statement)) add(node, raise->exception);
  if (const auto* jump = dyn_cast<GotoStmt>(statement)) tree.nodes[node].symbol += " " + toText(jump->label);
  if (const auto* place = dyn_cast<LabelledStmt>(statement))
    tree.nodes[node].symbol += " " + toText(place->label);
}

void TreeBuilder::addBranches(NodeId node, const IfStmt* statement) {
  for (const auto [condition, body] : statement->branches) {
    add(node, condition);
    add(addChild(tree, node, "then"), body);
  }
  if (statement->otherwise) add(addChild(tree, node, "else"), statement->otherwise);
}

void TreeBuilder::addArms(NodeId node, const CaseStmt* statement) {
  add(node, statement->selector);
  const auto* type = dyn_cast<OrdinalType>(statement->selector->type);
  for (const auto [labels, body] : statement->arms)
    add(addChild(tree, node, "when " + (type ? describeMembers(labels, type) : "invalid")), body);
  const Stmt* otherwise = statement->otherwise;
  if (otherwise && otherwise->span.begin != otherwise->span.end) add(addChild(tree, node, "else"), otherwise);
}

void TreeBuilder::add(NodeId parent, const Expr* expr) {
  const NodeId node = addChild(tree, parent, labelOf(expr));
  if (!expr->type->is(TypeKind::Invalid) && !expr->type->is(TypeKind::None))
    tree.addAttribute(node, {AttributeKind::Synthesized, "type", toText(expr->type)});
  forEachOperand(expr, [&](const Expr* operand) { add(node, operand); });
}

}  // namespace

AnnotatedTree typedTreeView(const Recording& recording, const Program& program, const SourceManager& sources,
                            bool nestsRoutines) {
  return TreeBuilder(recording, sources).build(program, nestsRoutines);
}

}  // namespace pasc
