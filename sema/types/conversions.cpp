#include "sema/types/conversions.h"

#include "sema/advice/calls.h"
#include "sema/advice/types.h"
#include "sema/advice/wording.h"
#include "sema/classes/conversions.h"
#include "sema/classes/interfaces.h"
#include "sema/classes/property_access.h"
#include "sema/classes/selection.h"
#include "sema/classes/user_operators.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/fold.h"
#include "sema/expressions/sequences.h"
#include "sema/expressions/sets.h"
#include "sema/expressions/variables.h"
#include "sema/text/wide_conversions.h"
#include "sema/types/assignability.h"
#include "sema/types/rules.h"
#include "sema/types/variants.h"

namespace pasc {
namespace {

Expr* rejectMismatch(Context& context, const Expr* value, const Type* wanted,
                     const Symbol* receiver = nullptr) {
  reportMismatch(context, value, wanted, receiver);
  return context.invalid(value->span);
}

Expr* rejectName(Context& context, const NameExpr* name) {
  const Symbol* symbol = name->symbol;
  Diagnostic& error =
      context.report(Diag::WrongKindOfName, name->span, symbol, describeKind(symbol), "a value");
  noteDeclaration(context, error, symbol);
  if (isa<TypeName>(symbol)) error.help(Diag::VariableOfType, symbol);
  if (symbol == context.unit) error.help(Diag::ProgramNameTaken);
  return context.invalid(name->span);
}

Expr* rejectProcedure(Context& context, const Expr* call) {
  Diagnostic& error = context.report(Diag::NoValue, call->span, context.text(call));
  explainNoValue(context, error, cast<StatementExpr>(call));
  return context.invalid(call->span);
}

Expr* converted(Context& context, Expr* value, const Type* type) {
  return context.expr<ConvertExpr>(value->span, type, value);
}

Expr* toNumber(Context& context, Expr* value, const Type* type) {
  auto* constant = dyn_cast<ConstantExpr>(value);
  if (!constant || (isa<OrdinalType>(type) && !checkConstantFits(context, constant, cast<OrdinalType>(type))))
    return converted(context, value, type);
  if (const auto* real = dyn_cast<RealType>(type))
    constant->value = roundedTo(real, constant->type->is(TypeKind::Real)
                                          ? constant->real()
                                          : RealValue::ofInteger(constant->ordinal(), real->format));
  constant->type = type;
  return constant;
}

Expr* toPointer(Context& context, Expr* value, const Type* type) {
  if (value->type->is(TypeKind::Integer) || isMethod(value->type))
    return convertUnchecked(context, value, type);
  if (!isa<ConstantExpr>(value) && hidesReferences(value->type, type))
    context.noteOfUser(&Program::reinterpretsMemory, value->span);
  if (isa<PointerType>(value->type) || !isTextual(value->type)) return value;
  if (const auto* constant = dyn_cast<ConstantExpr>(value))
    return context.constant(value->span, type, charactersOf(context, constant));
  return context.expr<AddressExpr>(value->span, type, value);
}

Expr* toRoutine(Context& context, Expr* value, const RoutineType* type) {
  if (auto* chosen = dyn_cast<RoutineExpr>(value)) {
    chosen->routine = findCongruent(context, chosen->routine, *type);
    chosen->type = chosen->routine->type;
    noteNeeded(context, chosen);
    noteUseAsValue(context, chosen);
    // A routine is accepted with or without `cdecl`, and takes on the convention of the procedural type.
    if (!chosen->routine->isExternal()) chosen->routine->signature().isCdecl = type->isCdecl;
    if (chosen->routine->isNested() && !type->isClosure)
      return context.reject(Diag::NestedRoutineValue, value->span, chosen->routine);
  }
  return value->type->size == type->size ? value : converted(context, value, type);
}

bool isCalledImplicitly(const Context& context, const Expr* operand) {
  const auto* signature = dyn_cast<RoutineType>(operand->type);
  return signature && context.has(Feature::ImplicitCalls) && signature->result &&
         signature->parameters.empty() && (isVariable(operand) || context.propertyValues.contains(operand));
}

}  // namespace

Expr* valueOf(Context& context, Expr* operand) {
  if (const auto* brackets = dyn_cast<BracketsExpr>(operand)) return setOf(context, brackets);
  if (isa<PropertyExpr>(operand)) operand = readProperty(context, operand);
  if (const auto* name = dyn_cast<NameExpr>(operand)) {
    const Type* type = isa<TypeName>(name->symbol) ? name->symbol->type : nullptr;
    if (isa_and_present<ClassType>(type)) return tableOf(context, cast<ClassType>(type), name->span);
    if (isa_and_present<InterfaceType>(type))
      return identifierOf(context, cast<InterfaceType>(type), name->span);
    if (isa<TypeName, Unit>(name->symbol)) return rejectName(context, name);
    operand = asResult(context, operand, Use::Read);
  }
  if (isa<NameExpr, ConstructorExpr>(operand) || isCalledImplicitly(context, operand))
    operand = checkCall(context, operand, {}, operand->span);
  return isa<StatementExpr>(operand) ? rejectProcedure(context, operand) : operand;
}

Expr* valueFor(Context& context, Expr* operand, const Type* type) {
  if (isa<BracketsExpr>(operand) && isa<SequenceType, RecordType>(type) &&
      conversionCost(context, operand, type))
    return operand;
  const auto* wanted = dyn_cast<RoutineType>(type);
  if (!wanted) return valueOf(context, operand);
  Expr* routine = routineValueOf(context, asResult(context, operand, Use::Read));
  // A function that returns a procedural value is called for it.
  const bool isCalled =
      !routine || (isa<RoutineExpr>(routine) &&
                   areSame(context.dialect, cast<RoutineType>(routine->type)->result, wanted));
  return isCalled ? valueOf(context, operand) : routine;
}

Expr* ordinalValueOf(Context& context, Expr* operand, llvm::StringRef purpose, std::optional<Diag> advice) {
  Expr* value = valueOf(context, operand);
  if (isa<OrdinalType>(value->type) || isInvalid(value)) return value;
  const bool isLiteralText = isa<ConstantExpr>(value) && isTextual(value->type);
  Diagnostic& error =
      context.report(Diag::NotOrdinal, value->span, purpose, isLiteralText ? "string" : toText(value->type));
  noteDeclaration(context, error, symbolNamedBy(context, value));
  if (!suggestPart(context, error, value, context.types.integer) && advice) error.help(*advice);
  return context.invalid(value->span);
}

Expr* constantOf(Context& context, Expr* operand, Diag advice) {
  Expr* value = foldCast(context, foldSet(context, valueOf(context, operand)));
  if (isInvalid(value) || isa<ConstantExpr>(value)) return value;
  Diagnostic& error = context.report(Diag::NotConstant, value->span, context.text(value));
  noteDeclaration(context, error, symbolNamedBy(context, value));
  error.help(advice);
  return context.invalid(value->span);
}

Expr* compatibleValueOf(Context& context, Expr* operand, const Type* type) {
  Expr* value = valueOf(context, operand);
  if (isVariant(context, value->type)) return coerce(context, value, type);
  return areCompatible(context.dialect, type, value->type) ? value : rejectMismatch(context, value, type);
}

Expr* coerce(Context& context, Expr* operand, const Type* type, const Symbol* receiver) {
  if (isa<BracketsExpr>(operand) &&
      (type->is(TypeKind::OpenArray) || type->is(TypeKind::DynamicArray) || type->isInvalid()))
    return arrayOf(context, cast<BracketsExpr>(operand), type);
  Expr* value = valueFor(context, operand, type);
  return conversionCost(context, value, type) ? convert(context, value, type)
                                              : rejectMismatch(context, value, type, receiver);
}

Expr* convert(Context& context, Expr* value, const Type* type) {
  if (isInvalid(value) || type->isInvalid()) return context.invalid(value->span);
  if (variantCost(context, value->type, type)) return convertVariant(context, value, type);
  if ((mayOverload(context, value->type) || type->hasOperators) &&
      !builtInConversionCost(context, value, type))
    if (Routine* conversion = findConversion(context, value, type).routine)
      return applyConversion(context, conversion, value, type);
  if (const auto* routine = dyn_cast<RoutineType>(type)) return toRoutine(context, value, routine);
  if (value->type == type) return value;
  if (isWideConversion(context, value->type, type)) return convertWideText(context, value, type);
  if (involvesObjects(value->type, type) && !isa<SequenceType>(type))
    return convertObject(context, value, type);
  if (isa<RealType>(type) && value->type == context.types.real48)
    return convert(context, decodeReal48(context, value), type);
  if (type == context.types.real48 && value->type->isNumber())
    return context.intrinsic(value->span, type, Intrinsic::ToReal48,
                             convert(context, value, context.types.real));
  if (isa<OrdinalType, RealType>(type)) return toNumber(context, value, type);
  if (isa<SetType>(type)) return converted(context, value, type);
  if (isa<PointerType>(type)) return toPointer(context, value, type);
  return isa<SequenceType>(type) ? toSequence(context, value, cast<SequenceType>(type)) : value;
}

Expr* decodeReal48(Context& context, Expr* value) {
  return value->type == context.types.real48
             ? context.intrinsic(value->span, context.types.real, Intrinsic::FromReal48, value)
             : value;
}

// A Boolean constant is only false or true, so a cast that gives it other bits waits until the program runs.
Expr* convertUnchecked(Context& context, Expr* value, const Type* type) {
  if (value->type == type || isInvalid(value)) return value;
  auto* constant = dyn_cast<ConstantExpr>(value);
  const auto* from = dyn_cast<OrdinalType>(value->type);
  const auto* to = dyn_cast<OrdinalType>(type);
  if (!constant || !from || !to) return context.expr<ConvertExpr>(value->span, type, value, true);
  const Ordinal bits =
      to->storageRange().wrap(from->isTrueAllOnes ? -constant->ordinal() : constant->ordinal());
  const bool isPlainTruth =
      from->is(TypeKind::Boolean) || bits == 0 || bits == (to->isTrueAllOnes ? to->storageRange().high : 1);
  if (to->is(TypeKind::Boolean) && !isPlainTruth)
    return context.expr<ConvertExpr>(value->span, type, value, true);
  constant->value = to->is(TypeKind::Boolean) ? Ordinal{bits != 0} : bits;
  constant->type = type;
  return constant;
}

bool checkConstantFits(Context& context, const Expr* value, const OrdinalType* type) {
  const auto* constant = dyn_cast<ConstantExpr>(value);
  if (!constant || type->range.contains(constant->ordinal())) return true;
  context.report(Diag::ConstantOutOfRange, value->span,
                 describeOrdinal(constant->ordinal(), cast<OrdinalType>(value->type)),
                 describeRange(type->range, type));
  return false;
}

const OrdinalType* requireOrdinal(Context& context, const Type* type, Span span, llvm::StringRef purpose) {
  if (!isa<OrdinalType>(type) && !type->isInvalid()) context.report(Diag::NotOrdinal, span, purpose, type);
  return dyn_cast<OrdinalType>(type);
}

}  // namespace pasc
