#include "driver/help/pages.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "driver/help/embedded.h"

namespace pasc {
namespace {

// Removes and returns the text before the next line that starts with `marker`, and removes the marker too.
llvm::StringRef takeUntil(llvm::StringRef& text, llvm::StringRef marker) {
  const auto [before, after] = text.split(("\n" + marker).str());
  text = after;
  return before;
}

Example readExample(llvm::StringRef text) {
  Example example;
  for (llvm::StringRef line : llvm::split(text.trim('\n'), '\n')) {
    if (line.consume_front("-- command "))
      example.command = line;
    else if (line.consume_front("-- file "))
      example.files.push_back({line, ""});
    else
      example.files.back().text.append(line).append("\n");
  }
  return example;
}

Page readPage(llvm::StringRef text) {
  Page page;
  page.code = takeUntil(text, "");
  page.explanation = takeUntil(text, "-- wrong");
  page.wrong = readExample(takeUntil(text, "-- right"));
  page.right = readExample(text);
  return page;
}

}  // namespace

std::vector<Page> readPages() {
  llvm::StringRef text = embeddedPages();
  text.consume_front("== ");
  std::vector<Page> pages;
  while (!text.empty()) pages.push_back(readPage(takeUntil(text, "== ")));
  llvm::sort(pages, [](const Page& left, const Page& right) { return left.code < right.code; });
  return pages;
}

std::string toText(const Example& example) {
  llvm::SmallVector<std::string> parts;
  for (const auto& [name, text] : example.files)
    parts.push_back(example.files.size() > 1 ? "{ " + name.str() + " }\n" + text : text);
  if (!example.command.empty()) parts.push_back("$ " + example.command.str() + "\n");
  return llvm::join(parts, "\n");
}

}  // namespace pasc
