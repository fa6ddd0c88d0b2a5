// Text in aligned columns, as `--trace` prints it.
#pragma once

#include "sdd/parsing/tokens.h"

namespace pasc::sdd {

class Table {
public:
  void addRow(std::vector<std::string> cells);
  // A row of one cell, indented to show how deep in the tree it is.
  void addLine(size_t depth, const std::string& text);
  // With the columns aligned.
  std::string text() const;

private:
  std::vector<std::vector<std::string>> rows;
};

// A cell shows only so much of a stack or of the input, or a long run would take quadratic space.
constexpr size_t mostItemsInCell = 24;

std::string remainingInput(Tokens tokens);

}  // namespace pasc::sdd
