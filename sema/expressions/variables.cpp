#include "sema/expressions/variables.h"

#include "sema/advice/names.h"
#include "sema/advice/wording.h"
#include "sema/classes/property_access.h"
#include "sema/library_names.h"
#include "sema/types/conversions.h"
#include "sema/types/file_records.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

// The variable that `expr` is a part of, if any. The elements of a dynamic array lie elsewhere.
Expr* wholeOf(const Expr* expr) {
  if (const auto* indexed = dyn_cast<IndexExpr>(expr))
    return indexed->array->type->is(TypeKind::DynamicArray) ? nullptr : indexed->array;
  if (const auto* selected = dyn_cast<FieldExpr>(expr)) return selected->record;
  if (const auto* cast = dyn_cast<ReinterpretExpr>(expr)) return cast->operand;
  return nullptr;
}

bool hasAddress(const Expr* expr) {
  if (const Expr* whole = wholeOf(expr)) return hasAddress(whole) || isa<ConstantExpr>(whole);
  return isa<VariableExpr, DereferenceExpr, FileBufferExpr, IndexExpr>(expr);
}

void capture(Variable* variable) {
  variable->isCaptured = true;
  if (isOpenString(variable->type)) capture(cast<SequenceType>(variable->type)->capacity);
  const auto* array = dyn_cast<ArrayType>(variable->type);
  for (; array && array->isConformant(); array = dyn_cast<ArrayType>(array->element)) {
    capture(array->lowBound);
    capture(array->highBound);
  }
}

// Records that the variable may be changed here, which the standard calls a threat.  (ISO 7185, 6.8.3.9)
void recordChange(Context& context, Variable* variable, Span span) {
  if (variable->controlledLoop && !context.has(Feature::ChangeableLoopVariables))
    context.report(Diag::LoopVariableChanged, span, variable)
        .note(Diag::LoopHere, variable->controlledLoop)
        .help(Diag::LoopCountsItself, variable);
  if (variable->externalName == library::realFaultMask) context.program.masksRealFaults = true;
  if (variable->owner != context.routine && !variable->nestedChange) variable->nestedChange = span;
}

void markWritten(Expr* variable) {
  for (; variable; variable = wholeOf(variable))
    if (auto* indexed = dyn_cast<IndexExpr>(variable)) indexed->isWritten = true;
}

// When a cast is assigned to, `byte(i)` is the first byte of i, and `double(n)` is the bits of n.
Expr* asCastVariable(Context& context, Expr* operand) {
  const auto* cast = dyn_cast<ConvertExpr>(operand);
  if (!cast || !cast->isCast || cast->isParenthesized || !isVariable(cast->operand)) return operand;
  const uint64_t size = cast->operand->type->size;
  if (size != cast->type->size && (size < cast->type->size || !context.has(Feature::TurboLiberties)))
    return operand;
  requireAddress(context, cast->operand);
  if (isa<RealType>(cast->type)) context.noteOfUser(&Program::reinterpretsMemory, cast->span);
  return context.expr<ReinterpretExpr>(cast->span, cast->type, cast->operand);
}

Routine* enclosingFunctionNamed(const Context& context, const Routine* first) {
  for (Routine* enclosing = context.routine; enclosing; enclosing = enclosing->parent)
    for (const Routine* routine = first; routine; routine = routine->nextOverload)
      if (routine == enclosing && enclosing->result && enclosing->form != RoutineForm::Constructor)
        return enclosing;
  return nullptr;
}

// `TShape.Area := ...` is an old way to write the result of a method.
bool isQualifiedResult(const Routine* function, const Receiver& receiver, Use use) {
  return use == Use::Assigned && !receiver.value && receiver.type == function->memberOf;
}

// A bit field has no address, so the alias refers to the record or array that holds it.
Stmt* withBitFieldFoundOnce(Context& context, Expr* component, llvm::function_ref<Stmt*(Expr*)> body) {
  return withFoundOnce(context, wholeOf(component), [&](Expr* whole) {
    if (const auto* selected = dyn_cast<FieldExpr>(component))
      return body(context.expr<FieldExpr>(component->span, component->type, whole, selected->field));
    return withComputedOnce(context, cast<IndexExpr>(component)->index, [&](Expr* index) {
      return body(context.expr<IndexExpr>(component->span, component->type, whole, index));
    });
  });
}

Expr* rejectNonVariable(Context& context, const Expr* operand) {
  Diagnostic& error =
      context.report(Diag::NotVariable, operand->span, context.text(operand), describeOperand(operand));
  if (context.propertyValues.contains(operand))
    error.help(Diag::PropertyIsNoVariable);
  else
    explainNotAVariable(context, error, operand);
  return context.invalid(operand->span);
}

}  // namespace

Expr* useVariable(Context& context, Variable* variable, Span span) {
  Variable* storage = variable->overlay ? rootOf(variable->overlay) : variable;
  if (storage && storage->owner != context.routine) capture(storage);
  if (Expr* record =
          variable->overlay ? castFileOrRecord(context, variable->type, variable->overlay, span) : nullptr)
    return record;
  if (variable->overlay) return context.expr<ReinterpretExpr>(span, variable->type, variable->overlay);
  return context.expr<VariableExpr>(span, variable->type, variable);
}

bool isVariable(const Expr* expr) {
  if (expr->isParenthesized) return false;
  if (const Expr* whole = wholeOf(expr)) return isVariable(whole);
  if (const auto* entire = dyn_cast<VariableExpr>(expr)) return !entire->variable->isReadOnly();
  return isa<DereferenceExpr, FileBufferExpr, IndexExpr>(expr);
}

