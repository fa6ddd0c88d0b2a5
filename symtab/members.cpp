#include "symtab/members.h"

namespace pasc {
namespace {

bool isInside(const Scope& from, llvm::function_ref<bool(const OwnerType*)> isWanted) {
  for (const OwnerType* type = from.enclosingType; type; type = type->outer)
    if (isWanted(type)) return true;
  return false;
}

// Keeps the first visible member that it is offered.
class Search {
public:
  Search(const Type* through, Name name, const Scope& from) : through(through), name(name), from(from) {}

  void offer(const OwnerType* type) {
    Symbol* member = found.visible ? nullptr : type->scope->findHere(name);
    if (!member) return;
    if (hasVisibleVersion(member))
      found.visible = member;
    else if (!found.hidden)
      found.hidden = member;
  }

  void offerHelper(const OwnerType* helper) {
    for (; helper; helper = helper->parent) offer(helper);
  }

  // At each generation the helper comes first.
  void offerWithAncestors(const Type* type) {
    for (; type && !found.visible; type = isa<OwnerType>(type) ? cast<OwnerType>(type)->parent : nullptr) {
      offerHelper(from.helperFor(type));
      if (const auto* owner = dyn_cast<OwnerType>(type)) offer(owner);
    }
  }

  FoundMember found;

private:
  bool hasVisibleVersion(const Symbol* member) const {
    if (isVisible(member, through, from)) return true;
    const auto* routine = dyn_cast<Routine>(member);
    return routine && routine->nextOverload && hasVisibleVersion(routine->nextOverload);
  }

  const Type* through;
  Name name;
  const Scope& from;
};

}  // namespace

FoundMember findMember(const Type* type, Name name, const Scope& from) {
  if (const OwnerType* owner = ownerOf(type)) type = owner;
  Search search(type, name, from);
  if (const auto* helper = dyn_cast<HelperType>(type)) {
    search.offerHelper(helper);
    type = helper->extended;
  }
  search.offerWithAncestors(type);
  return search.found;
}

// A helper inherits first from the type that it extends, and only then from its parent.
Symbol* findInherited(const OwnerType* type, Name name, const Scope& from) {
  Search search(type, name, from);
  if (const auto* helper = dyn_cast<HelperType>(type)) {
    type = dyn_cast<OwnerType>(helper->extended);
    if (type) search.offer(type);
    search.offerHelper(helper->parent);
  }
  if (type) search.offerWithAncestors(type->parent);
  return search.found.visible;
}

bool isVisible(const Symbol* member, const Type* through, const Scope& from) {
  const OwnerType* owner = member->memberOf;
  const auto inherits = [&](const OwnerType* type) {
    return descendsFrom(type, owner) || descendsFrom(subjectOf(type), owner);
  };
  switch (member->visibility) {
    case Visibility::Public:
    case Visibility::Published: return true;
    case Visibility::Private: return owner->unit == from.unit;
    case Visibility::StrictPrivate:
      return isInside(from, [&](const OwnerType* type) { return type == owner; });
    case Visibility::StrictProtected: return isInside(from, inherits);
    case Visibility::Protected:
      return owner->unit == from.unit || isInside(from, inherits) ||
             (ownerOf(through) && ownerOf(through)->unit == from.unit);
  }
  llvm_unreachable("unknown visibility");
}

std::vector<Symbol*> allMembers(const Type* type) {
  std::vector<Symbol*> all;
  for (const OwnerType* owner = ownerOf(type); owner; owner = owner->parent)
    llvm::append_range(all, owner->scope->symbols());
  return all;
}

const OwnerType* ownerOf(const Type* type) {
  return llvm::dyn_cast_if_present<OwnerType>(
      isa_and_present<MetaclassType>(type) ? cast<MetaclassType>(type)->target : type);
}

const Type* subjectOf(const OwnerType* owner) {
  return isa<HelperType>(owner) ? cast<HelperType>(owner)->extended : owner;
}

bool hasUnknownMembers(const Type* type) {
  if (const auto* metaclass = dyn_cast<MetaclassType>(type)) type = metaclass->target;
  return type->isInvalid() || (isa<OwnerType>(type) && cast<OwnerType>(type)->hasUnknownMembers);
}

std::optional<int> generationsBetween(const Type* type, const Type* ancestor) {
  int generations = 0;
  for (const auto* owner = llvm::dyn_cast_if_present<OwnerType>(type); owner;
       owner = owner->parent, ++generations)
    if (owner == ancestor || (owner->hasUnknownMembers && ancestor && owner->kind == ancestor->kind))
      return generations;
  return std::nullopt;
}

std::vector<const Implementation*> implementationsOf(const Type* type) {
  std::vector<const Implementation*> all;
  for (const OwnerType* owner = dyn_cast<ClassType>(type); owner; owner = owner->parent)
    llvm::append_range(all, llvm::make_pointer_range(cast<ClassType>(owner)->interfaces));
  return all;
}

const Implementation* findImplementation(const Type* type, const Type* interface) {
  const Implementation* descendant = nullptr;
  for (const Implementation* each : implementationsOf(type)) {
    if (each->type == interface) return each;
    if (!descendant && descendsFrom(each->type, interface)) descendant = each;
  }
  return descendant;
}

}  // namespace pasc
