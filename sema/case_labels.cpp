#include "sema/case_labels.h"

#include "sema/conversions.h"

namespace pasc {

void CaseLabels::add(Context& context, Expr* first, Expr* last) {
  const Span span = first->span.to((last ? last : first)->span);
  const std::optional<Ordinal> low = valueOfLabel(context, first);
  const std::optional<Ordinal> high = last && low ? valueOfLabel(context, last) : low;
  if (!low || !high) return;
  const Interval values{*low, *high};
  const auto* ordinal = cast<OrdinalType>(type);
  const auto next = byHighest.lower_bound(values.low);
  if (values.isEmpty()) {
    context.report(Diag::EmptyRange, span, describeRange(values, ordinal));
  } else if (next != byHighest.end() && next->second.values.low <= values.high) {
    const Ordinal repeated = std::max(values.low, next->second.values.low);
    context.report(Diag::DuplicateCaseLabel, span, describeOrdinal(repeated, ordinal))
        .note(Diag::FirstLabelHere, next->second.span);
  } else {
    byHighest.emplace(values.high, Entry{values, span});
    arm.push_back(values);
  }
}

std::optional<Ordinal> CaseLabels::valueOfLabel(Context& context, Expr* label) {
  const auto* constant = dyn_cast<ConstantExpr>(compatibleValueOf(context, constantOf(context, label), type));
  if (constant && !type->isInvalid()) return constant->ordinal();
  hasInvalidLabel = true;
  return std::nullopt;
}

const CaseLabels::Entry* CaseLabels::firstOutside(Interval range) const {
  for (const auto& [highest, entry] : byHighest)
    if (!range.contains(entry.values)) return &entry;
  return nullptr;
}

std::optional<Ordinal> CaseLabels::firstMissing(Interval range) const {
  Ordinal wanted = range.low;
  for (const auto& [highest, entry] : byHighest)
    if (entry.values.contains(wanted)) wanted = highest + 1;
  return range.contains(wanted) && !hasInvalidLabel ? std::optional(wanted) : std::nullopt;
}

}  // namespace pasc
