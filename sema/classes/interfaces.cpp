#include "sema/classes/interfaces.h"

#include <llvm/ADT/StringExtras.h>
#include "sema/classes/methods.h"
#include "sema/classes/owners.h"
#include "sema/classes/property_access.h"
#include "sema/classes/selection.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "sema/types/rules.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

// The name of the class's method for `wanted`, which a method-resolution may have changed.
Name nameFor(const OpenType& owner, const Type* interface, const Routine* wanted) {
  for (const OpenType::Resolution& resolution : owner.resolutions)
    if (resolution.interface == interface && resolution.wanted == wanted->name) return resolution.given.name;
  return wanted->name;
}

bool implements(const Context& context, const Routine* method, const Routine* wanted) {
  const RoutineType& own = method->signature();
  return own.self && !isa<MetaclassType>(own.self->type) && method->form == RoutineForm::Plain &&
         areCongruent(context.dialect, own, wanted->signature());
}

Routine* findMethod(const Context& context, const OwnerType* type, Name name, const Routine* wanted) {
  for (; type; type = type->parent)
    for (Routine* method : versionsIn(*type->scope, name))
      if (implements(context, method, wanted)) return method;
  return nullptr;
}

void reportMissing(Context& context, const OwnerType* type, TypeUse interface, const Routine* wanted) {
  Diagnostic& error = context.report(Diag::MissingMethod, interface.span, type, wanted, interface.type);
  if (wanted->memberOf == systemType(context, library::rootInterface))
    error.help(Diag::InheritCounting);
  else
    error.help(Diag::DeclareMethod, describeHeading(wanted), type);
}

// The three methods of IUnknown are one omission.
Implementation byMethods(Context& context, const OpenType& owner, TypeUse use) {
  const auto* interface = cast<InterfaceType>(use.type);
  llvm::SmallVector<Routine*> methods;
  bool lacksCounting = false;
  for (const Routine* wanted : interface->virtuals) {
    methods.push_back(findMethod(context, owner.type, nameFor(owner, interface, wanted), wanted));
    const bool isCounting = interface->isManaged && !wanted->memberOf->parent;
    if (methods.back() || owner.type->hasUnknownMembers || (isCounting && std::exchange(lacksCounting, true)))
      continue;
    reportMissing(context, owner.type, use, wanted);
  }
  if (llvm::is_contained(methods, nullptr)) methods.clear();
  return {.type = interface, .methods = context.arena.copy(methods)};
}

Implementation byProperty(Context& context, const OpenType& owner, const OpenType::Delegation& delegation) {
  const auto [interface, property] = delegation;
  const Span span = interface.span;
  const auto body = [&] {
    Expr* read = readProperty(context, selectMember(context, {selfHere(context, span), owner.type},
                                                    const_cast<Property*>(property), span));
    return assign(context, useVariable(context, context.routine->result, span), read);
  };
  return {.type = cast<InterfaceType>(interface.type),
          .delegate = makeMethod(context, owner.type, {.span = span, .text = property->spelling},
                                 interface.type, body)};
}

bool isUsable(Context& context, const OwnerType* type, TypeUse interface) {
  if (interface.type->isInvalid()) return false;
  const bool isInterface = isa<InterfaceType>(interface.type);
  if (isInterface && cast<InterfaceType>(interface.type)->isComplete) return true;
  if (isInterface)
    context.report(Diag::IncompleteType, interface.span, interface.type);
  else
    context.report(Diag::MisplacedMember, interface.span, describeOwner(type), "more than one ancestor");
  return false;
}

}  // namespace

llvm::SmallVector<Implementation> implementInterfaces(Context& context, const OpenType& owner) {
  llvm::SmallVector<Implementation> all;
  for (const TypeUse& interface : owner.interfaces) {
    if (!isUsable(context, owner.type, interface)) continue;
    const auto* delegation = llvm::find_if(owner.delegations, [&](const OpenType::Delegation& each) {
      return each.interface.type == interface.type;
    });
    all.push_back(delegation == owner.delegations.end() ? byMethods(context, owner, interface)
                                                        : byProperty(context, owner, *delegation));
  }
  for (const auto& [interface, property] : owner.delegations)
    if (!interface.type->isInvalid() &&
        !llvm::is_contained(llvm::map_range(all, std::mem_fn(&Implementation::type)), interface.type))
      context.report(Diag::NotImplemented, interface.span, owner.type, interface.type);
  return all;
}

// The first three groups are numbers, whose lowest byte is stored first.
llvm::StringRef guidOf(Context& context, llvm::StringRef text) {
  constexpr size_t groupLengths[] = {8, 4, 4, 4, 12};
  if (!text.consume_front("{") || !text.consume_back("}") || text.count('-') != 4) return "";
  std::string bytes;
  for (const auto [index, length] : llvm::enumerate(groupLengths)) {
    const auto [digits, rest] = text.split('-');
    std::string group;
    if (digits.size() != length || !llvm::tryGetFromHex(digits, group)) return "";
    if (index < 3) std::ranges::reverse(group);
    bytes += group;
    text = rest;
  }
  return context.arena.copyText(bytes);
}

Expr* identifierOf(Context& context, const InterfaceType* type, Span span) {
  if (!type->isManaged) return context.string(span, type->identifier);
  if (!type->guid.empty()) return context.constant(span, systemType(context, library::guid), type->guid);
  context.report(Diag::NoGuid, span, type).help(Diag::AddGuid);
  return context.invalid(span);
}

void Sema::identifyInterface(OpenType& owner, Expr* identifier) {
  auto* type = cast<InterfaceType>(owner.type);
  type->identifier = context.arena.copyText(textOfConstant(identifier));
  type->guid = guidOf(context, type->identifier);
  if (type->guid.empty() && type->isManaged && !isInvalid(identifier))
    context.report(Diag::BadGuid, identifier->span, type->identifier);
}

bool Sema::namesInterfaceOf(const OpenType& owner, const Token& name) const {
  return llvm::any_of(owner.interfaces, [&](TypeUse listed) {
    return context.sources.text(listed.span).split('<').first.rtrim().ends_with_insensitive(name.text);
  });
}

void Sema::resolveMethod(OpenType& owner, TypeUse interface, const Token& wanted, const Token& given) {
  const Type* type = interface.type;
  if (type->isInvalid()) return;
  if (!llvm::is_contained(llvm::map_range(owner.interfaces, std::mem_fn(&TypeUse::type)), type))
    context.report(Diag::NotImplemented, interface.span, owner.type, type);
  else if (memberNamed(context, type, toText(type), wanted))
    owner.resolutions.push_back({type, wanted.name, given});
}

void Sema::delegate(OpenType& owner, const Property* property, TypeUse interface) {
  owner.delegations.push_back({interface, property});
}

}  // namespace pasc
