// Answers `x in list` without a walk over the list, even if it grows between questions as a symbol table
// does.
#pragma once

#include <llvm/ADT/DenseMap.h>
#include <llvm/ADT/StringMap.h>

#include <deque>

#include "sdd/evaluation/value.h"

namespace pasc::sdd {

class ListIndex {
public:
  bool contains(Value list, Value item);

private:
  struct Table;

  // The first `count` items of a table, and those of its base.
  struct View {
    Table* table = nullptr;
    size_t count = 0;
  };

  // Lists that grow from one another share a table.
  struct Table {
    View base;
    llvm::StringMap<size_t> ordinals;
  };

  View viewOf(Value list);
  View extend(View view, Value list);

  std::deque<Table> tables;
  llvm::DenseMap<const Rope*, View> views;
};

}  // namespace pasc::sdd
