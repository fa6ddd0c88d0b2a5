#include "sema/statements/case_labels.h"

#include "sema/expressions/operators.h"
#include "sema/expressions/variables.h"
#include "sema/text/wide_types.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"

namespace pasc {

void CaseLabels::add(Context& context, Expr* first, Expr* last) {
  const Span span = first->span.to((last ? last : first)->span);
  const auto isFitting = [&](const Expr* label) {
    return !label || areCompatible(context.dialect, type, label->type);
  };
  if (takesAnyLabel && isa<ConstantExpr>(first) && (!isFitting(first) || !isFitting(last))) return;
  if (type->isString()) {
    const auto text = [&](Expr* label) {
      return coerce(context, constantOf(context, label, Diag::LabelNeedsConstant), context.types.ansiString);
    };
    strings.push_back({text(first), last ? text(last) : nullptr});
    arm.push_back({strings.size(), strings.size()});
    warnAboutLastString(context, span);
    return;
  }
  const std::optional<Ordinal> low = valueOfLabel(context, first);
  const std::optional<Ordinal> high = last && low ? valueOfLabel(context, last) : low;
  if (!low || !high) return;
  const Interval values{*low, *high};
  const auto* ordinal = cast<OrdinalType>(type);
  const auto next = byHighest.lower_bound(values.low);
  const bool isTaken = next != byHighest.end() && next->second.values.low <= values.high;
  if (takesAnyLabel && (values.isEmpty() || isTaken)) return;
  if (values.isEmpty()) {
    context.report(Diag::EmptyRange, span, describeRange(values, ordinal));
  } else if (isTaken) {
    const Ordinal repeated = std::max(values.low, next->second.values.low);
    Diagnostic& error = context.report(Diag::DuplicateCaseLabel, span, describeOrdinal(repeated, ordinal))
                            .note(Diag::FirstLabelHere, next->second.span);
    const bool joinsTwoCases = type->is(TypeKind::Char) && values.high - values.low == 'a' - 'A';
    if (joinsTwoCases) error.help(Diag::CommaBetweenLabels);
  } else {
    byHighest.emplace(values.high, Entry{values, span});
    arm.push_back(values);
  }
}

void CaseLabels::warnAboutLastString(Context& context, Span span) const {
  const auto endsOf = [](SetMember label) {
    const auto text = [](const Expr* end) {
      return isa<ConstantExpr>(end) ? std::optional(cast<ConstantExpr>(end)->string()) : std::nullopt;
    };
    return std::pair(text(label.first), text(label.last ? label.last : label.first));
  };
  const auto [first, last] = endsOf(strings.back());
  if (!first || !last) return;
  const auto overlaps = [&](SetMember earlier) {
    const auto [low, high] = endsOf(earlier);
    return low && high && std::max(*low, *first) <= std::min(*high, *last);
  };
  // Free Pascal refuses both. For narrow strings they are warnings, since pasc has always accepted them.
  const bool isError = isWideString(type);
  const llvm::StringRef written = context.sources.text(span);
  if (*first > *last)
    context.report(isError ? Diag::EmptyRange : Diag::EmptyStringRange, span, written);
  else if (llvm::any_of(llvm::drop_end(strings), overlaps))
    context.report(isError ? Diag::DuplicateCaseLabel : Diag::RepeatedStringLabel, span, written);
}

Stmt* CaseLabels::findNumber(Context& context, Expr* string, Expr* number) const {
  const auto setTo = [&](Ordinal value) {
    return assign(context, number, context.integer(number->span, value));
  };
  llvm::SmallVector<Branch> tests;
  for (const auto [first, last] : strings) {
    Expr* matches = applyBinary(context, last ? Tok::GreaterEqual : Tok::Equal, string, first);
    if (last)
      matches = applyBinary(context, Tok::And, matches, applyBinary(context, Tok::LessEqual, string, last));
    tests.push_back({matches, setTo(tests.size() + 1)});
  }
  return context.stmt<IfStmt>(string->span, context.arena.copy(tests), setTo(0));
}

std::optional<Ordinal> CaseLabels::valueOfLabel(Context& context, Expr* label) {
  const auto* constant = dyn_cast<ConstantExpr>(
      compatibleValueOf(context, constantOf(context, label, Diag::LabelNeedsConstant), type));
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
