// Declarations of procedures and functions.                                  (ISO 7185, 6.6.1, 6.6.2)
#include <llvm/ADT/STLExtras.h>

#include "sema/advice/wording.h"
#include "sema/classes/methods.h"
#include "sema/classes/user_operators.h"
#include "sema/context/declare.h"
#include "sema/declarations/routines.h"
#include "sema/sema.h"
#include "sema/types/assignability.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

// Of the routines of one name that one block declares, the first that satisfies `isWanted`.
Routine* findVersion(const Context& context, Routine* first,
                     llvm::function_ref<bool(const Routine*)> isWanted) {
  for (Routine* routine = first; routine && routine->parent == context.routine;
       routine = routine->nextOverload)
    if (isWanted(routine)) return routine;
  return nullptr;
}

// The body sees the parameters of the later heading; callers keep the default values of the earlier.
void repeatHeading(Context& context, Routine* routine, const Heading& heading, const RoutineType* type) {
  context.require(Feature::RepeatedHeadings, heading.name.span);
  type->isCdecl = type->isCdecl || routine->signature().isCdecl;
  routine->signature().isCdecl = type->isCdecl;
  if (!areCongruent(context.dialect, routine->signature(), *type))
    reportOtherHeading(context, heading, routine);
  for (const auto [earlier, later] : llvm::zip(routine->signature().parameters, type->parameters))
    if (!later->defaultValue) later->defaultValue = earlier->defaultValue;
  routine->type = type;
}

Routine* addRoutine(Context& context, Scope& scope, const Heading& heading, const RoutineType* type) {
  Routine* sibling = llvm::dyn_cast_if_present<Routine>(scope.findHere(heading.name.name));
  const bool overloads = sibling && context.has(Feature::Overloading) &&
                         (context.isOutlining || !findVersion(context, sibling, [&](const Routine* other) {
                            return takeTheSame(context, other, *type);
                          }));
  auto* routine = context.symbols.make<Routine>(heading.name, type);
  if (overloads || heading.modifiers.overloads)
    routine->nextOverload = llvm::dyn_cast_if_present<Routine>(scope.lookUp(heading.name.name).symbol);
  if (overloads || mayDeclare(context, scope, heading.name)) enter(context, scope, routine);
  routine->form = heading.form;
  routine->parent = context.routine;
  context.routine->hasNestedRoutines = true;
  return routine;
}

// Whether a later heading has the same name, and so can give the forward routine its body. If there is none,
// a heading that differs from the forward one is more likely a mistake than an overload.
bool isBodyFurtherOn(const Context& context, const Heading& heading) {
  const llvm::StringRef name = heading.name.text;
  const llvm::StringRef rest = textAfter(context, heading.name.span);
  for (size_t at = rest.find_insensitive(name); at != llvm::StringRef::npos;
       at = rest.find_insensitive(name, at + 1)) {
    const llvm::StringRef before = rest.take_front(at).rtrim();
    const llvm::StringRef after = rest.substr(at + name.size()).ltrim();
    if ((before.ends_with_insensitive("procedure") || before.ends_with_insensitive("function")) &&
        after.find_first_of("(;:") == 0)
      return true;
  }
  return false;
}

// The routine that an earlier heading declared and this one completes, if any.
Routine* findForward(const Context& context, const Scope& scope, const Heading& heading,
                     const RoutineType* type) {
  auto* first = llvm::dyn_cast_if_present<Routine>(scope.findHere(heading.name.name));
  const auto matches = [&](const Routine* other) {
    return other->isForward && takeTheSame(context, other, *type);
  };
  if (heading.modifiers.isForward) return nullptr;
  if (Routine* exact = type ? findVersion(context, first, matches) : nullptr) return exact;
  const bool differsPlainly = findVersion(context, first, std::mem_fn(&Routine::isForward)) && type &&
                              heading.hasParameterList && context.has(Feature::Overloading) &&
                              !context.has(Feature::ImplicitCalls) && isBodyFurtherOn(context, heading);
  const bool isOverload = differsPlainly || heading.modifiers.overloads ||
                          (first && first->nextOverload && heading.hasParameterList);
  return isOverload ? nullptr
                    : findVersion(context, first, [](const Routine* other) { return other->isForward; });
}

void declareResult(Context& context, Scope& scope, const Routine* routine) {
  if (context.has(Feature::ResultVariable)) enter(context, scope, routine->result);
  if (routine->resultName.empty()) return;
  Variable* alias = context.hiddenVariable(routine->resultName, routine->result->type, Role::Declared);
  alias->overlay = context.expr<VariableExpr>(routine->declaration, alias->type, routine->result);
  enter(context, scope, alias);
}

// In an external routine, a final `array of const` parameter stands for C's `...`.
void adaptToC(Context& context, Routine* routine) {
  context.program.callsC = true;
  const RoutineType& signature = routine->signature();

  if (signature.parameters.empty() || !isArrayOfConst(context, signature.parameters.back()->type)) return;
  RoutineType* variadic = context.types.routine(signature.parameters.drop_back(), signature.result);
  variadic->isCdecl = variadic->isVariadic = true;
  routine->type = variadic;
}

}  // namespace

