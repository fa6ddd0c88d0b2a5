// The initial values of variables and typed constants. Each becomes assignments to its components.
#include <llvm/ADT/STLExtras.h>

#include "sema/expressions/variables.h"
#include "sema/sema.h"

namespace pasc {
namespace {

bool isKnownAhead(const Expr* value);

bool isStaticPlace(const Expr* place) {
  if (const auto* indexed = dyn_cast<IndexExpr>(place))
    return isStaticPlace(indexed->array) && isKnownAhead(indexed->index);
  if (const auto* selected = dyn_cast<FieldExpr>(place)) return isStaticPlace(selected->record);
  const auto* entire = dyn_cast<VariableExpr>(place);
  return entire && entire->variable->owner && entire->variable->owner->isOutermost();
}

// Whether the value is known before the program starts.
bool isKnownAhead(const Expr* value) {
  if (!value) return true;
  switch (value->kind) {
    case ExprKind::Invalid:
    case ExprKind::Constant:
    case ExprKind::Table:
    case ExprKind::Routine: return true;
    case ExprKind::Address: return isStaticPlace(cast<AddressExpr>(value)->variable);
    case ExprKind::Convert: return isKnownAhead(cast<ConvertExpr>(value)->operand);
    case ExprKind::Reinterpret: return isKnownAhead(cast<ReinterpretExpr>(value)->operand);
    case ExprKind::Binary:
      return isKnownAhead(cast<BinaryExpr>(value)->left) && isKnownAhead(cast<BinaryExpr>(value)->right);
    case ExprKind::Concat:
      return isKnownAhead(cast<ConcatExpr>(value)->left) && isKnownAhead(cast<ConcatExpr>(value)->right);
    case ExprKind::Elements: return llvm::all_of(cast<ElementsExpr>(value)->elements, isKnownAhead);
    case ExprKind::Set:
      return llvm::all_of(cast<SetExpr>(value)->members, [](SetMember member) {
        return isKnownAhead(member.first) && isKnownAhead(member.last);
      });
    default: return false;
  }
}

}  // namespace

Expr* Sema::initializedPlace(Variable* variable, Span span) {
  context.require(Feature::Initializers, span);
  return context.expr<VariableExpr>(variable->declaration, variable->type, variable);
}

InitializerForm Sema::initializerForm(const Expr* place) {
  switch (place->type->kind) {
    case TypeKind::Invalid:
    case TypeKind::Array: return InitializerForm::Elements;
    case TypeKind::Record: return InitializerForm::Fields;
    case TypeKind::DynamicArray: return InitializerForm::List;
    default: return InitializerForm::Expression;
  }
}

Expr* Sema::initializedElement(Expr* array, size_t number) {
  const auto* type = dyn_cast<ArrayType>(array->type);
  if (!type) return array;
  return context.expr<IndexExpr>(array->span, type->element, array,
                                 context.constant(array->span, type->index, type->index->range.low + number));
}

void Sema::checkElementCount(const Expr* array, size_t count, Span span) {
  const auto* type = dyn_cast<ArrayType>(array->type);
  if (type && type->index->range.count() != count)
    context.report(Diag::WrongElementCount, span, type, static_cast<uint64_t>(type->index->range.count()),
                   count);
}

Stmt* Sema::initialValue(Expr* place, Expr* value) {
  Stmt* assignment = assign(context, place, value);
  if (!isKnownAhead(cast<AssignStmt>(assignment)->value))
    context.report(Diag::NotConstant, value->span, context.text(value));
  return assignment;
}

}  // namespace pasc
