#include "sema/classes/methods.h"

#include "sema/advice/wording.h"
#include "sema/classes/construction.h"
#include "sema/classes/owners.h"
#include "sema/context/declare.h"
#include "sema/context/lookup.h"
#include "sema/declarations/routines.h"
#include "sema/sema.h"
#include "sema/types/rules.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

// A class constructor or class destructor is a static procedure, whose name no call can reach.
Heading withOwnName(Context& context, Heading heading) {
  const bool isConstructor = heading.form == RoutineForm::Constructor;
  if (!heading.isOfClass || (!isConstructor && heading.form != RoutineForm::Destructor)) return heading;
  heading.name.name = context.symbols.madeUp(isConstructor ? "class constructor" : "class destructor").name;
  heading.form = RoutineForm::Plain;
  heading.modifiers.isStatic = true;
  return heading;
}

// Null for a static method. An instance of a class is passed as the reference that it is.
Variable* selfFor(Context& context, const Heading& heading) {
  const Type* subject = subjectOf(heading.owner);
  const bool hasClass = isa<ClassType>(subject) || isObject(subject);
  if (heading.modifiers.isStatic || heading.form == RoutineForm::Operator || (heading.isOfClass && !hasClass))
    return nullptr;
  const Type* type = heading.isOfClass ? cast<OwnerType>(subject)->metaclass : subject;
  return context.hiddenVariable("Self", type,
                                type->refersToObject() ? Role::ValueParameter : Role::VarParameter);
}

Routine* newMethod(Context& context, const Heading& heading, const RoutineType& plain) {
  Variable* self = selfFor(context, heading);
  RoutineType* signature = self ? context.types.method(plain, self) : nullptr;
  if (signature) addHiddenParameters(context, *signature, heading.form);
  auto* method = context.symbols.make<Routine>(heading.name, signature ? signature : &plain);
  method->form = heading.form;
  method->method = heading.modifiers.method;
  method->method.isVirtual = self && !isa<HelperType>(heading.owner) &&
                             (method->method.isVirtual || isa<InterfaceType>(heading.owner));
  method->memberOf = heading.owner;
  method->parent = context.routine;
  return method;
}

// What this kind of type cannot have, if the method is such a thing. Otherwise empty.
llvm::StringRef misplacedKind(const Context& context, const Heading& heading) {
  const OwnerType* owner = heading.owner;
  const MethodFacts& facts = heading.modifiers.method;
  const bool hasTable = isa<ClassType>(owner) || isObject(owner);
  if (heading.form == RoutineForm::Operator) return isa<RecordType>(owner) ? "" : "operators";
  if (isa<InterfaceType>(owner) && (heading.isOfClass || heading.form != RoutineForm::Plain))
    return "anything but plain methods and properties";
  const bool ignoresVirtual = isa<HelperType>(owner) && context.has(Feature::DelphiLiberties);
  if (facts.isVirtual && !hasTable && !ignoresVirtual) return "virtual methods";
  if (isa<HelperType>(owner) && heading.name.name && heading.name.name->getKey().starts_with("class "))
    return "a class constructor or class destructor";
  if (facts.message && !isa<ClassType>(owner) && !ignoresVirtual) return "message methods";
  if (heading.form == RoutineForm::Destructor && !hasTable) return "a destructor";
  const bool isBareConstructor = heading.form == RoutineForm::Constructor &&
                                 llvm::all_of(heading.parameters, std::mem_fn(&Variable::defaultValue));
  if (isBareConstructor && !subjectOf(owner)->refersToObject() && !isObject(subjectOf(owner)) &&
      !subjectOf(owner)->isInvalid())
    return "a constructor without parameters";
  if (heading.form == RoutineForm::Constructor && facts.isVirtual && isObject(owner))
    return "a virtual constructor";
  return "";
}

void checkDirectives(Context& context, const Scope& scope, const Heading& heading) {
  const MethodFacts& facts = heading.modifiers.method;
  const auto reject = [&](llvm::StringRef word, llvm::StringRef why) {
    context.report(Diag::BadDirective, heading.name.span, word, why);
  };
  if (const llvm::StringRef kind = misplacedKind(context, heading); !kind.empty())
    context.report(Diag::MisplacedMember, heading.name.span, describeOwner(heading.owner), kind);
  else if ((facts.isAbstract || facts.isFinal) && !facts.isVirtual && !isa<InterfaceType>(heading.owner))
    reject(facts.isAbstract ? "abstract" : "final", "it is not `virtual`");
  else if (heading.modifiers.isStatic &&
           (facts.isVirtual || (!heading.isOfClass && !isObject(heading.owner))))
    reject("static", "only a class method that is not virtual can do without `Self`");
  else if (facts.isAbstract && heading.owner->isSealed)
    reject("abstract", "a sealed type has no descendant that could override it");
  else if (facts.message && (heading.parameters.size() != 1 || !heading.parameters[0]->isByReference()))
    reject("message", "a message method has one `var` parameter");
  else if (facts.isVirtual && &scope != heading.owner->scope)
    reject("virtual", "a generic method has no single place in the class table");
  else if (heading.isOfClass && heading.form == RoutineForm::Plain && !heading.modifiers.isStatic &&
           !selfFor(context, heading) && !subjectOf(heading.owner)->isInvalid())
    reject("class", "outside a class it needs `static` too");
}

