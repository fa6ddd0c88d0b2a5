// Declarations of procedures and functions, and of their parameters.         (ISO 7185, 6.6.1 to 6.6.3)
#include <llvm/ADT/STLExtras.h>

#include "sema/conversions.h"
#include "sema/sema.h"
#include "sema/type_rules.h"

namespace pasc {
namespace {

const Type* resultType(Context& context, const Heading& heading) {
  const Type* type = heading.result.type;
  if (!heading.isFunction) return nullptr;
  if (!type) {
    context.report(Diag::MissingResultType, heading.name.span, heading.name);
    return context.types.invalid;
  }
  if (type->holdsFile) {
    context.report(Diag::BadResultType, heading.result.span, type);
    return context.types.invalid;
  }
  if (isa<ArrayType, RecordType, SetType>(type))
    context.require(Feature::StructuredResults, heading.result.span);
  return type;
}

void reportMismatch(Context& context, const Heading& heading, const Routine* forward) {
  context.report(Diag::HeadingMismatch, heading.name.span, forward)
      .note(Diag::DeclaredHere, forward->declaration, forward);
}

}  // namespace

void Sema::addParameters(Scope& scope, ParameterList& list, const NameList& names, TypeUse type, Role role) {
  if (role == Role::ValueParameter && type.type->holdsFile)
    context.report(Diag::FileByValue, type.span, type.type);
  for (const Token& name : names) {
    auto* parameter = context.declare<Variable>(scope, name, type.type);
    parameter->role = role;
    parameter->startsSection = &name == names.begin();
    list.push_back(parameter);
  }
}

BoundPair Sema::addBounds(Scope& scope, const Token& low, const Token& high, TypeUse type) {
  const bool isOrdinal = requireOrdinal(context, type.type, type.span, "the index of an array") != nullptr;
  const auto add = [&](const Token& name) {
    auto* bound = context.declare<Variable>(scope, name, isOrdinal ? type.type : invalidType());
    bound->role = Role::Bound;
    return bound;
  };
  return {add(low), add(high)};
}

const Type* Sema::conformantArrayType(llvm::ArrayRef<BoundPair> dimensions, const Type* element,
                                      bool isPacked) {
  const Type* type = element;
  for (const auto [low, high] : llvm::reverse(dimensions))
    type = low->type->isInvalid() || type->isInvalid()
               ? invalidType()
               : context.types.conformantArray(low, high, type, isPacked);
  return type;
}

const Type* Sema::signature(const Heading& heading) {
  return context.types.routine(heading.parameters, resultType(context, heading));
}

Routine* Sema::declareRoutine(Scope& scope, const Heading& heading) {
  auto* routine = llvm::dyn_cast_if_present<Routine>(scope.findHere(heading.name.name));
  if (!routine || !routine->isForward) {
    routine = context.declare<Routine>(scope, heading.name, signature(heading));
    routine->parent = context.routine;
    context.routine->hasNestedRoutines = true;
  } else if (heading.hasParameterList || heading.result.type) {
    context.require(Feature::RepeatedHeadings, heading.name.span);
    const RoutineType& earlier = routine->signature();
    routine->type = signature(heading);
    if (!areCongruent(earlier, routine->signature())) reportMismatch(context, heading, routine);
  } else if (heading.isFunction != (routine->signature().result != nullptr)) {
    reportMismatch(context, heading, routine);
  }
  return routine;
}

void Sema::directive(Routine* routine, const Token& word) {
  if (!word.isWord("forward"))
    context.report(Diag::UnknownDirective, word.span, word);
  else if (routine->isForward)
    context.report(Diag::DuplicateName, word.span, routine)
        .note(Diag::DeclaredHere, routine->declaration, routine);
  else
    routine->isForward = true;
}

// The parameters are declared a second time, for the block: the heading is a region of its own.
Scope& Sema::beginRoutine(Routine* routine) {
  routine->isForward = false;
  context.routine = routine;
  Scope& scope = openScope();
  const RoutineType& type = routine->signature();
  for (Variable* parameter : llvm::concat<Variable* const>(type.parameters, type.bounds)) {
    parameter->owner = routine;
    if (parameter->name) scope.insert(parameter);
  }
  if (type.result) routine->result = context.hiddenVariable("result", type.result, Role::Result);
  return scope;
}

void Sema::endRoutine() {
  const Routine* routine = context.routine;
  if (routine->result && !routine->assignsResult && !context.has(Feature::UnassignedResults))
    context.report(Diag::ResultNeverAssigned, routine->declaration, routine);
  closeScope();
  context.routine = routine->parent;
}

}  // namespace pasc
