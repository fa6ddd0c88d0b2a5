#include "driver/commands/help.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/Format.h>

#include <algorithm>

#include "driver/help/pages.h"
#include "driver/report.h"
#include "source/diagnostics.h"

namespace pasc {
namespace {

void printList(llvm::ArrayRef<Page> pages) {
  size_t width = 0;
  for (const Page& page : pages) width = std::max(width, page.code.size());
  llvm::outs() << "'pasc help CODE' explains a message, and 'pasc help COMMAND' a command.\n"
                  "'pasc --help' lists the commands.\n";
  for (const bool isWarning : {false, true}) {
    llvm::outs() << (isWarning ? "\nWarnings:\n" : "\nErrors:\n");
    for (const Page& page : pages)
      if (isWarningCode(page.code) == isWarning)
        llvm::outs() << "  " << llvm::left_justify(page.code, width) << "  " << page.summary() << "\n";
  }
}

void printExample(llvm::StringRef title, const Example& example) {
  llvm::outs() << "\n" << title << ":\n\n";
  const std::string text = toText(example);
  for (const llvm::StringRef line : llvm::split(llvm::StringRef(text).rtrim(), '\n'))
    llvm::outs() << (line.empty() ? "" : "    ") << line << "\n";
}

void printPage(const Page& page) {
  llvm::outs() << page.code;
  if (isWarningCode(page.code))
    llvm::outs() << ": a warning, which -Wno-" << page.code << " turns off";
  else
    llvm::outs() << ": an error";
  llvm::outs() << "\n\n" << page.explanation << "\n";
  printExample("Wrong", page.wrong);
  printExample("Right", page.right);
}

// A code that holds the word is nearer than any that is merely spelt like it.
llvm::StringRef nearestCode(llvm::StringRef word, llvm::ArrayRef<Page> pages) {
  const auto distance = [&](const Page& page) {
    return std::pair(!page.code.contains(word), page.code.edit_distance(word));
  };
  return std::ranges::min_element(pages, {}, distance)->code;
}

std::string whyNoPage(const std::string& code, llvm::ArrayRef<Page> pages) {
  if (llvm::any_of(diagnosticTable(), [&](const DiagnosticKind& kind) { return kind.code == code; }))
    return "'" + code + "' has no page: only the codes of messages about Pascal have one";
  return "'" + code + "' is neither a diagnostic's code nor a command; the nearest code is '" +
         nearestCode(code, pages).str() + "'";
}

}  // namespace

int helpCommand(const HelpOptions& options) {
  const std::vector<Page> pages = readPages();
  // A code may be pasted from a message with its brackets.
  const std::string code = llvm::StringRef(options.code).trim("[]").lower();
  const auto page = llvm::find_if(pages, [&](const Page& candidate) { return candidate.code == code; });
  if (code.empty())
    printList(pages);
  else if (page != pages.end())
    printPage(*page);
  else
    return reportFailure(llvm::createStringError(whyNoPage(code, pages) + "\nSee 'pasc help' for the list."));
  return exitSuccess;
}

}  // namespace pasc
