#include "source/fixes.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <map>

namespace pasc {
namespace {

using Edits = std::multimap<Position, const Fix*>;

bool touches(const Edits& edits, Span span) {
  const auto after = edits.upper_bound(span.end);
  return after != edits.begin() && std::prev(after)->second->span.end >= span.begin;
}

llvm::StringRef lineEndOf(llvm::StringRef text) { return text.contains('\r') ? text.detectEOL() : "\n"; }

}  // namespace

std::optional<std::string> applyFixes(const SourceFile& file, llvm::ArrayRef<const Diagnostic*> diagnostics) {
  const llvm::StringRef text = file.text;
  Edits edits;
  for (const Diagnostic* diagnostic : diagnostics) {
    const auto isPossible = [&](const Fix& fix) {
      return fix.span.begin >= file.start && fix.span.end <= file.start + text.size() &&
             !touches(edits, fix.span);
    };
    if (!llvm::all_of(diagnostic->fixes, isPossible)) continue;
    for (const Fix& fix : diagnostic->fixes) edits.emplace(fix.span.begin, &fix);
  }
  if (edits.empty()) return std::nullopt;
  const llvm::StringRef lineEnd = lineEndOf(text);
  std::string result;
  size_t copied = 0;
  for (const auto& [begin, fix] : edits) {
    result += text.slice(copied, begin - file.start);
    result += llvm::join(llvm::split(fix->replacement, '\n'), lineEnd);
    copied = std::max<size_t>(copied, fix->span.end - file.start);
  }
  return result + text.drop_front(copied).str();
}

}  // namespace pasc
