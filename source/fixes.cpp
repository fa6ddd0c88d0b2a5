#include "source/fixes.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include <map>
#include <tuple>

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

Findings::Findings(const SourceFile& file, const Diagnostics& diagnostics)
    : errors(diagnostics.errors()), messages(diagnostics.all().size()) {
  constexpr size_t mostProposals = 12;
  const auto propose = [&](llvm::ArrayRef<const Diagnostic*> chosen) {
    if (proposals.size() == mostProposals) return;
    std::optional<std::string> text = applyFixes(file, chosen);
    if (text && !llvm::is_contained(proposals, *text)) proposals.push_back(std::move(*text));
  };
  propose(llvm::to_vector(llvm::make_pointer_range(diagnostics.all())));
  for (const Diagnostic& diagnostic : diagnostics.all()) propose(&diagnostic);
}

std::optional<std::string> applyHelpfulFixes(Findings findings,
                                             llvm::function_ref<Findings(llvm::StringRef)> check) {
  std::optional<std::string> best;
  for (size_t next = 0; next < findings.proposals.size();) {
    std::string text = std::move(findings.proposals[next++]);
    Findings after = check(text);
    if (std::tie(after.errors, after.messages) >= std::tie(findings.errors, findings.messages)) continue;
    best = std::move(text);
    findings = std::move(after);
    next = 0;
  }
  return best;
}

}  // namespace pasc
