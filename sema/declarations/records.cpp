// Record types and their variants.                                           (ISO 7185, 6.4.3.3)
#include "sema/advice/wording.h"
#include "sema/classes/managed_records.h"
#include "sema/classes/owners.h"
#include "sema/context/declare.h"
#include "sema/declarations/type_denoters.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"

namespace pasc {
namespace {

bool holdsPointer(const Type* type);

bool holdsPointer(const FieldList& list) {
  return llvm::any_of(list.fields, [](const Field* field) { return holdsPointer(field->type); }) ||
         (list.variantPart && llvm::any_of(list.variantPart->variants, [](const Variant& variant) {
            return holdsPointer(variant.fields);
          }));
}

bool holdsPointer(const Type* type) {
  if (const auto* array = dyn_cast<ArrayType>(type)) return holdsPointer(array->element);
  return isa<RecordType>(type) ? holdsPointer(cast<RecordType>(type)->fields) : isa<PointerType>(type);
}

void checkLabelsMatchTag(Context& context, const OrdinalType* tag, Span span, const CaseLabels& labels) {
  if (const CaseLabels::Entry* stray = labels.firstOutside(tag->range))
    context.report(Diag::VariantOutsideTag, stray->span, context.sources.text(stray->span), tag);
  else if (const std::optional<Ordinal> missing = labels.firstMissing(tag->range))
    context.report(Diag::VariantMissing, span, describeOrdinal(*missing, tag), tag);
}

}  // namespace

// In ISO 7185 a field hides an outer name throughout its record, so `colour: colour` is wrong.
OpenType Sema::beginRecord(Packing packing, Span keyword) {
  OpenType record = openType(TypeKind::Record, packing, keyword);
  if (isInGeneric()) declareEarly(context, record);
  if (!context.has(Feature::LateDeclarations)) {
    record.type->scope = &openScope(ScopeKind::Record);
  } else if (context.observer) {
    context.observer->opened(*record.type->scope, ScopeKind::Record, *context.routine);
  }
  return record;
}

Field* Sema::addField(Scope& record, const Token& name, const Type* type, bool isTag) {
  auto* field = declare<Field>(context, record, name, completeType(context, {type, name.span}));
  field->isTag = isTag;
  return field;
}

// Turbo Pascal and Delphi ignore the labels of variants, so they accept any.
CaseLabels Sema::beginVariantPart(TypeUse tag) {
  const bool isOrdinal = requireOrdinal(context, tag.type, tag.span, "the tag of a variant part") != nullptr;
  CaseLabels labels(isOrdinal ? tag.type : invalidType());
  labels.takesAnyLabel = context.has(Feature::TurboLiberties) || context.has(Feature::DelphiLiberties);
  return labels;
}

Variant Sema::variant(llvm::ArrayRef<Interval> labels, FieldList fields) {
  return {context.arena.copy(labels), fields};
}

const VariantPart* Sema::endVariantPart(TypeUse tag, const CaseLabels& labels,
                                        llvm::ArrayRef<Variant> variants) {
  const auto* ordinal = dyn_cast<OrdinalType>(tag.type);
  if (ordinal && !context.has(Feature::PartialVariants))
    checkLabelsMatchTag(context, ordinal, tag.span, labels);
  // One variant may be read as another, which turns a pointer into one of another type.
  if (llvm::any_of(variants, [](const Variant& variant) { return holdsPointer(variant.fields); }))
    context.noteOfUser(&Program::reinterpretsMemory, tag.span);
  return context.arena.make<VariantPart>(ordinal ? ordinal : invalidType(), context.arena.copy(variants));
}

FieldList Sema::fieldList(llvm::ArrayRef<Field*> fields, const VariantPart* variantPart) {
  return {context.arena.copy(fields), variantPart};
}

// A body such as `procedure TPoint.Show` further down tells a method from a routine after a missing `end`.
bool Sema::rejectsMethods(const OpenType& record, Span keyword) {
  const llvm::StringRef rest = textAfter(context, keyword);
  const auto hasBody = [&](llvm::StringRef kind) {
    return rest.contains_insensitive((kind + " " + record.name.text + ".").str());
  };
  if (!context.has(Feature::Classes) ||
      llvm::none_of(llvm::ArrayRef<llvm::StringRef>{"procedure", "function", "constructor", "operator"},
                    hasBody))
    return false;
  context.report(Diag::MisplacedMember, keyword, "a record",
                 "methods, unless `{$modeswitch advancedrecords}` stands at the top of the file");
  return true;
}

const Type* Sema::endRecord(OpenType& record) {
  const bool isApart = context.has(Feature::LateDeclarations);
  if (isApart && context.scope != record.outside) --openTypes;
  const bool hasMoreThanFields = !llvm::all_of(record.type->scope->symbols(), llvm::IsaPred<Field>);
  if (isApart && hasMoreThanFields && (!record.name.name || !context.routine->isOutermost()))
    context.report(Diag::UnnamedOwner, record.keyword, "a record with more than fields");
  returnTo(*record.outside);
  if (isApart && context.observer) context.observer->closed(*record.type->scope);
  layOutFields(context, record, *cast<RecordType>(record.type));
  adoptManagementOperators(context, *cast<RecordType>(record.type));
  return limitSize(context, record.type, record.keyword);
}

}  // namespace pasc
