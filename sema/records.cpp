// Record types and their variants.                                           (ISO 7185, 6.4.3.3)
#include "sema/conversions.h"
#include "sema/sema.h"
#include "sema/type_denoters.h"

namespace pasc {
namespace {

void checkLabelsMatchTag(Context& context, const OrdinalType* tag, Span span, const CaseLabels& labels) {
  if (const CaseLabels::Entry* stray = labels.firstOutside(tag->range))
    context.report(Diag::VariantOutsideTag, stray->span, context.sources.text(stray->span), tag);
  else if (const std::optional<Ordinal> missing = labels.firstMissing(tag->range))
    context.report(Diag::VariantMissing, span, describeOrdinal(*missing, tag), tag);
}

}  // namespace

// In ISO 7185 a field hides an outer name throughout its record, so `colour: colour` is wrong.
Scope& Sema::beginRecord() {
  if (!context.has(Feature::LateDeclarations)) return openScope(ScopeKind::Record);
  Scope& apart = context.symbols.newScope(nullptr);
  if (context.observer) context.observer->opened(apart, ScopeKind::Record, *context.routine);
  return apart;
}

Field* Sema::addField(Scope& record, const Token& name, const Type* type, bool isTag) {
  auto* field = context.declare<Field>(record, name, type);
  field->isTag = isTag;
  return field;
}

CaseLabels Sema::beginVariantPart(TypeUse tag) {
  return CaseLabels(requireOrdinal(context, tag.type, tag.span, "the tag of a variant part") ? tag.type
                                                                                             : invalidType());
}

Variant Sema::variant(llvm::ArrayRef<Interval> labels, FieldList fields) {
  return {context.arena.copy(labels), fields};
}

const VariantPart* Sema::endVariantPart(TypeUse tag, const CaseLabels& labels,
                                        llvm::ArrayRef<Variant> variants) {
  const auto* ordinal = dyn_cast<OrdinalType>(tag.type);
  if (ordinal && !context.has(Feature::PartialVariants))
    checkLabelsMatchTag(context, ordinal, tag.span, labels);
  return context.arena.make<VariantPart>(ordinal ? ordinal : invalidType(), context.arena.copy(variants));
}

FieldList Sema::fieldList(llvm::ArrayRef<Field*> fields, const VariantPart* variantPart) {
  return {context.arena.copy(fields), variantPart};
}

const Type* Sema::endRecord(Scope& record, FieldList fields, bool isPacked, Span span) {
  if (context.scope == &record)
    closeScope();
  else if (context.observer)
    context.observer->closed(record);
  return limitSize(context, context.types.record(record, fields, isPacked, context.dialect.fieldAlignment),
                   span);
}

}  // namespace pasc
