#include "sdd/evaluation/list_index.h"

namespace pasc::sdd {

bool ListIndex::contains(Value list, Value item) {
  const std::string key = item.literal();
  for (View view = viewOf(list); view.table; view = view.table->base) {
    const auto found = view.table->ordinals.find(key);
    if (found != view.table->ordinals.end() && found->second < view.count) return true;
  }
  return false;
}

// A join has the view of its heavier half, extended by the lighter.
ListIndex::View ListIndex::viewOf(Value list) {
  std::vector<std::pair<const Rope*, Value>> joins;
  while (list.rope->isJoin && !views.contains(list.rope)) {
    const llvm::ArrayRef<Value> halves = list.rope->parts;
    const size_t heavier = halves[0].weight() >= halves[1].weight() ? 0 : 1;
    joins.emplace_back(list.rope, halves[1 - heavier]);
    list = halves[heavier];
  }
  if (!views.contains(list.rope)) views[list.rope] = extend({}, list);
  View view = views[list.rope];
  for (const auto& [join, lighter] : llvm::reverse(joins)) views[join] = view = extend(view, lighter);
  return view;
}

ListIndex::View ListIndex::extend(View view, Value list) {
  const bool isAtEnd = view.table && view.count == view.table->ordinals.size();
  Table& table = isAtEnd ? *view.table : tables.emplace_back(view);
  for (const Value& item : list.items()) table.ordinals.try_emplace(item.literal(), table.ordinals.size());
  return {&table, table.ordinals.size()};
}

}  // namespace pasc::sdd
