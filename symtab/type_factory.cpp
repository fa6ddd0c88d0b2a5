#include "symtab/type_factory.h"

#include <llvm/ADT/SmallVector.h>
#include <llvm/Support/MathExtras.h>

namespace pasc {
namespace {

constexpr uint8_t pointerSize = 8;
constexpr llvm::StringRef booleanNames[] = {"false", "true"};

template <class T>
T* with(T* type, auto change) {
  change(*type);
  return type;
}

uint64_t saturated(Ordinal size) { return std::min<Ordinal>(size, TypeFactory::sizeLimit + 1); }

uint8_t smallestSize(Interval range) {
  uint8_t size = 1;
  while (size < 8 && !Interval::ofIntegers(size, range.low < 0).contains(range)) size *= 2;
  return size;
}

// Small sets are as in Free Pascal: 32 or 256 bits from 0. Others cover whole words around their members.
Interval bitsFor(Interval members) {
  for (const Interval usual : {Interval{0, 31}, Interval{0, 255}})
    if (usual.contains(members)) return usual;
  return {members.low & ~Ordinal{63}, members.high | 63};
}

struct Extent {
  uint8_t alignment = 1;
  bool holdsFile = false;
};

Extent extentOf(const FieldList& list);

Extent extentOf(llvm::ArrayRef<Variant> variants) {
  Extent all;
  for (const Variant& variant : variants) {
    const Extent one = extentOf(variant.fields);
    all = {std::max(all.alignment, one.alignment), all.holdsFile || one.holdsFile};
  }
  return all;
}

Extent extentOf(const FieldList& list) {
  Extent all = list.variantPart ? extentOf(list.variantPart->variants) : Extent{};
  for (const Field* field : list.fields)
    all = {std::max(all.alignment, field->type->alignment), all.holdsFile || field->type->holdsFile};
  return all;
}

// Places the fields from `offset` on, and returns where they end.
uint64_t layOut(const FieldList& list, uint64_t offset, bool isPacked) {
  for (Field* field : list.fields) {
    field->offset = llvm::alignTo(offset, isPacked ? 1 : field->type->alignment);
    offset = field->offset + field->type->size;
  }
  if (!list.variantPart) return offset;
  const Extent extent = extentOf(list.variantPart->variants);
  const uint64_t start = llvm::alignTo(offset, isPacked ? 1 : extent.alignment);
  uint64_t end = start;
  // Variants overlap, unless a file is among them: its bytes must stay a file's until it is closed.
  for (const Variant& variant : list.variantPart->variants)
    end = std::max(end, layOut(variant.fields, extent.holdsFile ? end : start, isPacked));
  return end;
}

}  // namespace

TypeFactory::TypeFactory(Arena& arena)
    : arena(arena),
      invalid(arena.make<Type>(Type{.kind = TypeKind::Invalid, .name = "?"})),
      none(arena.make<Type>(Type{.kind = TypeKind::None, .name = "no value"})),
      integer(ordinal(TypeKind::Integer, "integer", Interval::ofIntegers(4, true), 4)),
      int64(ordinal(TypeKind::Integer, "int64", Interval::ofIntegers(8, true), 8)),
      boolean(with(ordinal(TypeKind::Boolean, "boolean", {0, 1}, 1),
                   [](OrdinalType& type) { type.valueNames = booleanNames; })),
      character(ordinal(TypeKind::Char, "char", {0, 255}, 1)),
      real(arena.make<Type>(Type{.kind = TypeKind::Real, .alignment = 8, .size = 8, .name = "real"})),
      text(with(file(character, false), [](FileType& type) { type.isText = true; })),
      nil(with(pointer(nullptr), [](PointerType& type) { type.name = "nil"; })) {}

template <class T>
T* TypeFactory::sized(uint64_t size, uint8_t alignment) {
  T* type = arena.make<T>();
  type->size = size;
  type->alignment = alignment;
  return type;
}

OrdinalType* TypeFactory::ordinal(TypeKind kind, llvm::StringRef name, Interval range, uint8_t size) {
  auto* type = sized<OrdinalType>(size, size);
  type->kind = kind;
  type->name = name;
  type->range = range;
  type->host = type;
  return type;
}

OrdinalType* TypeFactory::enumeration(llvm::ArrayRef<llvm::StringRef> valueNames) {
  OrdinalType* type = ordinal(TypeKind::Enumeration, "", {0, Ordinal{valueNames.size()} - 1}, 4);
  type->valueNames = arena.copy(valueNames);
  return type;
}

const OrdinalType* TypeFactory::subrange(const OrdinalType* host, Interval range) {
  OrdinalType* type =
      ordinal(host->kind, "", range, host->is(TypeKind::Integer) ? smallestSize(range) : host->size);
  type->host = host->host;
  return type;
}

PointerType* TypeFactory::pointer(const Type* domain) {
  auto* type = sized<PointerType>(pointerSize, pointerSize);
  type->domain = domain;
  return type;
}

SetType* TypeFactory::set(const OrdinalType* base, bool isPacked) {
  SetType* type = setValue(base, base->range);
  type->isPacked = isPacked;
  return type;
}

SetType* TypeFactory::setValue(const OrdinalType* base, Interval members) {
  const Interval bits = bitsFor(members);
  const auto size = static_cast<uint64_t>(bits.count() / 8);
  auto* type = sized<SetType>(size, std::min<uint64_t>(size, 8));
  type->base = base;
  type->bits = bits;
  return type;
}

const ArrayType* TypeFactory::array(const OrdinalType* index, const Type* element, bool isPacked) {
  auto* type = sized<ArrayType>(saturated(index->range.count() * element->size), element->alignment);
  type->index = index;
  type->element = element;
  type->isPacked = isPacked;
  type->holdsFile = element->holdsFile;
  return type;
}

const ArrayType* TypeFactory::conformantArray(Variable* lowBound, Variable* highBound, const Type* element,
                                              bool isPacked) {
  auto* type = arena.make<ArrayType>(*array(cast<OrdinalType>(highBound->type), element, isPacked));
  type->size = 0;
  type->lowBound = lowBound;
  type->highBound = highBound;
  return type;
}

const ArrayType* TypeFactory::string(size_t length) {
  return array(subrange(integer, {1, length}), character, true);
}

const RecordType* TypeFactory::record(const Scope& scope, FieldList fields, bool isPacked) {
  const Extent extent = extentOf(fields);
  const uint8_t alignment = isPacked ? 1 : extent.alignment;
  auto* type = sized<RecordType>(saturated(llvm::alignTo(layOut(fields, 0, isPacked), alignment)), alignment);
  type->fields = fields;
  type->scope = &scope;
  type->isPacked = isPacked;
  type->holdsFile = extent.holdsFile;
  return type;
}

FileType* TypeFactory::file(const Type* component, bool isPacked) {
  auto* type = sized<FileType>(pointerSize, pointerSize);
  type->component = component;
  type->isPacked = isPacked;
  type->holdsFile = true;
  return type;
}

const RoutineType* TypeFactory::routine(llvm::ArrayRef<Variable*> parameters, const Type* result) {
  llvm::SmallVector<Variable*> bounds;
  for (const Variable* parameter : parameters) {
    const auto* array = parameter->startsSection ? dyn_cast<ArrayType>(parameter->type) : nullptr;
    for (; array && array->isConformant(); array = dyn_cast<ArrayType>(array->element))
      bounds.append({array->lowBound, array->highBound});
  }
  auto* type = sized<RoutineType>(uint64_t{2} * pointerSize, pointerSize);  // The code, and its static link.
  type->parameters = arena.copy(parameters);
  type->bounds = arena.copy(bounds);
  type->result = result;
  return type;
}

}  // namespace pasc
