#include "codegen/expressions.h"

#include "codegen/arithmetic.h"
#include "codegen/calls.h"
#include "codegen/checks.h"
#include "codegen/intrinsics.h"
#include "codegen/places.h"
#include "codegen/sets.h"

namespace pasc {
namespace {

llvm::Value* emitConstant(Emitter& emitter, const ConstantExpr* constant) {
  const Type* type = constant->type;
  if (isa<OrdinalType>(type)) return emitter.ordinal(constant->ordinal(), type);
  if (type->is(TypeKind::Real))
    return llvm::ConstantFP::get(emitter.typeOf(type), static_cast<double>(constant->real()));
  if (isa<PointerType>(type)) return llvm::Constant::getNullValue(emitter.getPtrTy());
  return emitter.state.stringOf(constant->string());
}

llvm::Value* emitOrdinalConversion(Emitter& emitter, const Expr* operand, const OrdinalType* to) {
  const auto* from = cast<OrdinalType>(operand->type);
  llvm::Value* value = emitValue(emitter, operand);
  if (emitter.state.checks.range && !to->range.contains(from->range))
    checkRange(emitter, emitter.widen(value, from), to, from, operand->span.begin);
  return emitter.CreateIntCast(value, emitter.typeOf(to), from->isSigned());
}

llvm::Value* emitConversion(Emitter& emitter, const ConvertExpr* expr) {
  if (const auto* ordinal = dyn_cast<OrdinalType>(expr->type))
    return emitOrdinalConversion(emitter, expr->operand, ordinal);
  if (const auto* set = dyn_cast<SetType>(expr->type)) return emitSetConversion(emitter, expr->operand, set);
  return emitter.CreateSIToFP(emitWide(emitter, expr->operand), emitter.typeOf(expr->type));
}

llvm::Value* emitUnary(Emitter& emitter, const UnaryExpr* expr) {
  llvm::Value* operand = emitValue(emitter, expr->operand);
  return expr->op == UnaryOp::Not ? emitter.CreateNot(operand)
                                  : emitNegation(emitter, operand, expr->type, expr->span.begin);
}

// The right operand is evaluated only if the left does not decide.
llvm::Value* emitShortCircuit(Emitter& emitter, const BinaryExpr* expr) {
  const bool isAnd = expr->op == BinaryOp::AndThen;
  llvm::Value* left = emitValue(emitter, expr->left);
  llvm::BasicBlock* decided = emitter.GetInsertBlock();
  llvm::BasicBlock* undecided = emitter.newBlock(isAnd ? "and.right" : "or.right");
  llvm::BasicBlock* done = emitter.newBlock(isAnd ? "and.end" : "or.end");
  emitter.CreateCondBr(left, isAnd ? undecided : done, isAnd ? done : undecided);
  emitter.enter(undecided);
  llvm::Value* right = emitValue(emitter, expr->right);
  undecided = emitter.GetInsertBlock();
  emitter.enter(done);
  llvm::PHINode* result = emitter.CreatePHI(emitter.getInt1Ty(), 2);
  result->addIncoming(emitter.getInt1(!isAnd), decided);
  result->addIncoming(right, undecided);
  return result;
}

llvm::Value* emitBinary(Emitter& emitter, const BinaryExpr* expr) {
  if (expr->op == BinaryOp::AndThen || expr->op == BinaryOp::OrElse) return emitShortCircuit(emitter, expr);
  if (isa<SetType>(expr->right->type)) return emitSetOperation(emitter, expr);
  llvm::Value* left = emitValue(emitter, expr->left);
  llvm::Value* right = emitValue(emitter, expr->right);
  if (isComparison(expr->op)) return emitComparison(emitter, expr->op, left, right, expr->left->type);
  return emitArithmetic(emitter, {expr->op, left, right, expr->type, expr->operatorPosition});
}

}  // namespace

llvm::Value* emitValue(Emitter& emitter, const Expr* expr) {
  switch (expr->kind) {
    case ExprKind::Constant: return emitConstant(emitter, cast<ConstantExpr>(expr));
    case ExprKind::Variable:
    case ExprKind::Index:
    case ExprKind::Field:
    case ExprKind::Dereference:
    case ExprKind::FileBuffer: return emitter.load(emitAddress(emitter, expr), expr->type);
    case ExprKind::Routine: return emitClosure(emitter, cast<RoutineExpr>(expr));
    case ExprKind::Call: return emitCall(emitter, cast<CallExpr>(expr));
    case ExprKind::Intrinsic: return emitIntrinsic(emitter, cast<IntrinsicExpr>(expr));
    case ExprKind::Unary: return emitUnary(emitter, cast<UnaryExpr>(expr));
    case ExprKind::Binary: return emitBinary(emitter, cast<BinaryExpr>(expr));
    case ExprKind::Convert: return emitConversion(emitter, cast<ConvertExpr>(expr));
    case ExprKind::Set: return emitSet(emitter, expr);
    case ExprKind::Invalid:
    case ExprKind::Name:
    case ExprKind::Statement: break;
  }
  llvm_unreachable("an unchecked expression reached code generation");
}

}  // namespace pasc
