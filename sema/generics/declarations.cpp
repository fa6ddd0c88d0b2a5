// The declarations of generics, and their first reading.
#include "sema/context/declare.h"
#include "sema/generics/names.h"
#include "sema/sema.h"
#include "symtab/describe.h"

namespace pasc {
namespace {

NameList namesOf(const TypeParameters& parameters) {
  return NameList(llvm::map_range(parameters, std::mem_fn(&TypeParameter::name)));
}

// Where a plain name is in sight, it stays so inside a generic that shares its spelling.
Template& newTemplate(Context& context, Scope& scope, const Token& name, const TypeParameters& parameters,
                      bool isType) {
  Token counted = name;
  counted.name = name.name ? countedName(context, name.text, parameters.size()) : nullptr;
  Token inside = name;
  if (isType && context.has(Feature::DelphiLiberties) && context.scope->lookUpType(name.name).symbol)
    inside.name = countedName(context, name.text, 0);
  Template& generic = context.registry.templates.emplace_back(
      Template{inside, parameters, &context.symbols.newScope(context.scope)});
  declare<Generic>(context, scope, counted, context.types.none)->text = &generic;
  context.registry.genericNames.insert(name.name);
  if (!isType)
    std::tie(generic.outline->memberOf, generic.outline->visibility) =
        std::pair(scope.memberOf, scope.visibility);
  if (context.isOutlining)
    context.report(Diag::MisplacedMember, name.span, "a generic", "another generic inside it");
  return generic;
}

void declareUnknown(Context& context, const NameList& parameters) {
  for (const Token& name : parameters)
    declare<TypeName>(context, *context.scope, name, context.types.invalid);
}

Passage& beginPassage(Context& context, Template& generic, Passage::Kind kind, Heading heading,
                      const NameList& parameters, Part part = Part::Block) {
  heading.name.name = generic.name.name;
  Passage& text = generic.passages.emplace_back(Passage{
      kind, &generic, heading, part, parameters, context.dialect, context, context.diagnostics.errors()});
  context.scope = &context.symbols.newScope(generic.outline);
  context.isOutlining = true;
  declareUnknown(context, parameters);
  return text;
}

}  // namespace

Scope& Sema::showTypeParameters(const TypeParameters& parameters) {
  Scope& outside = *context.scope;
  Scope& scope = openScope(ScopeKind::Heading);
  for (const TypeParameter& parameter : parameters)
    scope.insert(context.symbols.make<TypeName>(parameter.name, invalidType()));
  return outside;
}

void Sema::constrain(TypeParameter& parameter, TypeUse ancestor) {
  if (isa<ClassType, InterfaceType>(ancestor.type))
    parameter.constraints.ancestors.push_back(ancestor.type);
  else if (!ancestor.type->isInvalid())
    context.report(Diag::WrongKindOfName, ancestor.span, ancestor.type, "a type", "a class or an interface");
}

Passage& Sema::beginGenericType(Scope& scope, const Token& name, const TypeParameters& parameters) {
  return beginPassage(context, newTemplate(context, scope, name, parameters, true), Passage::Kind::Type,
                      {name}, namesOf(parameters));
}

// Its heading, its body and its overloads are all passages of one generic.
Passage& Sema::beginGenericRoutine(Scope& scope, const Heading& heading, const TypeParameters& parameters,
                                   Part part) {
  const auto* known = llvm::dyn_cast_if_present<Generic>(
      scope.findHere(countedName(context, heading.name.text, parameters.size())));
  const bool continues = known && known->text->passages.front().kind == Passage::Kind::Routine;
  return beginPassage(context,
                      continues ? *known->text : newTemplate(context, scope, heading.name, parameters, false),
                      Passage::Kind::Routine, heading, namesOf(parameters), part);
}

// In mode objfpc, the body names the type without its parameters.
Passage* Sema::beginGenericMethodBody(Scope& scope, const Heading& heading,
                                      const TypeParameters& parameters) {
  const Token& name = heading.name;
  if (parameters.empty() && scope.findHere(name.name)) return nullptr;
  const Symbol* found =
      parameters.empty()
          ? anyGenericNamed(context, name.text, [&](Name counted) { return scope.findHere(counted); })
          : scope.findHere(countedName(context, name.text, parameters.size()));
  if (!found) return nullptr;
  Template& generic = *cast<Generic>(found)->text;
  return &beginPassage(context, generic, Passage::Kind::MethodBody, heading,
                       namesOf(parameters.empty() ? generic.parameters : parameters));
}

void Sema::endPassage(const Passage& text) {
  context.scope = text.place.scope;
  context.isOutlining = text.place.isOutlining;
  text.generic->hasErrors = text.generic->hasErrors || context.diagnostics.errors() > text.earlierErrors;
}

}  // namespace pasc
