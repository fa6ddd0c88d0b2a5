#include "sema/expressions/arguments.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVector.h>

#include "sema/advice/namesakes.h"
#include "sema/advice/types.h"
#include "sema/advice/wording.h"
#include "sema/expressions/addresses.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/sequences.h"
#include "sema/expressions/sets.h"
#include "sema/expressions/variables.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "sema/types/variants.h"
#include "symtab/members.h"

namespace pasc {
namespace {

bool mayStandFor(const Context& context, const Type* given, const Type* wanted) {
  if (wanted->is(TypeKind::Untyped) || isConformant(wanted) || areSame(context.dialect, given, wanted))
    return true;
  if (given->kind != wanted->kind || !context.has(Feature::UntypedData)) return false;
  if (isObject(wanted)) return descendsFrom(given, wanted);

  if (wanted == context.types.untypedFile) return !isText(given);
  if (wanted->is(TypeKind::ShortString))
    return isOpenString(wanted) || isOpenString(given) || !context.has(Feature::StrictVarStrings);
  if (wanted->is(TypeKind::Boolean)) return given->size == wanted->size;
  if (wanted->is(TypeKind::Integer))
    return given->size == wanted->size &&
           cast<OrdinalType>(wanted)->range.contains(cast<OrdinalType>(given)->range);
  return isa<PointerType>(wanted) && (!domainOf(wanted) || !domainOf(given));
}

Expr* passRoutine(Context& context, const Variable* parameter, Expr* argument) {
  const auto* wanted = cast<RoutineType>(parameter->type);
  Expr* routine = routineValueOf(context, argument);
  if (!routine)
    return context.reject(Diag::NotRoutineArgument, argument->span, parameter,
                          wanted->result ? "a function" : "a procedure");
  if (conversionCost(context, routine, wanted) ||
      areCongruent(context.dialect, *wanted, *cast<RoutineType>(routine->type)))
    return convert(context, routine, wanted);
  Diagnostic& error = context.report(Diag::IncongruentRoutine, argument->span, context.text(argument),
                                     routine->type, parameter, wanted);
  for (const auto [own, given] : llvm::zip(wanted->parameters, cast<RoutineType>(routine->type)->parameters))
    if (explainNamesakeTypes(context, error, own->type, given->type)) break;
  return context.invalid(argument->span);
}

Expr* rejectValue(Context& context, const Variable* parameter, const Expr* argument) {
  Diagnostic& error = context.report(Diag::ArgumentNotVariable, argument->span, parameter);
  noteDeclaration(context, error, parameter);
  if (const auto* type = named<TypeName>(argument))
    error.help(Diag::VariableOfType, type);
  else if (isa<FileType>(parameter->type) && isTextual(argument->type))
    error.help(Diag::NameFileFirst, context.text(argument));
  else if (!isPredeclared(context, parameter))
    error.help(Diag::PassVariable, parameter);
  return context.invalid(argument->span);
}

void adviseOnVariable(Context& context, Diagnostic& error, const Variable* parameter, const Expr* argument) {
  if (isa<FileType>(parameter->type) && isTextual(argument->type)) {
    error.help(Diag::NameFileFirst, context.text(argument));
  } else if (!isPredeclared(context, parameter)) {
    // A file parameter cannot do without its `var`.
    if (!parameter->type->holdsFile && !suggestPart(context, error, argument, parameter->type))
      error.help(Diag::PassSameType, typeAsWritten(context, parameter), parameter);
  } else if (isa<FileType>(parameter->type) && isa<FileType>(argument->type)) {
    error.help(isText(argument->type) ? Diag::OnlyTypedFiles : Diag::OnlyTextFiles);
  }
}

Expr* rejectVariable(Context& context, const Variable* parameter, const Expr* argument) {
  const std::string wanted = typeAsWritten(context, parameter);
  Diagnostic& error = context.report(Diag::VarArgumentType, argument->span, parameter, wanted,
                                     toldApart(wanted, typeAsWritten(context, argument), argument->type));
  noteDeclaration(context, error, parameter);
  if (!explainMisfit(context, error, argument, parameter->type))
    adviseOnVariable(context, error, parameter, argument);
  return context.invalid(argument->span);
}

Expr* passVariable(Context& context, const Variable* parameter, Expr* argument) {
  argument = asResult(context, argument, Use::Changed);
  if (isa<ConvertExpr>(argument) && !argument->isParenthesized &&
      isVariable(cast<ConvertExpr>(argument)->operand) &&
      argument->type->size == cast<ConvertExpr>(argument)->operand->type->size)
    argument = changedVariable(context, argument);
  if (!isVariable(argument)) return rejectValue(context, parameter, argument);
  if (!mayStandFor(context, argument->type, parameter->type))
    return rejectVariable(context, parameter, argument);
  if (isa<PointerType>(parameter->type) && hidesReferences(argument->type, parameter->type))
    context.noteOfUser(&Program::reinterpretsMemory, argument->span);
  if (!context.has(Feature::PackedVarArguments)) {
    if (isComponentOfPacked(argument)) return context.reject(Diag::PackedVarArgument, argument->span);
    if (isa<FieldExpr>(argument) && cast<FieldExpr>(argument)->field->isTag)
      return context.reject(Diag::TagVarArgument, argument->span);
  }
  requireAddress(context, argument);
  return changedVariable(context, argument);
}

// Only the argument's address is taken, so Move(a[0], b[0], 0) is valid even if the arrays are empty.
Expr* passUntyped(Context& context, const Variable* parameter, Expr* argument) {
  const auto* procedure = named<Routine>(argument);
  if (procedure && !procedure->signature().result &&
      context.has(Feature::ImplicitCalls))  // The argument is the procedure's machine code.
    return context.expr<DereferenceExpr>(
        argument->span, context.types.untyped,
        convertUnchecked(context, addressOf(context, argument, argument->span),
                         context.types.untypedPointer));
  Expr* passed = parameter->isChangeableParameter() ? passVariable(context, parameter, argument)
                                                    : valueOf(context, argument);
  markAddressOnly(passed);
  if (passed->type->isManaged && parameter->isChangeableParameter())
    context.noteOfUser(&Program::reinterpretsMemory, argument->span);
  return passed;
}

bool hasBitPackedRows(const Type* type) {
  return isa<ArrayType>(type) && (isBitPackedArray(type) || hasBitPackedRows(cast<ArrayType>(type)->element));
}

Expr* passConformant(Context& context, const Variable* parameter, Expr* argument) {
  const bool byValue = !parameter->isChangeableParameter();
  Expr* array = byValue ? valueOf(context, argument) : passVariable(context, parameter, argument);
  if (byValue && isConformant(array->type)) return context.reject(Diag::ConformantByValue, array->span);
  if (hasBitPackedRows(array->type)) context.requireByteLayout(array->span);
  if (conformsTo(context.dialect, array->type, parameter->type)) return array;
  return context.reject(Diag::NotConformable, array->span, array->type, parameter->type);
}

// A routine is about to change the characters of an ansistring, or a slice of them. This first gives the
// string a copy of its own, if it shares them.
Expr* unshared(Context& context, Expr* characters) {
  if (characters->type->is(TypeKind::AnsiString) && isVariable(characters))
    return context.intrinsic(characters->span, characters->type, Intrinsic::Unique, characters);
  const auto* slice = dyn_cast<IntrinsicExpr>(characters);
  if (!slice || slice->intrinsic != Intrinsic::Section) return characters;
  return context.intrinsic(
      slice->span, slice->type, Intrinsic::Section,
      {unshared(context, slice->arguments[0]), slice->arguments[1], slice->arguments[2]});
}

Expr* pass(Context& context, const Variable* parameter, Expr* argument) {
  const Type* type = parameter->type;
  if (isInvalid(argument) || type->isInvalid()) return context.invalid(argument->span);
  if (isa<RoutineType>(type) && cast<RoutineType>(type)->isClosure)
    return passRoutine(context, parameter, argument);
  if (isConformant(type)) return passConformant(context, parameter, argument);
  if (type->is(TypeKind::Untyped)) return passUntyped(context, parameter, argument);
  // A short string that fits the parameter is passed without a copy.
  if (!parameter->isChangeableParameter() && type->is(TypeKind::ShortString) &&
      argument->type->is(TypeKind::ShortString) && argument->type->size < type->size)
    return context.expr<ConvertExpr>(argument->span, type, argument);
  if (!parameter->isChangeableParameter()) return coerce(context, argument, type, parameter);
  if (!type->is(TypeKind::OpenArray)) return passVariable(context, parameter, argument);
  const bool refersElsewhere = isa<IntrinsicExpr>(argument) || argument->type->is(TypeKind::DynamicArray);
  return coerce(context, unshared(context, refersElsewhere ? argument : changedVariable(context, argument)),
                type);
}

// Applies C's default promotions to an argument that is passed for `...`.
Expr* promoted(Context& context, Expr* argument) {
  const TypeFactory& types = context.types;
  Expr* value = valueOf(context, argument);
  const Type* type = value->type;
  if (isa<RealType>(type)) return convert(context, value, types.real);
  if (isa<OrdinalType>(type))
    return type->size < types.integer->size ? convertUnchecked(context, value, types.integer) : value;
  return isa<PointerType>(type) || type->is(TypeKind::AnsiString) ? value
                                                                  : coerce(context, value, types.pchar);
}

void passVariadic(Context& context, Expr* argument, llvm::SmallVectorImpl<Expr*>& passed) {
  const auto* list = dyn_cast<BracketsExpr>(argument);
  if (!list) return passed.push_back(promoted(context, argument));
  for (const SetMember& item : list->members) passed.push_back(promoted(context, item.first));
}

void passBounds(Context& context, const Type* schema, const Expr* argument,
                llvm::SmallVectorImpl<Expr*>& passed) {
  for (const Type* type = argument->type; isConformant(schema) && isa<ArrayType>(type);) {
    const auto* wanted = cast<ArrayType>(schema);
    const auto* given = cast<ArrayType>(type);
    const auto bound = [&](Variable* variable, Ordinal fixed) {
      Expr* value = variable ? useVariable(context, variable, argument->span)
                             : context.constant(argument->span, given->index, fixed);
      return convert(context, value, wanted->index);
    };
    passed.append(
        {bound(given->lowBound, given->index->range.low), bound(given->highBound, given->index->range.high)});
    schema = wanted->element;
    type = given->element;
  }
}

// Conformant arrays of one section share one pair of bounds.
void checkSharedBounds(Context& context, llvm::ArrayRef<Variable*> parameters, llvm::ArrayRef<Expr*> passed,
                       size_t index) {
  const Expr* before = passed[index - 1];
  const Expr* array = passed[index];
  const bool areStrings = isa<ConstantExpr>(before) && isa<ConstantExpr>(array) &&
                          areCompatible(context.dialect, before->type, array->type);
  if (!areSame(context.dialect, before->type, array->type) && !areStrings)
    context.report(Diag::ConformantTypesDiffer, array->span, parameters[index - 1], parameters[index]);
}

// The argument at index `refused` has just been reported. If swapping it with a later one would make both
// fit, this says so, and keeps the later one from being reported too.
void excuseSwapped(Context& context, llvm::ArrayRef<Variable*> parameters,
                   llvm::MutableArrayRef<Expr*> values, size_t refused) {
  const auto fits = [&](size_t value, size_t parameter) {
    return passingCost(context, parameters[parameter], values[value]).has_value();
  };
  for (size_t later = refused + 1; later < values.size(); ++later) {
    if (isInvalid(values[later]) || fits(later, later) || !fits(later, refused) || !fits(refused, later))
      continue;
    withoutAdvice(context.diagnostics.latest())
        .help(Diag::ArgumentsSwapped, parameters[refused], parameters[later]);
    values[later] = context.invalid(values[later]->span);
    return;
  }
}

}  // namespace

size_t requiredArgumentCount(const RoutineType& signature) {
  const auto lastRequired = llvm::find_if(llvm::reverse(signature.parameters),
                                          [](const Variable* parameter) { return !parameter->defaultValue; });
  return signature.parameters.rend() - lastRequired;
}

Cost passingCost(Context& context, const Variable* parameter, const Expr* value) {
  constexpr int lastResort = 1000;
  const Type* type = parameter->type;
  if (isConformant(type)) return conformsTo(context.dialect, value->type, type) ? Cost(1) : std::nullopt;
  if (type->is(TypeKind::Untyped)) return variantCost(context, value->type, type).value_or(lastResort);
  if (!parameter->isChangeableParameter() || type->is(TypeKind::OpenArray))
    return conversionCost(context, value, type);
  if (!mayStandFor(context, value->type, type)) return std::nullopt;
  return areSame(context.dialect, value->type, type) ? 0 : 1;
}

llvm::ArrayRef<Expr*> passArguments(Context& context, const RoutineType& signature,
                                    llvm::ArrayRef<Argument> arguments, Span call) {
  const llvm::ArrayRef<Variable*> parameters = signature.parameters;
  llvm::SmallVector<Expr*, 8> passed;
  for (const auto [index, parameter] : llvm::enumerate(parameters))
    passed.push_back(index < arguments.size() ? arguments[index].value
                                              : constantOperand(context, parameter->defaultValue, call));
  for (const auto [index, parameter] : llvm::enumerate(parameters)) {
    const size_t errorsBefore = context.diagnostics.errors();
    Expr* argument = pass(context, parameter, passed[index]);
    if (context.diagnostics.errors() > errorsBefore) excuseSwapped(context, parameters, passed, index);
    passed[index] = argument;
  }
  for (const auto [index, parameter] : llvm::enumerate(parameters)) {
    if (isOpenString(parameter->type)) passed.push_back(capacityOf(context, passed[index]));
    if (!isConformant(parameter->type)) continue;
    if (parameter->startsSection)
      passBounds(context, parameter->type, passed[index], passed);
    else
      checkSharedBounds(context, parameters, passed, index);
  }
  for (size_t index = parameters.size(); index < arguments.size(); ++index)
    passVariadic(context, arguments[index].value, passed);
  return context.arena.copy(passed);
}

}  // namespace pasc
