#include "sema/flow/conditions.h"

#include <llvm/ADT/Sequence.h>
#include <llvm/ADT/StringExtras.h>

namespace pasc {
namespace {

const BinaryExpr* asComparison(const Expr* expr) {
  const auto* operation = dyn_cast<BinaryExpr>(expr);
  return operation && isComparison(operation->op) ? operation : nullptr;
}

bool holds(BinaryOp op, Ordinal left, Ordinal right) {
  switch (op) {
    case BinaryOp::Equal: return left == right;
    case BinaryOp::NotEqual: return left != right;
    case BinaryOp::Less: return left < right;
    case BinaryOp::LessEqual: return left <= right;
    case BinaryOp::Greater: return left > right;
    default: return left >= right;
  }
}

// The variable that `operand` is, unless a conversion may have changed its value.
const Variable* plainVariable(const Expr* operand) {
  const auto* entire = dyn_cast<VariableExpr>(withoutConversions(operand));
  if (!entire) return nullptr;
  for (; isa<ConvertExpr>(operand); operand = cast<ConvertExpr>(operand)->operand) {
    const auto* from = dyn_cast<OrdinalType>(entire->type);
    const auto* to = dyn_cast<OrdinalType>(operand->type);
    if (to && (!from || !to->storageRange().contains(from->storageRange()))) return nullptr;
  }
  return entire->variable;
}

// A comparison of the form `variable op limit`.
struct Test {
  const Variable* variable;
  BinaryOp op;
  const ConstantExpr* limit;
};

std::optional<Test> asTest(const Expr* expr) {
  const BinaryExpr* comparison = asComparison(expr);
  const auto* limit = comparison ? dyn_cast<ConstantExpr>(withoutConversions(comparison->right)) : nullptr;
  const Variable* variable = limit ? plainVariable(comparison->left) : nullptr;
  return variable ? std::optional(Test{variable, comparison->op, limit}) : std::nullopt;
}

// -1, 0 or 1 as `left` is less than, equal to or greater than `right`.
std::optional<int> order(const Value& left, const Value& right) {
  return std::visit(
      []<class Left, class Right>(const Left& first, const Right& second) -> std::optional<int> {
        if constexpr (std::is_same_v<Left, Right> && !std::is_same_v<Left, llvm::ArrayRef<Interval>>)
          return static_cast<int>(second < first) - static_cast<int>(first < second);
        return std::nullopt;
      },
      left, right);
}

llvm::StringRef truthName(bool value) { return value ? "true" : "false"; }

// Warns about a comparison that the variable's size decides. Its declared range is not trusted, since checks
// may be off. A named limit is excused, since its value may be changed later.
void warnAboutRange(Context& context, const Expr* condition, const Test& test) {
  if (!test.variable->type->is(TypeKind::Integer) || !test.limit->type->is(TypeKind::Integer)) return;
  const Interval range = cast<OrdinalType>(test.variable->type)->storageRange();
  const Ordinal limit = test.limit->ordinal();
  const bool outcome = holds(test.op, range.low, limit);
  for (const Ordinal value : {range.high, std::clamp(limit, range.low, range.high)})
    if (holds(test.op, value, limit) != outcome) return;
  if (llvm::any_of(context.text(test.limit), llvm::isAlpha)) return;
  context.report(Diag::ConstantComparison, condition->span, truthName(outcome))
      .help(Diag::RangeOfOperand, test.variable, static_cast<int64_t>(range.low),
            static_cast<uint64_t>(range.high));
}

bool isStrict(BinaryOp op) { return op == BinaryOp::Less || op == BinaryOp::Greater; }

}  // namespace

const Expr* withoutConversions(const Expr* expr) {
  while (const auto* conversion = dyn_cast<ConvertExpr>(expr)) expr = conversion->operand;
  return expr;
}

void warnAboutComparison(Context& context, const Expr* condition) {
  if (const std::optional<Test> test = asTest(condition)) return warnAboutRange(context, condition, *test);
  const BinaryExpr* comparison = asComparison(condition);
  const Variable* variable = comparison ? plainVariable(comparison->left) : nullptr;
  // A real number that differs from itself is the test for NaN.
  if (variable && variable == plainVariable(comparison->right) && !variable->type->is(TypeKind::Real))
    context.report(Diag::ConstantComparison, condition->span, truthName(holds(comparison->op, 0, 0)));
}

// Only the order of the two limits matters. So the left one is taken as 0 and the right one as -2, 0 or 2,
// and every value from -3 to 3 is tried.
void warnAboutConnective(Context& context, const BinaryExpr* connective) {
  const std::optional<Test> left = asTest(connective->left);
  const std::optional<Test> right = asTest(connective->right);
  if (!left || !right || left->variable != right->variable || connective->op == BinaryOp::Xor) return;
  // The tests that sema makes of a `case` on strings have no text of their own.
  if (left->variable->role == Role::Temporary) return;
  const std::optional<int> side = order(right->limit->value, left->limit->value);
  if (!side) return;
  const bool isOr = connective->op == BinaryOp::Or || connective->op == BinaryOp::OrElse;
  const int rightLimit = 2 * *side;
  for (const int value : llvm::seq_inclusive(-3, 3))
    if (holds(left->op, value, 0) != isOr && holds(right->op, value, rightLimit) != isOr) return;
  context.report(Diag::ConstantComparison, connective->span, truthName(isOr))
      .help(Diag::OtherConnective, isOr ? "and" : "or", isOr ? "or" : "and");
}

// A chain of several tests is known to miss a case only if it tests `<` and `>` of the same operands, and
// forgets `=`.
bool leavesGap(const Context& context, llvm::ArrayRef<Branch> branches) {
  if (branches.size() == 1) return !isa<ConstantExpr>(branches[0].condition);
  const BinaryExpr* first = asComparison(branches[0].condition);
  return first && llvm::all_of(branches, [&](const Branch& branch) {
           const BinaryExpr* next = asComparison(branch.condition);
           return next && isStrict(next->op) && context.text(next->left) == context.text(first->left) &&
                  context.text(next->right) == context.text(first->right);
         });
}

}  // namespace pasc
