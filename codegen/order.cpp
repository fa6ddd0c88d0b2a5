#include "codegen/order.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/Sequence.h>

namespace pasc {
namespace {

// A constant or a variable, which can be found without running anything.
bool isPlain(const Expr* expr) {
  switch (expr->kind) {
    case ExprKind::Constant:
    case ExprKind::Variable: return true;
    case ExprKind::Convert: return isPlain(cast<ConvertExpr>(expr)->operand);
    case ExprKind::Field: return isPlain(cast<FieldExpr>(expr)->record);
    case ExprKind::Dereference: return isPlain(cast<DereferenceExpr>(expr)->pointer);
    case ExprKind::Index:
      return isPlain(cast<IndexExpr>(expr)->array) && isPlain(cast<IndexExpr>(expr)->index);
    default: return false;
  }
}

llvm::SmallVector<size_t> plainLast(llvm::ArrayRef<const Expr*> operands, llvm::ArrayRef<size_t> order) {
  llvm::SmallVector<size_t> result;
  for (const bool wantsPlain : {false, true})
    llvm::copy_if(order, std::back_inserter(result),
                  [&](size_t position) { return isPlain(operands[position]) == wantsPlain; });
  return result;
}

llvm::SmallVector<size_t> leftToRight(size_t count) { return llvm::to_vector(llvm::seq(count)); }

}  // namespace

bool evaluatesRightFirst(const Program& program, const BinaryExpr* operation) {
  return !program.isStandard && isPlain(operation->left) && !isPlain(operation->right);
}

llvm::SmallVector<size_t> orderOfArguments(const Program& program, llvm::ArrayRef<const Expr*> arguments) {
  const llvm::SmallVector<size_t> order = leftToRight(arguments.size());
  return program.isStandard ? order : plainLast(arguments, llvm::to_vector(llvm::reverse(order)));
}

llvm::SmallVector<size_t> orderOfParts(llvm::ArrayRef<const Expr*> parts) {
  return plainLast(parts, leftToRight(parts.size()));
}

}  // namespace pasc
