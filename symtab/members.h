// The one look-up of members. It follows ancestors and helpers, and respects visibility.
#pragma once

#include <vector>
#include "symtab/scope.h"

namespace pasc {

struct FoundMember {
  Symbol* visible = nullptr;
  Symbol* hidden = nullptr;  // Failing that, one that is out of reach.
};

// Finds a member of `type` for code that stands in the scope `from`.
FoundMember findMember(const Type* type, Name name, const Scope& from);
// Finds what `inherited name` means in a method of `type`.
Symbol* findInherited(const OwnerType* type, Name name, const Scope& from);
// Whether code in `from` may select this member from a value of the type `through`.
bool isVisible(const Symbol* member, const Type* through, const Scope& from);
// Its own members, and then those of its ancestors.
std::vector<Symbol*> allMembers(const Type* type);

// The type whose members a value of `type` has, which for `class of T` is T. Null if there is none.
const OwnerType* ownerOf(const Type* type);
// The type of the values that the methods of `owner` work on, which for a helper is what it extends.
const Type* subjectOf(const OwnerType* owner);
bool hasUnknownMembers(const Type* type);
// How many generations lie between the two: 0 if they are the same, and nothing if `ancestor` is none.
std::optional<int> generationsBetween(const Type* type, const Type* ancestor);
inline bool descendsFrom(const Type* type, const Type* ancestor) {
  return generationsBetween(type, ancestor).has_value();
}
// The interfaces that a class implements: its own, and then those of its ancestors.
std::vector<const Implementation*> implementationsOf(const Type* type);
// How a class implements this interface, or else one that descends from it. Null if it does not.
const Implementation* findImplementation(const Type* type, const Type* interface);

}  // namespace pasc
