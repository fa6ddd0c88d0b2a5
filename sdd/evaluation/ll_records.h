// The records that a table-driven LL parser pushes for a production.
#pragma once

#include "sdd/definition.h"

namespace pasc::sdd {

struct RecordShape {
  enum class Kind : uint8_t {
    Symbol,      // To be matched or expanded. It collects the inherited attributes.
    Synthesize,  // Below a nonterminal, which leaves its synthesized attributes there.
    Action       // It collects what its rules read.
  };

  Kind kind;
  const Alternative* alternative;
  uint32_t position;  // The occurrence; for an action, its place.
  std::vector<Ref> fields;
  llvm::ArrayRef<Rule> rules;
};

// From the top of the stack down.
std::vector<RecordShape> recordsOf(const Definition& definition, const Alternative& alternative);

// As in `T'`, `syn(T')` and `act(T.val)`.
std::string recordName(const RecordShape& shape);

}  // namespace pasc::sdd
