#include "symtab/record_layout.h"

#include <llvm/Support/MathExtras.h>

namespace pasc {
namespace {

// What a record takes over from its fields.
struct Traits {
  uint8_t alignment = 1;
  bool holdsFile = false;
  bool isManaged = false;

  void add(Traits other) {
    alignment = std::max(alignment, other.alignment);
    holdsFile = holdsFile || other.holdsFile;
    isManaged = isManaged || other.isManaged;
  }
};

Traits traitsOf(const FieldList& list);

Traits traitsOf(const VariantPart& part) {
  Traits all;
  for (const Variant& variant : part.variants) all.add(traitsOf(variant.fields));
  return all;
}

Traits traitsOf(const FieldList& list) {
  Traits all = list.variantPart ? traitsOf(*list.variantPart) : Traits{};
  for (const Field* field : list.fields)
    all.add({field->type->alignment, field->type->holdsFile, field->type->isManaged});
  return all;
}

// Places the fields from `offset` on, and returns where they end.
uint64_t place(const FieldList& list, uint64_t offset, uint8_t limit) {
  for (Field* field : list.fields) {
    field->offset = llvm::alignTo(offset, std::min(limit, field->type->alignment));
    offset = field->offset + field->type->size;
  }
  if (!list.variantPart) return offset;
  const Traits traits = traitsOf(*list.variantPart);
  const uint64_t start = llvm::alignTo(offset, std::min(limit, traits.alignment));
  uint64_t end = start;
  // Variants overlap, unless one holds a file or a reference, whose bytes must last until it is released.
  for (const Variant& variant : list.variantPart->variants)
    end = std::max(end, place(variant.fields, traits.isManaged ? end : start, limit));
  return end;
}

}  // namespace

void layOut(RecordType& record, uint8_t limit) {
  const Traits traits = traitsOf(record.fields);
  record.alignment = std::min(limit, traits.alignment);
  record.size = llvm::alignTo(place(record.fields, 0, limit), record.alignment);
  record.holdsFile = traits.holdsFile;
  record.isManaged = traits.isManaged;
}

}  // namespace pasc
