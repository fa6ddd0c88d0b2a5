#include "sema/flow/expressions.h"

#include "sema/flow/conditions.h"
#include "sema/flow/pitfalls/pointers.h"
#include "sema/flow/pitfalls/sizes.h"

namespace pasc {
namespace {

// Which argument an intrinsic changes, or yields a view of.
std::optional<size_t> changedArgument(Intrinsic intrinsic) {
  switch (intrinsic) {
    case Intrinsic::Pack: return 2;
    case Intrinsic::Unpack:
    case Intrinsic::Resize:
    case Intrinsic::Splice:
    case Intrinsic::Section:
    case Intrinsic::Slice: return 0;
    default: return std::nullopt;
  }
}

bool isPassedByAddress(const Variable* parameter) {
  return parameter->isChangeableParameter() || parameter->type->is(TypeKind::Untyped);
}

}  // namespace

void FlowExpressions::evaluate(const Expr* expr) {
  switch (expr->kind) {
    case ExprKind::Constant: return;
    case ExprKind::Variable:
    case ExprKind::Index:
    case ExprKind::Field: return variables.read(locate(expr), expr->span);
    case ExprKind::Address: return handOver(cast<AddressExpr>(expr)->variable);
    case ExprKind::Reinterpret: return handOver(cast<ReinterpretExpr>(expr)->operand);
    case ExprKind::Call: return call(cast<CallExpr>(expr));
    case ExprKind::Intrinsic: return intrinsic(cast<IntrinsicExpr>(expr));
    case ExprKind::Binary: return binary(cast<BinaryExpr>(expr));
    case ExprKind::Routine: return routine(cast<RoutineExpr>(expr));
    case ExprKind::Concat: warnAboutLongLiteral(context, cast<ConcatExpr>(expr)); [[fallthrough]];
    default: return forEachOperand(expr, [&](const Expr* operand) { evaluate(operand); });
  }
}

VariableSet FlowExpressions::locate(const Expr* place) {
  if (const auto* entire = dyn_cast<VariableExpr>(place)) return variables.bitOf(entire->variable);
  if (const auto* selected = dyn_cast<FieldExpr>(place)) return locate(selected->record);
  const auto* indexed = dyn_cast<IndexExpr>(place);
  if (indexed) {
    warnAboutLengthAsIndex(context, indexed);
    evaluate(indexed->index);
  }
  // The elements of a dynamic array lie elsewhere.
  if (indexed && !indexed->array->type->is(TypeKind::DynamicArray)) return locate(indexed->array);
  evaluate(indexed ? indexed->array : place);
  return 0;
}

void FlowExpressions::handOver(const Expr* place) { variables.release(locate(withoutConversions(place))); }

// A method may set the variable that is its `Self`. A constructor is called for an instance that is still to
// come.
void FlowExpressions::routine(const RoutineExpr* operand) {
  const Routine* named = operand->routine;
  if (operand->self && (named->signature().self->isByReference() || named->form == RoutineForm::Constructor))
    handOver(operand->self);
  else if (operand->self)
    evaluate(operand->self);
  if (named->parent == context.routine || operand->isVirtual()) variables.releaseCaptured();
}

// The routine is entered only after its arguments have been evaluated.
void FlowExpressions::call(const CallExpr* call) {
  warnAboutRawMemory(context, call);
  const llvm::ArrayRef<Variable*> parameters = cast<RoutineType>(call->callee->type)->parameters;
  for (const auto [index, argument] : llvm::enumerate(call->arguments)) {
    if (index < parameters.size() && isPassedByAddress(parameters[index]))
      handOver(argument);
    else if (const Expr* value = withoutConversions(argument); isa<VariableExpr>(value))
      variables.pass(locate(value), value->span);
    else
      evaluate(argument);
  }
  evaluate(call->callee);
  variables.settleReads();
  if (!isa<RoutineExpr>(call->callee)) variables.releaseCaptured();
}

void FlowExpressions::intrinsic(const IntrinsicExpr* call) {
  const std::optional<size_t> changed = changedArgument(call->intrinsic);
  for (const auto [index, argument] : llvm::enumerate(call->arguments)) {
    if (index == changed)
      handOver(argument);
    else
      evaluate(argument);
  }
}

void FlowExpressions::binary(const BinaryExpr* operation) {
  const bool isConnective = isLogical(operation->op) && operation->type->is(TypeKind::Boolean);
  if (!isConnective) {
    evaluate(operation->left);
    return evaluate(operation->right);
  }
  warnAboutConnective(context, operation);
  warnAboutNilTest(context, operation);
  variables.paths.trustPartlySet();
  ++variables.guards;  // Either operand may be a flag that says whether the other is valid.
  evaluate(operation->left);
  evaluate(operation->right);
  --variables.guards;
}

}  // namespace pasc
