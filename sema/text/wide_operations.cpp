#include "sema/text/wide_operations.h"

#include <llvm/ADT/STLExtras.h>

#include "sema/context/lookup.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/operators.h"
#include "sema/library_names.h"
#include "sema/text/wide_constants.h"
#include "sema/text/wide_conversions.h"
#include "sema/text/wide_types.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

// A wide literal beside a narrow variable is narrowed, so that the variable keeps its bytes and their
// positions. In any other mixture the narrow text is widened.
bool callsForWideText(llvm::ArrayRef<const Expr*> operands) {
  const auto has = [&](bool (*isOfWidth)(const Type*), bool isConstant) {
    return llvm::any_of(operands, [&](const Expr* operand) {
      return isOfWidth(operand->type) && isConstantText(operand) == isConstant;
    });
  };
  return has(isWideText, false) || (has(isWideText, true) && !has(isTextual, false));
}

Expr* join(Context& context, Expr* left, Expr* right) {
  const Span span = left->span.to(right->span);
  if (isConstantText(left) && isConstantText(right))
    return wideLiteral(context, span, codeUnitsOf(context, left) + codeUnitsOf(context, right));
  // A chain of concatenations is joined at once.
  const auto partOf = [&](Expr* operand) {
    const auto* chain = dyn_cast<ConcatExpr>(operand);
    return chain && chain->right && isWideString(chain->type) ? operand : wideElementsOf(context, operand);
  };
  return context.expr<ConcatExpr>(span, wideStringType(context), partOf(left), partOf(right));
}

Expr* compare(Context& context, const Token& op, Expr* left, Expr* right) {
  const Span span = left->span.to(right->span);
  const auto orderOfConstants = [&] {
    return codeUnitsOf(context, left).compare(codeUnitsOf(context, right));
  };
  Expr* order = isConstantText(left) && isConstantText(right)
                    ? context.integer(span, orderOfConstants())
                    : callFromUnit(context, library::compareWideText, {left, right}, span);
  return applyBinary(context, op, order, context.integer(span, 0));
}

bool compares(const Token& op) {
  return llvm::is_contained(
      {Tok::Equal, Tok::NotEqual, Tok::Less, Tok::LessEqual, Tok::Greater, Tok::GreaterEqual}, op.kind);
}

}  // namespace

Expr* operateOnWideText(Context& context, const Token& op, Expr* left, Expr* right) {
  if (!involvesWideText(left->type, right->type) || (op.kind != Tok::Plus && !compares(op))) return nullptr;
  if (compares(op) && isa<PointerType>(left->type) && isa<PointerType>(right->type)) return nullptr;
  if (compares(op) && isa<OrdinalType>(left->type) && isa<OrdinalType>(right->type)) {
    if (left->type->size == right->type->size) return nullptr;
    const Type* wide = wideCharType(context);
    return applyBinary(context, op, convert(context, left, wide), convert(context, right, wide));
  }
  if (callsForWideText({left, right}))
    return compares(op) ? compare(context, op, left, right) : join(context, left, right);
  Expr*& literal = isWideText(left->type) ? left : right;
  literal = narrowLiteral(context, literal);
  return applyBinary(context, op, left, right);
}

Expr* calleeForWidth(Context& context, Expr* callee, llvm::ArrayRef<Argument> arguments) {
  const auto* routine = named<Routine>(callee);
  if (!routine || routine->signature().self || !context.sources.isInLibrary(routine->declaration.begin))
    return callee;
  llvm::SmallVector<const Expr*> values;
  for (const Argument& argument : arguments) values.push_back(argument.value);
  if (!callsForWideText(values)) return callee;
  Symbol* twin = findInUnits(context, (routine->spelling + library::wideTwinSuffix).str());
  return twin ? context.expr<NameExpr>(callee->span, context.types.none, twin) : callee;
}

}  // namespace pasc
