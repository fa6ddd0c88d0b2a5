#include "sema/arguments.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVector.h>

#include "sema/calls.h"
#include "sema/conversions.h"
#include "sema/type_rules.h"
#include "sema/variables.h"

namespace pasc {
namespace {

Expr* passRoutine(Context& context, const Variable* parameter, const Expr* argument) {
  const auto* wanted = cast<RoutineType>(parameter->type);
  Expr* routine = routineValueOf(context, argument);
  if (!routine)
    return context.reject(Diag::NotRoutineArgument, argument->span, parameter,
                          wanted->result ? "a function" : "a procedure");
  if (areCongruent(*wanted, *cast<RoutineType>(routine->type))) return routine;
  return context.reject(Diag::IncongruentRoutine, argument->span, context.text(argument), routine->type,
                        parameter, wanted);
}

Expr* passVariable(Context& context, const Variable* parameter, Expr* argument) {
  if (!isVariable(argument)) return context.reject(Diag::ArgumentNotVariable, argument->span, parameter);
  if (!isConformant(parameter->type) && argument->type != parameter->type)
    return context.reject(Diag::VarArgumentType, argument->span, parameter, parameter->type, argument->type);
  if (!context.has(Feature::PackedVarArguments)) {
    if (isComponentOfPacked(argument)) return context.reject(Diag::PackedVarArgument, argument->span);
    if (isa<FieldExpr>(argument) && cast<FieldExpr>(argument)->field->isTag)
      return context.reject(Diag::TagVarArgument, argument->span);
  }
  return changedVariable(context, argument);
}

Expr* passConformant(Context& context, const Variable* parameter, Expr* argument) {
  const bool byValue = parameter->role == Role::ValueParameter;
  Expr* array = byValue ? valueOf(context, argument) : passVariable(context, parameter, argument);
  if (byValue && isConformant(array->type)) return context.reject(Diag::ConformantByValue, array->span);
  if (conformsTo(array->type, parameter->type)) return array;
  return context.reject(Diag::NotConformable, array->span, array->type, parameter->type);
}

Expr* pass(Context& context, const Variable* parameter, Expr* argument) {
  if (isInvalid(argument) || parameter->type->isInvalid()) return context.invalid(argument->span);
  if (isa<RoutineType>(parameter->type)) return passRoutine(context, parameter, argument);
  if (isConformant(parameter->type)) return passConformant(context, parameter, argument);
  if (parameter->role == Role::VarParameter) return passVariable(context, parameter, argument);
  return coerce(context, argument, parameter->type);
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
  const bool areStrings =
      isa<ConstantExpr>(before) && isa<ConstantExpr>(array) && areCompatible(before->type, array->type);
  if (before->type != array->type && !areStrings && !isInvalid(before) && !isInvalid(array))
    context.report(Diag::ConformantTypesDiffer, array->span, parameters[index - 1], parameters[index]);
}

}  // namespace

llvm::ArrayRef<Expr*> passArguments(Context& context, const RoutineType& signature,
                                    llvm::ArrayRef<Argument> arguments) {
  llvm::SmallVector<Expr*, 8> passed;
  for (const auto [parameter, argument] : llvm::zip_equal(signature.parameters, arguments))
    passed.push_back(pass(context, parameter, argument.value));
  for (const auto [index, parameter] : llvm::enumerate(signature.parameters)) {
    if (!isConformant(parameter->type)) continue;
    if (parameter->startsSection)
      passBounds(context, parameter->type, passed[index], passed);
    else
      checkSharedBounds(context, signature.parameters, passed, index);
  }
  return context.arena.copy(passed);
}

}  // namespace pasc
