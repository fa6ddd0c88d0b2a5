#include "ast/expr.h"

namespace pasc {

void forEachOperand(const Expr* expr, llvm::function_ref<void(const Expr*)> visit) {
  const auto visitAll = [&](llvm::ArrayRef<Expr*> operands) {
    for (const Expr* operand : operands)
      if (operand) visit(operand);
  };
  switch (expr->kind) {
    case ExprKind::Index: return visitAll({cast<IndexExpr>(expr)->array, cast<IndexExpr>(expr)->index});
    case ExprKind::Field: return visit(cast<FieldExpr>(expr)->record);
    case ExprKind::Dereference: return visit(cast<DereferenceExpr>(expr)->pointer);
    case ExprKind::FileBuffer: return visit(cast<FileBufferExpr>(expr)->file);
    case ExprKind::Routine: return visitAll(cast<RoutineExpr>(expr)->self);
    case ExprKind::Call:
      visit(cast<CallExpr>(expr)->callee);
      return visitAll(cast<CallExpr>(expr)->arguments);
    case ExprKind::Intrinsic: return visitAll(cast<IntrinsicExpr>(expr)->arguments);
    case ExprKind::Unary: return visit(cast<UnaryExpr>(expr)->operand);
    case ExprKind::Binary: return visitAll({cast<BinaryExpr>(expr)->left, cast<BinaryExpr>(expr)->right});
    case ExprKind::Convert: return visit(cast<ConvertExpr>(expr)->operand);
    case ExprKind::Address: return visit(cast<AddressExpr>(expr)->variable);
    case ExprKind::Reinterpret: return visit(cast<ReinterpretExpr>(expr)->operand);
    case ExprKind::Concat: return visitAll({cast<ConcatExpr>(expr)->left, cast<ConcatExpr>(expr)->right});
    case ExprKind::Elements: return visitAll(cast<ElementsExpr>(expr)->elements);
    case ExprKind::Set:
      for (const SetMember& member : cast<SetExpr>(expr)->members) visitAll({member.first, member.last});
      return;
    default: return;
  }
}

// A long chain leans to the left, so looking at the right operand first keeps repeated questions cheap.
bool containsCall(const Expr* expr) {
  if (const auto* operation = dyn_cast<BinaryExpr>(expr))
    return containsCall(operation->right) || containsCall(operation->left);
  const auto* intrinsic = dyn_cast<IntrinsicExpr>(expr);
  bool found = isa<CallExpr>(expr) || (intrinsic && intrinsic->intrinsic == Intrinsic::Read);
  forEachOperand(expr, [&](const Expr* operand) { found = found || containsCall(operand); });
  return found;
}

unsigned bitFieldWidth(const Expr* expr) {
  if (const auto* selected = dyn_cast<FieldExpr>(expr)) return selected->field->bits;
  const auto* array =
      isa<IndexExpr>(expr) ? dyn_cast<ArrayType>(cast<IndexExpr>(expr)->array->type) : nullptr;
  return array ? array->elementBits : 0;
}

}  // namespace pasc