void giveBody(Context& context, Routine* method, llvm::function_ref<Stmt*()> body) {
  Routine* outside = std::exchange(context.routine, method);
  adoptParameters(context, method);
  const Variable* result = method->result;
  method->block = context.arena.make<Block>(context.arena.copy(llvm::ArrayRef(&result, result ? 1 : 0)),
                                            llvm::ArrayRef<const Label*>(), body(), method->declaration);
  method->isForward = false;
  context.routine = outside;
}

void noteRoles(Context& context, const Routine* method, const Heading& heading) {
  if (method->form == RoutineForm::Operator) heading.owner->hasOperators = true;
  if (const Name role = heading.modifiers.enumeratorRole.name)
    context.registry.enumeratorRoles[{heading.owner, role}] = const_cast<Routine*>(method);
  const llvm::StringRef name = method->name ? method->name->getKey() : "";
  if (context.isOutlining || !name.starts_with("class ")) return;
  if (!heading.parameters.empty())
    context.report(Diag::MisplacedMember, heading.name.span, "a " + name.str(), "parameters");
  method->isNeeded = context.program.hooksRuntime = true;
  (name.ends_with("constructor") ? context.program.classConstructors : context.program.classDestructors)
      .push_back({method, context.outermost});
}

// The body sees the parameters of its own heading. Callers keep the default values of the declaration.
void repeatHeading(Context& context, Routine* method, const RoutineType& plain) {
  const RoutineType& declared = method->signature();
  for (const auto [earlier, later] : llvm::zip(declared.parameters, plain.parameters))
    if (!later->defaultValue) later->defaultValue = earlier->defaultValue;
  plain.isCdecl = declared.isCdecl;
  RoutineType* signature = declared.self ? context.types.method(plain, declared.self) : nullptr;
  if (signature) addHiddenParameters(context, *signature, method->form);
  method->type = signature ? signature : &plain;
}

bool matchesKind(const Routine* method, const Heading& heading) {
  const RoutineType& signature = method->signature();
  const bool isFunction = signature.result && method->form != RoutineForm::Constructor;
  const bool isOfClass = signature.self && isa<MetaclassType>(signature.self->type);
  return method->form == heading.form && isFunction == heading.isFunction &&
         (!signature.self || isOfClass == heading.isOfClass);
}

bool matches(const Context& context, const Routine* method, const Heading& heading,
             const RoutineType* plain) {
  if (!method->isForward || !matchesKind(method, heading)) return false;
  if (!plain) return method->signature().parameters.empty();
  return takeTheSame(context, method, *plain) &&
         (!heading.isFunction || areSame(context.dialect, method->signature().result, plain->result));
}

// Whether the file has `.name` anywhere after a heading's keyword and a type's name, or may have in an
// include file.
bool mayHaveBodyElsewhere(const Context& context, const Routine* method, Position here) {
  const llvm::StringRef text = context.sources.fileAt(here).text;
  return text.contains_insensitive((method->memberOf->name + "." + method->spelling).str()) ||
         text.contains_insensitive("{$i ") || text.contains_insensitive("{$include");
}

}  // namespace

Routine* declareMethod(Context& context, Scope& scope, const Heading& written, const RoutineType& plain) {
  const Heading heading = withOwnName(context, written);
  checkDirectives(context, scope, heading);
  if (!context.has(Feature::TurboLiberties))
    for (const Variable* parameter : plain.parameters) warnIfHidesMember(context, heading.owner, parameter);
  Routine* method = newMethod(context, heading, plain);
  const llvm::SmallVector<Routine*> siblings = versionsIn(scope, heading.name.name);
  const bool isGeneric = context.isOutlining || context.specialization;
  const bool overloads =
      !siblings.empty() && (isGeneric || llvm::none_of(siblings, [&](const Routine* other) {
                              return takeTheSame(context, other, plain);
                            }));
  if (overloads) method->nextOverload = siblings.back();
  if (overloads || mayDeclare(context, scope, heading.name)) enter(context, scope, method);
  applyModifiers(context, method, heading.modifiers);
  if (method->isMarkedOverload) seeInheritedVersions(method);
  if (isa<InterfaceType>(heading.owner)) method->isForward = false;
  if (method->method.isAbstract)
    giveBody(context, method,
             [&] { return context.perform(method->declaration, Intrinsic::AbstractCall, {}); });
  noteRoles(context, method, heading);
  return method;
}

