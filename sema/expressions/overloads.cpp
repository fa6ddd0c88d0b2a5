#include "sema/expressions/overloads.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "sema/advice/namesakes.h"
#include "sema/advice/wording.h"
#include "sema/expressions/arguments.h"
#include "sema/expressions/variables.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "sema/types/variants.h"
#include "symtab/members.h"

namespace pasc {
namespace {

using Versions = llvm::SmallVector<Routine*, 16>;

// In Free Pascal's library, whatever has several versions is marked.
bool isMarked(const Context& context, const Routine* first) {
  return first->isMarkedOverload ||
         (first->nextOverload && context.sources.isInLibrary(first->declaration.begin));
}

// The routines that `first` would hide if it were not marked `overload`. The search goes outwards, through
// all the units in use, and ends with a routine that is not marked. A qualified name means one unit only.
Versions routinesBehind(Context& context, const Routine* first, Span span) {
  Versions behind;
  if (first->memberOf || !isMarked(context, first) || context.sources.isInLibrary(span.begin) ||
      !context.sources.text(span).split('(').first.trim().equals_insensitive(first->spelling))
    return behind;
  bool goesOn = true;
  context.scope->forEachNamed(first->name, [&](Symbol* symbol) {
    auto* routine = dyn_cast<Routine>(symbol);
    if (!goesOn || !routine || routine == first || routine->memberOf) return;
    behind.push_back(routine);
    goesOn = isMarked(context, routine);
  });
  return behind;
}

// The versions that a call chooses from, the nearest first.
Versions versionsOf(Context& context, Routine* first, Span span) {
  Versions all;
  for (Routine* routine = first; routine; routine = routine->nextOverload) all.push_back(routine);
  for (Routine* other : routinesBehind(context, first, span))
    for (; other && !llvm::is_contained(all, other); other = other->nextOverload) all.push_back(other);
  return all;
}

// Turns an operand into an argument. A routine's name is passed as a routine, and not called, if some
// overload takes a routine in that position.
Expr* asArgument(Context& context, const Versions& versions, size_t position, Expr* operand) {
  if (isa<BracketsExpr>(operand)) return operand;
  for (const Routine* routine : versions) {
    const llvm::ArrayRef<Variable*> parameters = routine->signature().parameters;
    if (position < parameters.size() && isa<RoutineType>(parameters[position]->type))
      return valueFor(context, operand, parameters[position]->type);
    if (position < parameters.size() && parameters[position]->isChangeableParameter())
      operand = asResult(context, operand, Use::Changed);
  }
  return valueOf(context, operand);
}

Cost costOfCall(Context& context, const Routine* routine, llvm::ArrayRef<Argument> arguments) {
  const RoutineType& signature = routine->signature();
  if (arguments.size() < requiredArgumentCount(signature) ||
      (arguments.size() > signature.parameters.size() && !signature.isVariadic))
    return std::nullopt;
  int total = 0;
  for (const auto [parameter, argument] : llvm::zip(signature.parameters, arguments)) {
    const Cost cost = passingCost(context, parameter, argument.value);
    if (!cost || (parameter->isChangeableParameter() && parameter->type->is(TypeKind::Untyped) &&
                  isa<ConstantExpr>(argument.value)))
      return std::nullopt;
    total += *cost;
  }
  return total;
}

// Warns if another overload costs the same as the best and matches exactly an argument that the best does
// not. Other ties are too harmless to mention.
void warnIfAmbiguous(Context& context, const Routine* best, const Versions& versions,
                     llvm::ArrayRef<Argument> arguments, Span span) {
  if (context.sources.isInLibrary(best->declaration.begin)) return;
  const auto hasExactMatchOver = [&](const Routine* one, const Routine* other) {
    return llvm::any_of(llvm::zip(one->signature().parameters, other->signature().parameters, arguments),
                        [&](auto three) {
                          const auto [own, others, argument] = three;
                          return passingCost(context, own, argument.value) == 0 &&
                                 passingCost(context, others, argument.value) != 0;
                        });
  };
  for (const Routine* rival : versions)
    if (costOfCall(context, rival, arguments) == costOfCall(context, best, arguments) &&
        hasExactMatchOver(rival, best)) {
      context.report(Diag::AmbiguousCall, span, best, describeHeading(best->spelling, best->signature()));
      return;
    }
}

// Whether two overloads differ only in parameters between which a variant argument cannot decide.
bool leavesVariantInDoubt(Context& context, const Routine* one, const Routine* other,
                          llvm::ArrayRef<Argument> arguments) {
  bool isInDoubt = false;
  for (const auto [own, others, argument] :
       llvm::zip(one->signature().parameters, other->signature().parameters, arguments)) {
    if (isVariant(context, argument.value->type) && suitVariantEqually(own->type, others->type))
      isInDoubt = true;
    else if (passingCost(context, own, argument.value) != passingCost(context, others, argument.value))
      return false;
  }
  return isInDoubt && costOfCall(context, other, arguments);
}

// The choice decides how the variant is converted, and so whether the program works. It is not left to
// chance.
void rejectDoubtfulVariant(Context& context, const Routine* best, const Versions& versions,
                           llvm::ArrayRef<Argument> arguments, Span span) {
  const auto holdsVariant = [&](const Argument& each) { return isVariant(context, each.value->type); };
  if (llvm::none_of(arguments, holdsVariant) || context.sources.isInLibrary(best->declaration.begin)) return;
  for (const Routine* rival : versions)
    if (leavesVariantInDoubt(context, best, rival, arguments)) {
      context.report(Diag::AmbiguousVariant, span, describeHeading(best->spelling, best->signature()),
                     describeHeading(rival->spelling, rival->signature()));
      return;
    }
}

void reportNoMatch(Context& context, const Versions& versions, llvm::ArrayRef<Argument> arguments,
                   Span span) {
  const Routine* first = versions.front();
  const auto typeOf = [&](const Argument& argument) {
    return isa<BracketsExpr>(argument.value) ? "[...]" : typeAsWritten(context, argument.value);
  };
  Diagnostic& error =
      context.report(Diag::NoOverload, span, first, llvm::join(llvm::map_range(arguments, typeOf), ", "));
  if (explainHiddenRoutine(context, error, first, arguments)) return;
  const llvm::ArrayRef<Variable*> wanted = first->signature().parameters;
  if (arguments.size() == 1 && wanted.size() == 1 && isa<FileType>(wanted[0]->type) &&
      isTextual(arguments[0].value->type)) {
    error.help(Diag::NameFileWithAssign, first, context.text(arguments[0].value));
    return;
  }
  for (const Routine* routine : versions) {
    const llvm::ArrayRef<Variable*> parameters = routine->signature().parameters;
    error.help(Diag::Candidate, describeHeading(routine->spelling, routine->signature()));
    if (arguments.size() == 2 && costOfCall(context, routine, {arguments[1], arguments[0]}))
      error.help(Diag::ArgumentsSwapped, parameters[0], parameters[1]);
    for (const auto [parameter, argument] : llvm::zip(parameters, arguments))
      if (!passingCost(context, parameter, argument.value))
        explainNamesakeTypes(context, error, parameter->type, argument.value->type);
  }
}

}  // namespace

bool explainHiddenRoutine(Context& context, Diagnostic& error, const Routine* called,
                          llvm::ArrayRef<Argument> arguments) {
  if (llvm::any_of(arguments, [](const Argument& argument) { return isInvalid(argument.value); }))
    return false;
  return explainHiding(context, error, called, [&](const Symbol* hidden) {
    for (const auto* routine = dyn_cast<Routine>(hidden); routine; routine = routine->nextOverload)
      if (costOfCall(context, routine, arguments)) return true;
    return false;
  });
}

Routine* cheapestOverload(Context& context, llvm::ArrayRef<Routine*> candidates,
                          llvm::ArrayRef<Argument> arguments) {
  Routine* best = nullptr;
  int lowest = INT_MAX;
  for (Routine* routine : candidates)
    if (const Cost cost = costOfCall(context, routine, arguments); cost && *cost < lowest)
      std::tie(best, lowest) = std::pair(routine, *cost);
  return best;
}

bool isOverloaded(Context& context, const Routine* first, Span span) {
  return first->nextOverload || !routinesBehind(context, first, span).empty();
}

Routine* chooseOverload(Context& context, Routine* first, llvm::MutableArrayRef<Argument> arguments,
                        Span span) {
  const Versions versions = versionsOf(context, first, span);
  for (const auto [position, argument] : llvm::enumerate(arguments)) {
    argument.value = asArgument(context, versions, position, argument.value);
    if (isInvalid(argument.value)) return nullptr;
  }
  const Versions candidates(llvm::make_filter_range(versions, [&](const Routine* routine) {
    return !routine->memberOf || isVisible(routine, first->memberOf, *context.scope) ||
           routine->visibility == Visibility::Protected;
  }));
  Routine* best = cheapestOverload(context, candidates, arguments);
  if (best) {
    warnIfAmbiguous(context, best, candidates, arguments, span);
    rejectDoubtfulVariant(context, best, candidates, arguments, span);
  } else {
    reportNoMatch(context, versions, arguments, span);
  }
  return best;
}

}  // namespace pasc
