#include "driver/explain/table.h"

#include <llvm/ADT/STLExtras.h>

#include "source/encoding.h"

namespace pasc {
namespace {

using Row = std::vector<std::string>;

// One long cell must not widen its whole column.
constexpr size_t widestColumn = 48;

std::vector<Row> rowsUnder(const AnnotatedTree& tree, const TreeNode& title) {
  std::vector<Row> rows;
  for (const NodeId child : title.children) {
    const TreeNode& node = tree.nodes[child];
    if (node.attributes.empty()) continue;
    if (rows.empty()) {
      rows.push_back({node.isTerminal ? "text" : "name"});
      for (const AttributeId id : node.attributes) rows.back().push_back(tree.attributes[id].name);
    }
    rows.push_back({printable(node.symbol)});
    for (const AttributeId id : node.attributes) rows.back().push_back(printable(tree.attributes[id].value));
  }
  return rows;
}

void printRows(llvm::raw_ostream& out, const std::vector<Row>& rows, unsigned indent) {
  std::vector<size_t> widths(rows.empty() ? 0 : rows.front().size());
  for (const Row& row : rows)
    for (auto [width, cell] : llvm::zip(widths, row))
      width = std::max(width, std::min(widestColumn, countCharacters(cell)));
  for (const Row& row : rows) {
    std::string line;
    for (const auto [width, cell] : llvm::zip(widths, row))
      line.append(cell).append(width + 2 - std::min(width, countCharacters(cell)), ' ');
    out.indent(indent) << llvm::StringRef(line).rtrim(' ') << '\n';
  }
}

void printTable(llvm::raw_ostream& out, const AnnotatedTree& tree, const TreeNode& title, unsigned indent) {
  out.indent(indent) << printable(title.symbol) << '\n';
  printRows(out, rowsUnder(tree, title), indent + 2);
  for (const NodeId child : title.children)
    if (tree.nodes[child].attributes.empty()) printTable(out << '\n', tree, tree.nodes[child], indent + 2);
}

}  // namespace

void printTables(llvm::raw_ostream& out, const AnnotatedTree& tree) {
  printTable(out, tree, tree.nodes[tree.root], 0);
}

}  // namespace pasc
