#include "symtab/type_factory.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/SmallVector.h>
#include <llvm/Support/MathExtras.h>

#include <numeric>
#include "symtab/record_layout.h"
#include "symtab/scope.h"

namespace pasc {
namespace {

constexpr Enumerator booleanValues[] = {{"false", 0}, {"true", 1}};
constexpr llvm::StringRef integerNames[] = {"shortint", "byte",     "smallint", "word",
                                            "integer",  "cardinal", "int64",    "qword"};

template <class T>
T* named(llvm::StringRef name, T* type) {
  type->name = name;
  return type;
}

template <class T>
T* asText(T* type) {
  type->isText = true;
  return type;
}

size_t indexOfSmallest(Interval range) {
  size_t index = 0;
  while (index < 7 && !Interval::ofIntegers(1U << (index / 2), index % 2 == 0).contains(range)) ++index;
  return index;
}

uint8_t smallestSize(Interval range) { return 1U << (indexOfSmallest(range) / 2); }

// Small sets are as in Free Pascal: 32 or 256 bits from 0. Others cover whole words around their members.
Interval bitsFor(Interval members) {
  for (const Interval usual : {Interval{0, 31}, Interval{0, 255}})
    if (usual.contains(members)) return usual;
  return {members.low & ~Ordinal{63}, members.high | 63};
}

}  // namespace

TypeFactory::TypeFactory(Arena& arena, const Target& target)
    : target(target),
      arena(arena),
      literalIntegers(makeIntegers(true)),
      integers(makeIntegers(false)),
      invalid(named("?", sized<Type>(TypeKind::Invalid, 0, 1))),
      none(named("no value", sized<Type>(TypeKind::None, 0, 1))),
      untyped(named("untyped", sized<Type>(TypeKind::Untyped, 0, 1))),
      boolean(sizedBoolean("boolean", 1)),
      character(named("char", ordinal(TypeKind::Char, {0, 255}, 1))),
      single(named("single", floatingPoint(target.single))),
      real(named("real", floatingPoint(target.real))),
      extended(named("extended", floatingPoint(target.extended))),
      currency(fixedPoint("currency", 10000)),
      literalSingle(named("real", arena.make<RealType>(*single))),
      literalExtended(named("real", arena.make<RealType>(*extended))),
      text(named("text", asText(file(character, false)))),
      untypedFile(named("file", file(untyped, false))),
      nil(named("nil", pointer(nullptr))),
      untypedPointer(named("pointer", pointer(nullptr))),
      pchar(named("pchar", pointer(character))),
      shortString(named("shortstring", shortStringOf(longestShortString))),
      ansiString(named("ansistring", sequenceBehindPointer(TypeKind::AnsiString, character))),
      real48(named("real48", array(subrange(integer, {0, 5}), integerOf(1, false), false))),
      textSpan(named("string", asText(openArray(character)))),
      addressAsBoolean(sizedBoolean("boolean", target.pointerSize)) {}

template <class T>
T* TypeFactory::sized(TypeKind kind, uint64_t size, uint8_t alignment) {
  T* type = arena.make<T>();
  type->kind = kind;
  type->size = size;
  type->alignment = alignment;
  type->isManaged = type->isCounted();
  return type;
}

template <class T>
T* TypeFactory::pointerSized(TypeKind kind) {
  return sized<T>(kind, target.pointerSize, target.pointerAlignment);
}

uint8_t TypeFactory::integerAlignment(uint64_t size) const { return size > 4 ? target.int64Alignment : size; }

RealType* TypeFactory::floatingPoint(RealLayout layout) {
  auto* type = sized<RealType>(TypeKind::Real, sizeOf(layout.format), layout.alignment);
  type->format = layout.format;
  return type;
}

OrdinalType* TypeFactory::ordinal(TypeKind kind, Interval range, uint8_t size) {
  auto* type = sized<OrdinalType>(kind, size, integerAlignment(size));
  type->range = range;
  type->host = type;
  return type;
}

std::array<const OrdinalType*, 8> TypeFactory::makeIntegers(bool forLiterals) {
  std::array<const OrdinalType*, 8> all{};
  for (const auto [index, name] : llvm::enumerate(integerNames)) {
    const uint8_t size = 1U << (index / 2);
    all[index] = named(forLiterals && size < 4 ? "integer" : name,
                       ordinal(TypeKind::Integer, Interval::ofIntegers(size, index % 2 == 0), size));
  }
  return all;
}

const OrdinalType* TypeFactory::integerOf(uint64_t size, bool isSigned) const {
  return integers[2 * llvm::Log2_64(size) + (isSigned ? 0 : 1)];
}
const OrdinalType* TypeFactory::smallestInteger(Interval range) const {
  return integers[indexOfSmallest(range)];
}
const OrdinalType* TypeFactory::literalInteger(Ordinal value) const {
  return literalIntegers[indexOfSmallest({value, value})];
}

const OrdinalType* TypeFactory::sizedBoolean(llvm::StringRef name, uint8_t size, bool isTrueAllOnes) {
  OrdinalType* type = ordinal(TypeKind::Boolean, {0, 1}, size);
  type->enumerators = booleanValues;
  type->isTrueAllOnes = isTrueAllOnes;
  return named(name, type);
}

const RealType* TypeFactory::paddedExtended() {
  RealType* type = floatingPoint(target.extended);
  type->size = llvm::alignTo(type->size, type->alignment);
  return named("cextended", type);
}

const RealType* TypeFactory::fixedPoint(llvm::StringRef name, uint32_t scale) {
  auto* type = sized<RealType>(TypeKind::Real, int64->size, int64->alignment);
  type->format = target.extended.format;
  type->scale = scale;
  return named(name, type);
}

const OrdinalType* TypeFactory::enumeration(llvm::ArrayRef<Enumerator> values, uint8_t leastSize) {
  const Interval range{values.front().value, values.back().value};
  OrdinalType* type = ordinal(TypeKind::Enumeration, range, std::max(smallestSize(range), leastSize));
  type->enumerators = arena.copy(values);
  return type;
}

const OrdinalType* TypeFactory::subrange(const OrdinalType* host, Interval range) {
  OrdinalType* type =
      ordinal(host->kind, range, host->is(TypeKind::Integer) ? smallestSize(range) : host->size);
  type->host = host->host;
  type->isTrueAllOnes = host->isTrueAllOnes;
  return type;
}

PointerType* TypeFactory::pointer(const Type* domain) {
  auto* type = pointerSized<PointerType>(TypeKind::Pointer);
  type->domain = domain;
  return type;
}

SetType* TypeFactory::set(const OrdinalType* base, bool isPacked, uint8_t granule) {
  SetType* type = setValue(base, base->range);
  type->isPacked = isPacked;
  if (granule == 0 || !Interval{0, 255}.contains(base->range)) return type;
  const Ordinal withinGranule = 8 * granule - 1;
  type->bits = {base->range.low & ~withinGranule, base->range.high | withinGranule};
  if (type->bits.count() == 24) type->bits.high += 8;  // Free Pascal has no sets of three bytes.
  type->size = static_cast<uint64_t>(type->bits.count() / 8);
  type->alignment = integerAlignment(type->size);
  return type;
}

SetType* TypeFactory::setValue(const OrdinalType* base, Interval members) {
  const Interval bits = bitsFor(members);
  const auto size = static_cast<uint64_t>(bits.count() / 8);
  auto* type = sized<SetType>(TypeKind::Set, size, integerAlignment(size));
  type->base = base;
  type->bits = bits;
  return type;
}

const ArrayType* TypeFactory::array(const OrdinalType* index, const Type* element, bool isPacked) {
  auto* type = sized<ArrayType>(TypeKind::Array,
                                std::min<Ordinal>(index->range.count() * element->size, sizeLimit + 1),
                                element->alignment);
  type->index = index;
  type->element = element;
  type->isPacked = isPacked;
  type->holdsFile = element->holdsFile;
  type->isManaged = element->isManaged;
  return type;
}

// The array is aligned like the smallest integer that covers any one element, wherever its bits start.
const ArrayType* TypeFactory::bitPackedArray(const OrdinalType* index, const Type* element) {
  const ArrayType* plain = array(index, element, true);
  const unsigned bits = isa<OrdinalType>(element) ? bitsNeeded(cast<OrdinalType>(element)) : 0;
  if (bits == 0 || bits == 8 * element->size) return plain;
  auto* type = arena.make<ArrayType>(*plain);
  type->elementBits = bits;
  type->size = std::min<Ordinal>((index->range.count() * bits + 7) / 8, sizeLimit + 1);
  type->alignment = integerAlignment(llvm::PowerOf2Ceil(llvm::divideCeil(8 - std::gcd(bits, 8U) + bits, 8)));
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

SequenceType* TypeFactory::sequenceBehindPointer(TypeKind kind, const Type* element) {
  auto* type = pointerSized<SequenceType>(kind);
  type->element = element;
  return type;
}

SequenceType* TypeFactory::shortStringOf(uint64_t capacity) {
  auto* type = sized<SequenceType>(TypeKind::ShortString, capacity + 1, 1);
  type->element = character;
  return type;
}
const SequenceType* TypeFactory::openString(Variable* capacity) {
  SequenceType* type = named("OpenString", shortStringOf(longestShortString));
  type->capacity = capacity;
  return type;
}

SequenceType* TypeFactory::dynamicArray(const Type* element) {
  return sequenceBehindPointer(TypeKind::DynamicArray, element);
}
SequenceType* TypeFactory::openArray(const Type* element) {
  SequenceType* type = sequenceBehindPointer(TypeKind::OpenArray, element);
  type->size += target.pointerSize;  // The number of elements follows their address.
  return type;
}

OwnerType* TypeFactory::owner(TypeKind kind, Scope& members) {
  OwnerType* type = nullptr;
  if (kind == TypeKind::Record) type = sized<RecordType>(kind, 0, 1);
  if (kind == TypeKind::Class) type = pointerSized<ClassType>(kind);
  if (kind == TypeKind::Interface) type = pointerSized<InterfaceType>(kind);
  if (!type) type = pointerSized<HelperType>(kind);
  type->scope = &members;
  members.memberOf = type;
  return type;
}

void TypeFactory::complete(RecordType& record, FieldList fields, Packing packing, RecordAlignment alignment) {
  record.fields = fields;
  record.isPacked = packing != Packing::None;
  record.isComplete = true;
  if (packing == Packing::Bits)
    layOutInBits(record);
  else
    layOut(record, record.isPacked ? 1 : alignment.mostOfFields);
  if (record.isPacked) return;
  record.alignment = std::max(record.alignment, alignment.least);
  record.size = llvm::alignTo(record.size, record.alignment);
}

MetaclassType* TypeFactory::metaclass(const Type* target) {
  auto* type = pointerSized<MetaclassType>(TypeKind::Metaclass);
  type->target = target;
  return type;
}

FileType* TypeFactory::file(const Type* component, bool isPacked) {
  auto* type = pointerSized<FileType>(TypeKind::File);
  type->component = component;
  type->isPacked = isPacked;
  type->holdsFile = type->isManaged = true;
  return type;
}

RoutineType* TypeFactory::routine(llvm::ArrayRef<Variable*> parameters, const Type* result) {
  llvm::SmallVector<Variable*> bounds;
  for (const Variable* parameter : parameters) {
    const auto* array = parameter->startsSection ? dyn_cast<ArrayType>(parameter->type) : nullptr;
    for (; array && array->isConformant(); array = dyn_cast<ArrayType>(array->element))
      bounds.append({array->lowBound, array->highBound});
    if (const auto* string = dyn_cast<SequenceType>(parameter->type); string && string->capacity)
      bounds.push_back(string->capacity);
  }
  auto* type = pointerSized<RoutineType>(TypeKind::Routine);
  type->parameters = arena.copy(parameters);
  type->bounds = arena.copy(bounds);
  type->result = result;
  return type;
}

const RoutineType* TypeFactory::closure(const RoutineType& signature) {
  auto* type = arena.make<RoutineType>(signature);
  type->size = uint64_t{2} * target.pointerSize;  // The static link follows the address of the code.
  type->isClosure = true;
  return type;
}

RoutineType* TypeFactory::method(const RoutineType& signature, Variable* self) {
  auto* type = arena.make<RoutineType>(signature);
  type->size = uint64_t{2} * target.pointerSize;
  type->self = self;
  return type;
}

const Type* TypeFactory::distinctCopy(const Type* type) {
  Type* copy = nullptr;
  if (type->is(TypeKind::Integer)) copy = arena.make<OrdinalType>(*cast<OrdinalType>(type));
  if (isa<RealType>(type)) copy = arena.make<RealType>(*cast<RealType>(type));
  if (isa<RoutineType>(type)) copy = arena.make<RoutineType>(*cast<RoutineType>(type));
  if (type->isString()) copy = arena.make<SequenceType>(*cast<SequenceType>(type));
  if (type == untypedPointer || type == pchar) copy = arena.make<PointerType>(*cast<PointerType>(type));
  if (!copy) return type;
  copy->isDistinct = true;
  copy->hasHelpers = false;
  copy->name = "";
  return copy;
}

}  // namespace pasc
