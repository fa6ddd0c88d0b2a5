#include "sdd/evaluation/table.h"

#include "source/encoding.h"

namespace pasc::sdd {

void Table::addRow(std::vector<std::string> cells) {
  for (std::string& cell : cells) {
    std::ranges::replace(cell, '\n', ' ');
    cell = printable(cell);
  }
  rows.push_back(std::move(cells));
}

void Table::addLine(size_t depth, const std::string& text) {
  constexpr size_t deepestIndent = 40;
  const std::string level = depth > deepestIndent ? "[" + std::to_string(depth) + "] " : "";
  if (!text.empty()) addRow({std::string(2 * std::min(depth, deepestIndent), ' ') + level + text});
}

std::string Table::text() const {
  std::vector<size_t> widths(rows.empty() ? 0 : rows[0].size());
  for (const std::vector<std::string>& row : rows)
    for (const auto& [width, cell] : llvm::zip(widths, row)) width = std::max(width, countCharacters(cell));
  std::string text;
  for (const std::vector<std::string>& row : rows) {
    constexpr size_t gap = 3;
    std::string line;
    for (const auto& [width, cell] : llvm::zip(widths, row))
      line += cell + std::string(width - countCharacters(cell) + gap, ' ');
    text += llvm::StringRef(line).rtrim().str() + "\n";
  }
  return text;
}

std::string remainingInput(Tokens tokens) {
  std::string text;
  for (const Token& token : tokens.take_front(mostItemsInCell))
    text += (text.empty() ? "" : " ") + token.text.str();
  return tokens.size() > mostItemsInCell ? text + " ..." : text;
}

}  // namespace pasc::sdd
