#include "sema/classes/virtuals.h"

#include "sema/classes/methods.h"
#include "sema/types/rules.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

bool hasSameSelf(const Routine* one, const Routine* other) {
  const Variable* self = one->signature().self;
  const Variable* others = other->signature().self;
  return self && others && one->form == other->form &&
         isa<MetaclassType>(self->type) == isa<MetaclassType>(others->type);
}

// An override may narrow a result that is a class.
bool mayOverride(const Context& context, const Routine* method, const Routine* inherited) {
  const RoutineType& own = method->signature();
  const RoutineType& theirs = inherited->signature();
  const bool keepsResult =
      areSame(context.dialect, own.result, theirs.result) ||
      (own.result && own.result->refersToObject() && descendsFrom(own.result, theirs.result));
  return inherited->method.isVirtual && hasSameSelf(method, inherited) && keepsResult &&
         haveSameParameters(context.dialect, own, theirs);
}

// The methods of the ancestors that have this one's name, the nearest first.
llvm::SmallVector<const Routine*> namesakesAbove(const Routine* method) {
  llvm::SmallVector<const Routine*> found;
  for (const OwnerType* type = method->memberOf->parent; type; type = type->parent)
    llvm::append_range(found, versionsIn(*type->scope, method->name));
  return found;
}

void rejectOverride(Context& context, const Routine* method, llvm::ArrayRef<const Routine*> namesakes) {
  Diagnostic& error = context.report(Diag::NothingToOverride, method->declaration, method);
  if (namesakes.empty()) return;
  const Routine* nearest = namesakes.front();
  const Span place =
      context.sources.isInLibrary(nearest->declaration.begin) ? method->declaration : nearest->declaration;
  if (nearest->method.isVirtual)
    error.note(Diag::OtherHeading, place, describeHeading(nearest));
  else
    error.note(Diag::NotVirtual, place, nearest);
}

void warnIfHiding(Context& context, const Routine* method, llvm::ArrayRef<const Routine*> namesakes) {
  if (method->method.reintroduces || namesakes.empty()) return;
  const Routine* nearest = namesakes.front();
  if (mayOverride(context, method, nearest))
    context.report(Diag::HidesVirtual, method->declaration, method, nearest->memberOf)
        .help(isObject(method->memberOf) ? Diag::AddVirtual : Diag::AddOverride);
}

// In an object, `virtual` does the work of `override`.
const Routine* findOverridden(Context& context, const Routine* method) {
  const llvm::SmallVector<const Routine*> namesakes = namesakesAbove(method);
  const bool wants = method->method.overrides ||
                     (isObject(method->memberOf) && method->method.isVirtual && !method->method.reintroduces);
  if (!wants) {
    warnIfHiding(context, method, namesakes);
    return nullptr;
  }
  const auto* found =
      llvm::find_if(namesakes, [&](const Routine* other) { return mayOverride(context, method, other); });
  if (found == namesakes.end()) {
    if (method->method.overrides && !method->memberOf->hasUnknownMembers)
      rejectOverride(context, method, namesakes);
    return nullptr;
  }
  if ((*found)->method.isFinal)
    context.report(Diag::FinalMethod, method->declaration, method, (*found)->memberOf);
  return *found;
}

// An override of an overloaded method leaves the other versions in sight.
void joinOverloads(Routine* method, const Routine* overridden) {
  if (!overridden->isMarkedOverload) return;
  method->isMarkedOverload = true;
  seeInheritedVersions(method);
}

}  // namespace

void assignSlots(Context& context, OwnerType* type) {
  if (isa<HelperType>(type)) return;
  llvm::SmallVector<Routine*, 32> slots(type->parent ? type->parent->virtuals : llvm::ArrayRef<Routine*>());
  for (Routine* method : methodsOf(*type->scope)) {
    MethodFacts& facts = method->method;
    facts.overridden = isa<InterfaceType>(type) ? nullptr : findOverridden(context, method);
    if (facts.overridden) joinOverloads(method, facts.overridden);
    if (!facts.isVirtual) continue;
    facts.slot = facts.overridden ? facts.overridden->method.slot : slots.size();
    if (!facts.overridden) slots.emplace_back();
    slots[facts.slot] = method;
  }
  type->virtuals = context.arena.copy(slots);
  // The run-time library calls the methods of IUnknown.
  if (isa<InterfaceType>(type) && type->isManaged && !type->parent)
    for (const Routine* method : slots.size() > 1 ? type->virtuals.drop_front() : type->virtuals)
      method->method.isDispatched = true;
}

}  // namespace pasc