bool takeTheSame(const Context& context, const Routine* routine, const RoutineType& other) {
  const RoutineType& one = routine->signature();
  if (routine->form == RoutineForm::Operator && !areSame(context.dialect, one.result, other.result))
    return false;
  const auto areTwins = [](const Variable* left, const Variable* right) {
    return left->type == right->type || (!left->type->isDistinct && !right->type->isDistinct);
  };
  return haveSameParameters(context.dialect, one, other) &&
         std::ranges::equal(one.parameters, other.parameters, areTwins);
}

void reportOtherHeading(Context& context, const Heading& heading, const Routine* forward) {
  context.report(Diag::HeadingMismatch, heading.name.span, forward)
      .note(Diag::DeclaredHere, forward->declaration, forward)
      .help(Diag::RepeatHeading, describeHeading(forward));
}

void applyModifiers(Context& context, Routine* routine, const Modifiers& modifiers) {
  routine->isForward = modifiers.isForward && !modifiers.external;

  routine->checksIo = routine->checksIo || modifiers.checksIo;
  routine->isMarkedOverload = routine->isMarkedOverload || modifiers.overloads;
  if (!modifiers.publicName.empty() && !context.isOutlining)
    context.program.publicRoutines[modifiers.publicName] = routine;
  if (!modifiers.external) return;
  const auto& [library, symbol] = *modifiers.external;
  routine->externalName = symbol.empty() ? routine->spelling : context.arena.copyText(symbol);
  if (!library.empty()) context.program.libraries.push_back(library);
  if (!context.sources.isInLibrary(routine->declaration.begin)) adaptToC(context, routine);
}

void adoptParameters(Context& context, Routine* routine) {
  const RoutineType& type = routine->signature();
  if (type.result) routine->result = context.hiddenVariable("result", type.result, Role::Result);
  if (type.self) type.self->owner = routine;
  for (Variable* parameter : llvm::concat<Variable* const>(type.parameters, type.bounds))
    parameter->owner = routine;
}

Routine* Sema::declareRoutine(Scope& scope, const Heading& written) {
  const bool isBare = !written.hasParameterList && !written.result.type;
  const auto* type = isBare && written.isFunction ? nullptr : cast<RoutineType>(signature(written));
  const Heading heading = withOwner(context, scope, withOperatorName(context, written, type));
  Routine* routine = nullptr;
  if (heading.owner && heading.modifiers.isForward) {
    routine = declareMethod(context, scope, heading, type ? *type : *cast<RoutineType>(signature(heading)));
  } else if (heading.owner) {
    routine = findMethodOfBody(context, written.owner ? scope : *heading.owner->scope, heading,
                               isBare ? nullptr : type);
    applyModifiers(context, routine, heading.modifiers);
  } else {
    routine = findForward(context, scope, heading, type);
    if (!routine)
      routine = addRoutine(context, scope, heading, type ? type : cast<RoutineType>(signature(heading)));
    else if (!isBare)
      repeatHeading(context, routine, heading, type);
    else if (heading.isFunction != (routine->signature().result != nullptr))
      reportOtherHeading(context, heading, routine);
    applyModifiers(context, routine, heading.modifiers);
  }
  if (routine->isForward && (heading.owner || isInGeneric()) && routine->parent->isOutermost())
    context.registry.announcedRoutines.push_back(routine);
  routine->resultName = heading.resultName.text;
  return routine;
}

// The heading is a region of its own, so the parameters are declared again in the scope of the block.
Scope& Sema::beginRoutine(Routine* routine) {
  const RoutineType& type = routine->signature();
  scopesOutsideRoutines.push_back(&showMembers(routine->memberOf, type.self));
  // In a constructor, `Fail` hides whatever the program has declared under that name.
  if (routine->form == RoutineForm::Constructor && type.self)
    context.scope->insert(context.symbols.extensions.findHere(context.symbols.madeUp("fail").name));
  context.routine = routine;
  Scope& scope = openScope(ScopeKind::Routine);
  adoptParameters(context, routine);
  if (routine->result && routine->form != RoutineForm::Constructor) declareResult(context, scope, routine);
  for (Variable* parameter : llvm::concat<Variable* const>(type.parameters, type.bounds)) {
    const bool isHidden = parameter->role == Role::Bound && !parameter->declaration;
    if (parameter->name && !isHidden) enter(context, scope, parameter);
  }
  return scope;
}

void Sema::endRoutine() {
  const Routine* routine = context.routine;
  const bool isFunction = routine->result && routine->form == RoutineForm::Plain;
  if (isFunction && !routine->assignsResult && !context.has(Feature::UnassignedResults))
    context.report(Diag::ResultNeverAssigned, routine->declaration, routine);
  returnTo(*scopesOutsideRoutines.pop_back_val());
  context.routine = routine->parent;
}

}  // namespace pasc
