// The routines and global variables that the program has been found to reach, over all of its modules.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/StringMap.h>

#include <deque>
#include <string>
#include <vector>

#include "ast/program.h"

namespace pasc {

// "Program.Outer.Inner". The dots keep a program's names apart from those of C.
std::string qualifiedName(const Routine* routine);

class Inventory {
public:
  struct Mention {
    llvm::StringRef name;  // For the linker. No two are the same.
    bool isFirst;
  };

  // A module calls these once for each thing that it defines or uses.
  // The first mention queues the body or the initial value.
  Mention mention(const Routine* routine);
  Mention mention(const Variable* global);
  Mention mention(const OwnerType* classTable);
  Mention mentionInformation(const Type* type);
  // Whether several modules have mentioned it so far.
  bool isShared(llvm::StringRef name) const { return mentionCounts.lookup(name) > 1; }

  // Depth first, so that a routine is followed by those that it calls. Null if none is waiting.
  const Routine* nextRoutine();
  const Stmt* nextInitializer();
  bool hasWaitingRoutines() const { return !waiting.empty() || !justFound.empty(); }

  llvm::ArrayRef<const Variable*> managedGlobals() const { return managed; }
  uint64_t sizeOfGlobals() const { return globalBytes; }

private:
  Mention record(const void* thing, const std::string& wantedName);

  llvm::StringMap<unsigned> mentionCounts;
  llvm::DenseMap<const void*, llvm::StringMapEntry<unsigned>*> entries;
  std::vector<const Routine*> justFound;
  llvm::SmallVector<const Routine*> waiting;  // A stack.
  std::deque<const Stmt*> initializers;
  std::vector<const Variable*> managed;
  uint64_t globalBytes = 0;
};

}  // namespace pasc