bool isComponentOfPacked(const Expr* expr) {
  if (const Expr* whole = wholeOf(expr)) return whole->type->isPacked || isComponentOfPacked(whole);
  return isa<VariableExpr>(expr) && cast<VariableExpr>(expr)->variable->isInPacked;
}

Variable* rootOf(const Expr* expr) {
  if (const Expr* whole = wholeOf(expr)) return rootOf(whole);
  return isa<VariableExpr>(expr) ? cast<VariableExpr>(expr)->variable : nullptr;
}

Expr* asValue(Expr* operand, Span span) {
  operand->span = span;
  operand->isParenthesized = true;
  return operand;
}

llvm::StringRef describeOperand(const Expr* operand) {
  if (const auto* name = dyn_cast<NameExpr>(operand)) return describeKind(name->symbol);
  if (isa<VariableExpr>(operand) && !operand->isParenthesized)
    return describeKind(cast<VariableExpr>(operand)->variable);
  if (isVariable(operand)) return "a variable";
  return isa<ConstantExpr>(operand) ? "a constant" : "a value";
}

Expr* asResult(Context& context, Expr* operand, Use use) {
  Routine* function = enclosingFunctionNamed(context, named<Routine>(operand));
  const Receiver* receiver = function ? cast<NameExpr>(operand)->receiver : nullptr;
  if (!function || (receiver && !receiver->isImplicit && !isQualifiedResult(function, *receiver, use)))
    return operand;
  const bool couldBeCall = use == Use::Read && function->signature().parameters.empty();
  if (use != Use::Assigned && !context.has(couldBeCall ? Feature::NameIsResult : Feature::StructuredResults))
    return operand;
  function->assignsResult = true;
  return useVariable(context, function->result, operand->span);
}

Expr* changedVariable(Context& context, Expr* operand, Use use) {
  if (auto* closure = named<Variable>(operand); closure && closure->role == Role::Declared)
    operand = useVariable(context, closure, operand->span);
  operand = asCastVariable(context, asResult(context, operand, use));
  if (isInvalid(operand)) return operand;
  if (!isVariable(operand)) return rejectNonVariable(context, operand);
  if (const auto* entire = dyn_cast<VariableExpr>(operand))
    recordChange(context, entire->variable, operand->span);
  markWritten(operand);
  return operand;
}

Expr* addressedVariable(Context& context, Expr* operand) {
  operand = asCastVariable(context, asResult(context, operand, Use::Changed));
  if (isInvalid(operand)) return operand;
  if (!hasAddress(operand)) return rejectNonVariable(context, operand);
  requireAddress(context, operand);
  context.noteOfUser(&Program::reinterpretsMemory, operand->span);

  // Through its address, any routine may reach a global.
  if (Variable* root = rootOf(operand); root && root->owner == context.outermost) capture(root);
  markAddressOnly(operand);
  return operand;
}

void requireAddress(Context& context, const Expr* variable) {
  if (bitFieldWidth(variable) != 0) context.requireByteLayout(variable->span);
}

void markAddressOnly(Expr* variable) {
  if (auto* indexed = dyn_cast<IndexExpr>(variable)) indexed->isAddressOnly = true;
  while (Expr* whole = wholeOf(variable)) {
    if (whole->type->isCounted()) return;
    variable = whole;
  }
  if (auto* target = dyn_cast<DereferenceExpr>(variable)) target->isAddressOnly = true;
}

Stmt* assign(Context& context, Expr* target, Expr* value) {
  if (const auto* property = dyn_cast<PropertyExpr>(target)) return writeProperty(context, property, value);
  target = changedVariable(context, target, Use::Assigned);

  if (target->type->holdsFile && !context.has(Feature::UntypedData))
    target = context.reject(Diag::FileAssigned, target->span, context.text(target));
  if (target->type->is(TypeKind::Untyped) && isInvalid(value)) target = context.invalid(target->span);
  if (target->type->is(TypeKind::OpenArray) || target->type->is(TypeKind::Untyped))
    target = context.reject(Diag::BadOperand, target->span, ":=", target->type);
  return context.stmt<AssignStmt>(target->span.to(value->span), target,
                                  coerce(context, value, target->type, symbolNamedBy(context, target)));
}

WithStmt* beginAlias(Context& context, Expr* variable, llvm::StringRef spelling) {
  Variable* alias = context.hiddenVariable(spelling, variable->type, Role::Alias);
  alias->isInPacked = isComponentOfPacked(variable);
  return context.stmt<WithStmt>(variable->span, alias, variable, nullptr);
}

Stmt* withFoundOnce(Context& context, Expr* variable, llvm::function_ref<Stmt*(Expr*)> body) {
  if (isa<VariableExpr>(variable) || isInvalid(variable)) return body(variable);
  if (bitFieldWidth(variable) != 0) return withBitFieldFoundOnce(context, variable, body);
  WithStmt* with = beginAlias(context, variable, "place");
  with->body = body(useVariable(context, with->alias, variable->span));
  return with;
}

Stmt* withComputedOnce(Context& context, Expr* value, llvm::function_ref<Stmt*(Expr*)> body) {
  Expr* kept = useVariable(context, context.hiddenVariable("value", value->type), value->span);
  return context.sequence(value->span, {context.stmt<AssignStmt>(value->span, kept, value), body(kept)});
}

}  // namespace pasc