Routine* findMethodOfBody(Context& context, Scope& scope, const Heading& written, const RoutineType* plain) {
  const Heading heading = withOwnName(context, written);
  llvm::SmallVector<Routine*> waiting = versionsIn(scope, heading.name.name);
  llvm::erase_if(waiting, [](const Routine* method) { return !method->isForward; });
  const auto* exact =
      llvm::find_if(waiting, [&](const Routine* method) { return matches(context, method, heading, plain); });
  if (exact != waiting.end() && plain) repeatHeading(context, *exact, *plain);
  if (exact != waiting.end()) return *exact;
  if (!plain && !waiting.empty() && matchesKind(waiting.front(), heading)) return waiting.front();
  if (!waiting.empty())
    reportOtherHeading(context, heading, waiting.front());
  else if (!heading.owner->hasUnknownMembers || heading.owner->isComplete)
    context.report(Diag::MethodNotDeclared, heading.name.span, heading.owner, heading.name);
  return newMethod(
      context, heading,
      plain ? *plain : *context.types.routine({}, heading.isFunction ? context.types.invalid : nullptr));
}

Heading withOwner(Context& context, const Scope& scope, Heading heading) {
  const bool mustBeMethod = heading.isOfClass || heading.form == RoutineForm::Constructor ||
                            heading.form == RoutineForm::Destructor;
  if (heading.owner || (!mustBeMethod && (&scope != context.unitScope || heading.modifiers.isForward ||
                                          scope.findHere(heading.name.name))))
    return heading;
  const llvm::ArrayRef<Routine*> announced =
      context.sources.isInLibrary(heading.name.span.begin) || !context.routine->isOutermost()
          ? llvm::ArrayRef<Routine*>()
          : llvm::ArrayRef(context.registry.announcedRoutines);
  for (const Routine* method : llvm::reverse(announced)) {
    if (method->name != heading.name.name || !method->isForward || !method->memberOf ||
        method->parent != context.routine || method->memberOf->unit != context.unit)
      continue;
    if (!mustBeMethod && mayHaveBodyElsewhere(context, method, heading.name.span.begin)) continue;
    heading.owner = method->memberOf;
    context.report(Diag::BodyWithoutOwner, heading.name.span, heading.owner, heading.name)
        .fix({heading.name.span.begin, heading.name.span.begin}, heading.owner->name.str() + ".");
    return heading;
  }
  if (mustBeMethod) context.report(Diag::BodyWithoutOwner, heading.name.span, "TheType", heading.name);
  return heading;
}

Routine* makeMethod(Context& context, const OwnerType* owner, const Token& name, const Type* result,
                    llvm::function_ref<Stmt*()> body) {
  Routine* method = newMethod(context, {.name = name, .owner = owner}, *context.types.routine({}, result));
  giveBody(context, method, body);
  return method;
}

llvm::SmallVector<Routine*> methodsOf(const Scope& scope) {
  llvm::SmallVector<Routine*> methods;
  for (Symbol* member : scope.symbols())
    if (auto* method = dyn_cast<Routine>(member)) methods.push_back(method);
  return methods;
}

llvm::SmallVector<Routine*> versionsIn(const Scope& scope, Name name) {
  llvm::SmallVector<Routine*> versions;
  auto* latest = llvm::dyn_cast_if_present<Routine>(scope.findHere(name));
  for (Routine* method = latest; method && method->memberOf == latest->memberOf;
       method = method->nextOverload)
    versions.insert(versions.begin(), method);
  return versions;
}

void seeInheritedVersions(Routine* method) {
  const OwnerType* owner = method->memberOf;
  while (method->nextOverload && method->nextOverload->memberOf == owner) method = method->nextOverload;
  Scope inside(nullptr);
  inside.unit = owner->unit;
  inside.enclosingType = owner;
  method->nextOverload = llvm::dyn_cast_if_present<Routine>(findInherited(owner, method->name, inside));
}

Routine* currentMethod(const Context& context) {
  Routine* routine = context.routine;
  while (routine && !routine->memberOf) routine = routine->parent;
  return routine;
}

// After an error it yields a type whose members are unknown.
const OwnerType* Sema::ownerOfBody(Scope& scope, const Token& name) {
  const Symbol* symbol = scope.findHere(name.name);
  if (isa_and_present<TypeName>(symbol) && isa<OwnerType>(symbol->type) && context.routine->isOutermost())
    return cast<OwnerType>(symbol->type);
  if (!symbol) symbol = lookUp(context, name, *context.scope, Wanted::Type).symbol;
  if (symbol && !symbol->type->isInvalid())
    context.report(Diag::WrongKindOfName, name.span, name, describeKind(symbol),
                   "a class, object or record that is declared here");
  OwnerType* unknown = context.types.owner(TypeKind::Record, context.symbols.newScope(nullptr));
  unknown->hasUnknownMembers = true;
  return unknown;
}

Scope& Sema::showMembers(const OwnerType* owner, Variable* self) {
  Scope& outside = *context.scope;
  if (!owner) return outside;
  showMembers(owner->outer);
  Scope& members = context.openScope(ScopeKind::Members, owner, self);
  members.enclosingType = owner;
  if (self) enter(context, members, self);
  return outside;
}

void Sema::returnTo(Scope& outside) {
  while (context.scope != &outside) closeScope();
}

const Type* Sema::methodPointerType(const Heading& heading) {
  return context.types.method(
      *cast<RoutineType>(signature(heading)),
      context.hiddenVariable("Self", context.types.untypedPointer, Role::ValueParameter));
}

bool Sema::isInMethod() const { return currentMethod(context) != nullptr; }

}  // namespace pasc
