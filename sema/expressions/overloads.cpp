#include "sema/expressions/overloads.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "sema/advice/namesakes.h"
#include "sema/advice/wording.h"
#include "sema/expressions/arguments.h"
#include "sema/expressions/variables.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "symtab/members.h"

namespace pasc {
namespace {

// Turns an operand into an argument. A routine's name is passed as a routine, and not called, if some
// overload takes a routine in that position.
Expr* asArgument(Context& context, const Routine* first, size_t position, Expr* operand) {
  if (isa<BracketsExpr>(operand)) return operand;
  for (const Routine* routine = first; routine; routine = routine->nextOverload) {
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
    if (!cost) return std::nullopt;
    total += *cost;
  }
  return total;
}

// Warns if another overload costs the same as the best and matches exactly an argument that the best does
// not. Other ties are too harmless to mention.
void warnIfAmbiguous(Context& context, const Routine* best, llvm::ArrayRef<Argument> arguments, Span span) {
  if (context.sources.isInLibrary(best->declaration.begin)) return;
  const auto hasExactMatchOver = [&](const Routine* one, const Routine* other) {
    return llvm::any_of(llvm::zip(one->signature().parameters, other->signature().parameters, arguments),
                        [&](auto three) {
                          const auto [own, others, argument] = three;
                          return passingCost(context, own, argument.value) == 0 &&
                                 passingCost(context, others, argument.value) != 0;
                        });
  };
  for (const Routine* rival = best->nextOverload; rival; rival = rival->nextOverload)
    if (costOfCall(context, rival, arguments) == costOfCall(context, best, arguments) &&
        hasExactMatchOver(rival, best)) {
      context.report(Diag::AmbiguousCall, span, best, describeHeading(best->spelling, best->signature()));
      return;
    }
}

void reportNoMatch(Context& context, const Routine* first, llvm::ArrayRef<Argument> arguments, Span span) {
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
  for (const Routine* routine = first; routine; routine = routine->nextOverload) {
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

Routine* chooseOverload(Context& context, Routine* first, llvm::MutableArrayRef<Argument> arguments,
                        Span span) {
  for (const auto [position, argument] : llvm::enumerate(arguments)) {
    argument.value = asArgument(context, first, position, argument.value);
    if (isInvalid(argument.value)) return nullptr;
  }
  llvm::SmallVector<Routine*, 16> candidates;
  for (Routine* routine = first; routine; routine = routine->nextOverload)
    if (!routine->memberOf || isVisible(routine, first->memberOf, *context.scope) ||
        routine->visibility == Visibility::Protected)
      candidates.push_back(routine);
  Routine* best = cheapestOverload(context, candidates, arguments);
  if (best)
    warnIfAmbiguous(context, best, arguments, span);
  else
    reportNoMatch(context, first, arguments, span);
  return best;
}

}  // namespace pasc
