#include "codegen/expressions/expressions.h"

#include "codegen/checks/active_variants.h"
#include "codegen/checks/reals.h"
#include "codegen/checks/shadow_memory.h"
#include "codegen/expressions/arithmetic.h"
#include "codegen/expressions/bit_fields.h"
#include "codegen/expressions/calls.h"
#include "codegen/expressions/conversions.h"
#include "codegen/expressions/intrinsics.h"
#include "codegen/expressions/order.h"
#include "codegen/expressions/places.h"
#include "codegen/expressions/sequences.h"
#include "codegen/expressions/sets.h"
#include "codegen/memory/alias_scopes.h"
#include "codegen/memory/temporaries.h"
#include "codegen/objects/class_tables.h"
#include "codegen/objects/methods.h"

namespace pasc {
namespace {

llvm::Value* emitLoad(Emitter& emitter, const Expr* variable) {
  if (bitFieldWidth(variable) != 0) return loadBitField(emitter, variable);
  llvm::Value* address = emitAddress(emitter, variable);
  checkDefined(emitter, address, variable);
  checkIsWhole(emitter, address, variable);
  llvm::Value* value = emitter.load(address, variable->type, aliasScopeOf(emitter, variable));
  // In ISO 7185 a pointer to what has been disposed of is undefined, even where it is not followed.
  if (isa<PointerType>(variable->type) && usesIsoShadowChecks(emitter))
    checkNotDisposed(emitter, value, variable);
  return value;
}

// The address of an open array is that of its elements.
llvm::Value* emitAddressValue(Emitter& emitter, const Expr* variable) {
  return variable->type->is(TypeKind::OpenArray) ? emitElements(emitter, variable).data
                                                 : emitAddress(emitter, variable);
}

llvm::Value* emitUnary(Emitter& emitter, const UnaryExpr* expr) {
  if (expr->type->is(TypeKind::Boolean)) return emitter.CreateNot(emitTruth(emitter, expr->operand));
  llvm::Value* operand = emitValue(emitter, expr->operand);
  return expr->op == UnaryOp::Not ? emitter.CreateNot(operand)
                                  : emitNegation(emitter, operand, expr->type, expr->span.begin);
}

// `right` is evaluated only if `left` does not decide.
llvm::Value* emitShortCircuit(Emitter& emitter, bool isAnd, llvm::Value* left,
                              llvm::function_ref<llvm::Value*()> right) {
  llvm::BasicBlock* decided = emitter.GetInsertBlock();
  llvm::BasicBlock* undecided = emitter.newBlock(isAnd ? "and.right" : "or.right");
  llvm::BasicBlock* done = emitter.newBlock(isAnd ? "and.end" : "or.end");
  emitter.CreateCondBr(left, isAnd ? undecided : done, isAnd ? done : undecided);
  emitter.enter(undecided);
  llvm::Value* rightValue = right();
  undecided = emitter.GetInsertBlock();
  emitter.enter(done);
  llvm::PHINode* result = emitter.CreatePHI(emitter.getInt1Ty(), 2);
  result->addIncoming(emitter.getInt1(!isAnd), decided);
  result->addIncoming(rightValue, undecided);
  return result;
}

llvm::Value* compareTexts(Emitter& emitter, const BinaryExpr* expr) {
  const llvm::SmallVector<Elements> both = emitParts(emitter, expr);
  const Elements left = both[0];
  const Elements right = both[1];
  const auto compare = [&](Runtime function, llvm::ArrayRef<llvm::Value*> arguments) {
    llvm::Value* order = emitter.callRuntime(function, arguments);
    return emitter.CreateICmp(signedPredicate(expr->op), order, emitter.getInt32(0));
  };
  // LLVM compares a few bytes in place, if their count is a constant.
  const auto compareBytes = [&] { return compare(Runtime::memcmp, {left.data, right.data, right.length}); };
  if (isa<ArrayType>(expr->left->type)) return compareBytes();
  if (expr->op != BinaryOp::Equal && expr->op != BinaryOp::NotEqual)
    return compare(Runtime::pas_compare_text, {left.data, left.length, right.data, right.length});
  llvm::Value* lengths = emitter.CreateICmp(signedPredicate(expr->op), left.length, right.length);
  return emitShortCircuit(emitter, expr->op == BinaryOp::Equal, lengths, compareBytes);
}

llvm::Value* emitBinary(Emitter& emitter, const BinaryExpr* expr) {
  if (isa<ArrayType>(expr->left->type) || expr->left->type->is(TypeKind::OpenArray))
    return compareTexts(emitter, expr);
  if (expr->op == BinaryOp::AndThen || expr->op == BinaryOp::OrElse)
    return emitShortCircuit(emitter, expr->op == BinaryOp::AndThen, emitTruth(emitter, expr->left),
                            [&] { return emitTruth(emitter, expr->right); });
  if (isa<SetType>(expr->right->type)) return emitSetOperation(emitter, expr);
  orderOperands(emitter, expr);
  llvm::Value* left = emitValue(emitter, expr->left);
  llvm::Value* right = emitValue(emitter, expr->right);
  if (isComparison(expr->op) && isa<RealType>(expr->left->type))
    checkComparable(emitter, left, right, expr->operatorPosition);
  if (isComparison(expr->op)) return emitComparison(emitter, expr->op, left, right, expr->left->type);
  if (expr->op == BinaryOp::Offset) return emitter.CreatePtrAdd(left, right);
  llvm::Value* result = emitArithmetic(emitter, {expr->op, left, right, expr->type, expr->operatorPosition});
  return isCurrency(expr->type) ? rescaleCurrency(emitter, result, expr) : result;
}

// A Boolean that has been computed, and not loaded, comes as an i1.
llvm::Value* emitByKind(Emitter& emitter, const Expr* expr) {
  if (const auto early = emitter.evaluatedEarly.find(expr); early != emitter.evaluatedEarly.end()) {
    llvm::Value* value = early->second;
    emitter.evaluatedEarly.erase(early);
    return value;
  }
  noteIfPointsIntoTemporary(emitter, expr);
  if (yieldsTemporary(expr)) return emitter.load(emitTemporary(emitter, expr), expr->type);
  switch (expr->kind) {
    case ExprKind::Constant: return emitConstant(emitter, cast<ConstantExpr>(expr));
    case ExprKind::Variable:
    case ExprKind::Index:
    case ExprKind::Field:
    case ExprKind::Dereference:
    case ExprKind::Reinterpret:
    case ExprKind::FileBuffer: return emitLoad(emitter, expr);
    case ExprKind::Routine:
      return isMethod(expr->type) ? emitMethodValue(emitter, cast<RoutineExpr>(expr))
                                  : emitter.state.functionOf(cast<RoutineExpr>(expr)->routine);
    case ExprKind::Table: return classTableOf(emitter.state, cast<TableExpr>(expr)->owner);
    case ExprKind::Address: return emitAddressValue(emitter, cast<AddressExpr>(expr)->variable);
    case ExprKind::Call: return emitCall(emitter, cast<CallExpr>(expr));
    case ExprKind::Intrinsic: return emitIntrinsic(emitter, cast<IntrinsicExpr>(expr));
    case ExprKind::Unary: return emitUnary(emitter, cast<UnaryExpr>(expr));
    case ExprKind::Binary: return emitBinary(emitter, cast<BinaryExpr>(expr));
    case ExprKind::Convert: return emitConversion(emitter, cast<ConvertExpr>(expr));
    case ExprKind::Set: return emitSet(emitter, expr);
    default: llvm_unreachable("an open array or an unchecked operand has no value of its own");
  }
}

}  // namespace

bool yieldsTemporary(const Expr* expr) {
  return isa<ConcatExpr>(expr) ||
         (isa<CallExpr, IntrinsicExpr>(expr) && (expr->type->isManaged || isAggregate(expr->type)));
}

llvm::Value* emitTemporary(Emitter& emitter, const Expr* expr) {
  if (const auto* call = dyn_cast<CallExpr>(expr)) return emitCall(emitter, call);
  if (const auto* call = dyn_cast<IntrinsicExpr>(expr)) return emitIntrinsic(emitter, call);
  llvm::Value* temporary = ownedTemporary(emitter, expr->type);
  emitConcat(emitter, cast<ConcatExpr>(expr), [&] { return temporary; });
  return temporary;
}

// `and`, `or` and `not` become jumps, so that no truth value is ever made.
void emitBranch(Emitter& emitter, const Expr* condition, llvm::BasicBlock* ifTrue,
                llvm::BasicBlock* ifFalse) {
  const auto* negation = dyn_cast<UnaryExpr>(condition);
  if (negation && negation->op == UnaryOp::Not)
    return emitBranch(emitter, negation->operand, /*ifTrue=*/ifFalse, /*ifFalse=*/ifTrue);
  const auto* connective = dyn_cast<BinaryExpr>(condition);
  if (!connective || (connective->op != BinaryOp::AndThen && connective->op != BinaryOp::OrElse)) {
    emitter.CreateCondBr(emitTruth(emitter, condition), ifTrue, ifFalse);
    return;
  }
  const bool isAnd = connective->op == BinaryOp::AndThen;
  llvm::BasicBlock* undecided = emitter.newBlock(isAnd ? "and.right" : "or.right");
  emitBranch(emitter, connective->left, isAnd ? undecided : ifTrue, isAnd ? ifFalse : undecided);
  emitter.enter(undecided);
  emitBranch(emitter, connective->right, ifTrue, ifFalse);
}

llvm::Value* emitValue(Emitter& emitter, const Expr* expr) {
  llvm::Value* value = emitByKind(emitter, expr);
  return expr->type->is(TypeKind::Boolean) ? emitter.booleanOf(value, expr->type) : value;
}

llvm::Value* emitTruth(Emitter& emitter, const Expr* expr) {
  return emitter.truthOf(emitByKind(emitter, expr));
}

}  // namespace pasc
