// Declarations that concern more than the unit that makes them.
#pragma once

#include <llvm/ADT/DenseSet.h>
#include "sema/generics/template.h"

namespace pasc {

struct Registry {
  // What has been announced, and must be defined before the end.
  std::vector<Routine*> announcedRoutines;
  std::vector<const OwnerType*> announcedTypes;

  // What may lead to routines that no call names.
  std::vector<const OwnerType*> tables;
  std::vector<const Routine*> neededExternals;

  std::deque<Template> templates;
  std::deque<Specialization> specializations;
  llvm::DenseSet<Name> genericNames;

  // The members that are marked `enumerator MoveNext` or `enumerator Current`.
  llvm::DenseMap<std::pair<const OwnerType*, Name>, Symbol*> enumeratorRoles;
  bool hasGlobalOperators = false;
};

}  // namespace pasc
