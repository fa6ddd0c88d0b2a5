// Dynamic variables, addresses, and the initialization of raw memory.        (ISO 7185, 6.6.5.3)
#include <llvm/ADT/STLExtras.h>

#include "sema/builtins/builtins.h"
#include "sema/classes/construction.h"
#include "sema/expressions/addresses.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "symtab/management.h"

namespace pasc {
namespace {

const Variant* variantFor(const VariantPart& part, Ordinal tag) {
  for (const Variant& variant : part.variants)
    if (llvm::any_of(variant.labels, [&](Interval label) { return label.contains(tag); })) return &variant;
  return nullptr;
}

// In new(p, c1, ..., cn) each constant chooses a variant inside the one before. They are checked, but room is
// always allocated for the whole record.
void checkVariantSelectors(Context& context, const BuiltinCall& call, const Type* domain,
                           llvm::SmallVectorImpl<Expr*>& selectors) {
  const VariantPart* part = isa<RecordType>(domain) ? cast<RecordType>(domain)->fields.variantPart : nullptr;
  for (const Argument& argument : call.arguments.drop_front()) {
    Expr* selector = constantOf(context, argument.value);
    if (part) selector = compatibleValueOf(context, selector, part->tagType);
    if (isInvalid(selector) || domain->isInvalid() || (part && part->tagType->isInvalid())) return;
    const Variant* variant = part ? variantFor(*part, cast<ConstantExpr>(selector)->ordinal()) : nullptr;
    if (!variant) {
      context.report(Diag::NoSuchVariant, selector->span, domain);
      return;
    }
    selectors.push_back(selector);
    part = variant->fields.variantPart;
  }
}

// Free Pascal gives the tags the values that chose the variants.
void assignTags(Context& context, Expr* pointer, llvm::ArrayRef<Expr*> selectors,
                llvm::SmallVectorImpl<Stmt*>& steps) {
  Expr* record = context.expr<DereferenceExpr>(pointer->span, domainOf(pointer->type), pointer);
  const FieldList* list = &cast<RecordType>(record->type)->fields;
  for (const Expr* selector : selectors) {
    const Ordinal value = cast<ConstantExpr>(selector)->ordinal();
    if (const Field* tag = list->fields.empty() ? nullptr : list->fields.back(); tag && tag->isTag)
      steps.push_back(context.stmt<AssignStmt>(
          selector->span, context.expr<FieldExpr>(selector->span, tag->type, record, tag),
          context.constant(selector->span, tag->type, value)));
    list = &variantFor(*list->variantPart, value)->fields;
  }
}

Stmt* emptied(Context& context, const BuiltinCall& call, Expr* variable) {
  if (call.is(BuiltinId::Initialize))
    variable =
        context.expr<ReinterpretExpr>(variable->span, context.types.string(variable->type->size), variable);
  return context.stmt<AssignStmt>(call.span, variable,
                                  context.intrinsic(call.span, variable->type, Intrinsic::Zero, {}));
}

Expr* runOperators(Context& context, const BuiltinCall& call, Expr* first) {
  Expr* count = call.size() == 1 ? context.integer(call.span, 1) : call[1];
  return callFromUnit(context,
                      call.is(BuiltinId::Initialize) ? library::initializeArray : library::finalizeArray,
                      {first, informationOn(context, domainOf(first->type), call.span), count}, call.span);
}

}  // namespace

Expr* checkNew(Context& context, const BuiltinCall& call) {
  if (Expr* object = call.size() == 2 ? newObject(context, call[0], call[1], call.span) : nullptr)
    return object;
  if (const auto* type = named<TypeName>(call[0]);
      type && domainOf(type->type) && context.has(Feature::ExtendedNames))
    return context.intrinsic(call.span, type->type, Intrinsic::New, {});
  if (const auto* type = named<TypeName>(call[0]); type && isa<RecordType>(type->type))
    return rejectArgument(context, call, call[0], "a pointer");
  Expr* pointer = changedVariable(context, call[0]);
  if (pointer->type == context.types.untypedPointer && call.size() == 1 &&
      context.has(Feature::ImplicitCalls))
    return context.asExpr(context.stmt<AssignStmt>(
        call.span, pointer,
        context.intrinsic(call.span, context.types.pointer(context.types.untyped), Intrinsic::New, {})));
  if (!domainOf(pointer->type)) return rejectArgument(context, call, pointer, "a pointer");
  llvm::SmallVector<Expr*, 4> selectors;
  checkVariantSelectors(context, call, domainOf(pointer->type), selectors);
  Expr* made = context.intrinsic(call.span, pointer->type, Intrinsic::New, selectors);
  if (selectors.empty() || !context.has(Feature::ExtendedNames))
    return context.asExpr(context.stmt<AssignStmt>(call.span, pointer, made));
  return context.asExpr(withFoundOnce(context, pointer, [&](Expr* place) {
    llvm::SmallVector<Stmt*> steps{context.stmt<AssignStmt>(call.span, place, made)};
    assignTags(context, place, selectors, steps);
    return context.sequence(call.span, steps);
  }));
}

Expr* checkDispose(Context& context, const BuiltinCall& call) {
  Expr* pointer = valueOf(context, call[0]);
  if (Expr* object = call.size() == 2 ? disposeOfObject(context, pointer, call[1], call.span) : nullptr)
    return object;
  if (!isa<PointerType>(pointer->type) || pointer->type == context.types.nil)
    return rejectArgument(context, call, pointer, "a pointer");
  llvm::SmallVector<Expr*, 4> arguments{pointer};
  if (domainOf(pointer->type)) checkVariantSelectors(context, call, domainOf(pointer->type), arguments);
  return context.asExpr(context.perform(call.span, Intrinsic::Dispose, arguments));
}

// These serve memory from GetMem. Both leave a managed variable empty, or a given number of them in a row.
// Finalize releases the old contents, and Initialize overwrites them unread.
Expr* checkInitializeOrFinalize(Context& context, const BuiltinCall& call) {
  Expr* variable = changedVariable(context, call[0]);
  if (!variable->type->isManaged) return context.asExpr(context.sequence(call.span));
  const bool hasOperators = hasManagementOperators(variable->type);
  if (call.size() == 1 && !hasOperators) return context.asExpr(emptied(context, call, variable));
  Expr* first = context.expr<AddressExpr>(call.span, context.types.pointer(variable->type),
                                          addressedVariable(context, variable));
  if (hasOperators) return runOperators(context, call, first);
  return context.asExpr(repeated(context, coerce(context, call[1], context.types.int64), [&](Expr* offset) {
    return emptied(
        context, call,
        context.expr<DereferenceExpr>(call.span, variable->type, offsetPointer(context, first, offset)));
  }));
}

// No generated code relies on alignment, so `aligned` and `unaligned` change nothing.
Expr* checkAlignmentHint(Context& context, const BuiltinCall& call) { return valueOf(context, call[0]); }

Expr* checkAssigned(Context& context, const BuiltinCall& call) {
  Expr* value = isa<RoutineType>(call[0]->type) ? call[0] : valueOf(context, call[0]);
  const bool isAddress =
      isa<PointerType, RoutineType>(value->type) || value->type->isCounted() || value->type->refersToObject();
  if (!isAddress)
    return rejectArgument(context, call, value, "a pointer, a procedural variable or a dynamic array");
  Expr* pointer = context.expr<ReinterpretExpr>(call.span, context.types.untypedPointer, value);
  return applyBinary(context, Tok::NotEqual, pointer,
                     context.constant(call.span, context.types.nil, Ordinal{0}));
}

Expr* checkAddr(Context& context, const BuiltinCall& call) { return addressOf(context, call[0], call.span); }

}  // namespace pasc
