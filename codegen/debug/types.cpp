#include "codegen/debug/types.h"

#include <llvm/ADT/SmallVectorExtras.h>
#include <llvm/IR/Constants.h>
#include "symtab/class_types.h"

namespace pasc {
namespace {

using namespace llvm::dwarf;

constexpr uint64_t inBits(uint64_t bytes) { return 8 * bytes; }

unsigned encodingOf(const OrdinalType* type) {
  if (type->is(TypeKind::Boolean)) return DW_ATE_boolean;
  if (type->is(TypeKind::Char)) return DW_ATE_unsigned_char;
  return type->isSigned() ? DW_ATE_signed : DW_ATE_unsigned;
}

// A DWARF expression that leaves the address of a variable's length on the stack.
llvm::SmallVector<uint64_t> findLength(const Type* type, uint64_t wordSize) {
  if (type->is(TypeKind::OpenArray)) return {DW_OP_push_object_address, DW_OP_plus_uconst, wordSize};
  // The length stands before the elements. An empty reference has none, but is itself a zero; and since
  // LLVM's expressions cannot branch, arithmetic chooses between the two.
  // clang-format off
  return {DW_OP_push_object_address, DW_OP_deref, DW_OP_dup, DW_OP_lit0, DW_OP_eq,  // reference, is empty
          DW_OP_push_object_address, DW_OP_plus_uconst, wordSize, DW_OP_mul, DW_OP_plus,
          DW_OP_constu, wordSize, DW_OP_minus};
  // clang-format on
}

}  // namespace

llvm::DIType* DebugTypes::of(const Type* type) {
  if (!type) return nullptr;
  if (const auto known = described.find(type); known != described.end()) return known->second;
  llvm::DIType* description = describe(type);
  described[type].reset(description);
  return description;
}

llvm::DIType* DebugTypes::withBounds(const Type* type, const DebugVariables& variables) {
  if (const auto* schema = dyn_cast<ArrayType>(type); schema && schema->isConformant())
    return array(0, withBounds(schema->element, variables), variables.lookup(schema->lowBound),
                 variables.lookup(schema->highBound));
  const auto* sequence = dyn_cast<SequenceType>(type);
  const bool hasLength = sequence && (type->isCounted() || type->is(TypeKind::OpenArray));
  return hasLength ? named(type, arrayBehindPointer(sequence)) : of(type);
}

llvm::DISubroutineType* DebugTypes::signature(const RoutineType& type) {
  Members types{of(type.result)};
  if (type.self)
    types.push_back(type.self->isByReference() ? pointerTo(type.self->type) : of(type.self->type));
  for (const Variable* parameter : type.parameters)
    types.push_back(parameter->isByReference() ? pointerTo(parameter->type) : of(parameter->type));
  return builder.createSubroutineType(builder.getOrCreateTypeArray(types));
}

void DebugTypes::finish() {
  while (!awaitedDomains.empty()) {
    auto [placeholder, domain] = awaitedDomains.pop_back_val();
    placeholder->replaceAllUsesWith(of(domain));
    builder.retainType(of(domain));  // So that the builder closes any cycle through it.
  }
}

llvm::DIType* DebugTypes::describe(const Type* type) {
  if (const auto* scalar = dyn_cast<OrdinalType>(type)) return ordinal(scalar);
  switch (type->kind) {
    case TypeKind::Real:
      return builder.createBasicType(type->name, inBits(type->size),
                                     cast<RealType>(type)->isFixedPoint() ? DW_ATE_signed : DW_ATE_float);
    case TypeKind::Untyped: return builder.createBasicType("untyped", inBits(1), DW_ATE_unsigned);
    case TypeKind::Pointer: return named(type, pointerTo(cast<PointerType>(type)->domain));
    case TypeKind::Set:
      return builder.createSetType(nullptr, type->name, nullptr, 0, inBits(type->size), 0,
                                   setDomain(cast<SetType>(type)));
    case TypeKind::Record: {
      Members members;
      addFields(cast<RecordType>(type)->fields, members);
      return record(type, members);
    }
    case TypeKind::Routine: return routine(cast<RoutineType>(type));
    case TypeKind::Array: {
      const auto* fixed = cast<ArrayType>(type);
      if (fixed->isConformant()) return pointerTo(fixed->element);
      // A debugger shows the elements of a `bitpacked` array as the bytes that they share.
      if (fixed->elementBits != 0)
        return named(type, array(type->size, builder.createBasicType("byte", 8, DW_ATE_unsigned), bound(0),
                                 bound(type->size - 1)));
      const Interval range = fixed->index->range;
      return named(type, array(type->size, of(fixed->element), bound(range.low), bound(range.high)));
    }
    case TypeKind::ShortString: return shortString(cast<SequenceType>(type));
    case TypeKind::OpenArray: return arrayBehindPointer(cast<SequenceType>(type));
    case TypeKind::AnsiString:
    case TypeKind::DynamicArray: return named(type, pointerTo(cast<SequenceType>(type)->element));
    case TypeKind::Class: return named(type, pointerTo(cast<ClassType>(type)->instance));
    default:
      return named(type, pointerTo(nullptr));  // What a file, an interface or a class table holds is private.
  }
}

llvm::DIType* DebugTypes::named(const Type* type, llvm::DIType* shape) {
  return type->name.empty() ? shape : builder.createTypedef(shape, type->name, nullptr, 0, nullptr);
}

llvm::DIType* DebugTypes::ordinal(const OrdinalType* type) {
  const OrdinalType* host = type->host;
  const llvm::StringRef name = type->name.empty() ? host->name : type->name;
  if (!type->is(TypeKind::Enumeration))
    return builder.createBasicType(name, inBits(type->size), encodingOf(type));
  if (type != host && type->size == host->size) return named(type, of(host));
  return enumeration(name, type->size, host->enumerators);
}

llvm::DIType* DebugTypes::enumeration(llvm::StringRef name, uint64_t size,
                                      llvm::ArrayRef<Enumerator> values) {
  const bool isUnsigned = llvm::all_of(values, [](const Enumerator& each) { return each.value >= 0; });
  const auto members = llvm::map_to_vector(values, [&](const Enumerator& each) -> llvm::Metadata* {
    return builder.createEnumerator(each.name, each.value, isUnsigned);
  });
  return builder.createEnumerationType(nullptr, name, nullptr, 0, inBits(size), 0,
                                       builder.getOrCreateArray(members), nullptr);
}

// gdb takes the first bit for the first value of the domain, and reads a bit for each value. Where the base
// type does not fit that, an enumeration stands in: its ends are the set's, and gaps print as numbers.
llvm::DIType* DebugTypes::setDomain(const SetType* type) {
  const Interval bits = type->bits;
  const OrdinalType* host = type->base->host;
  const bool fits = host->range.low == bits.low && bits.contains(host->range);
  if (fits && !host->is(TypeKind::Boolean)) return of(host);
  llvm::SmallVector<Enumerator> values;
  llvm::copy_if(host->enumerators, std::back_inserter(values),
                [&](const Enumerator& each) { return bits.low <= each.value && each.value <= bits.high; });
  const auto low = static_cast<int64_t>(bits.low);
  const auto high = static_cast<int64_t>(bits.high);
  const std::string lowName = std::to_string(low);
  const std::string highName = std::to_string(high);
  values.append({{lowName, low}, {highName, high}});
  constexpr uint64_t enumerationSize = 4;
  return enumeration("", enumerationSize, values);
}

llvm::DIType* DebugTypes::pointerTo(const Type* domain) {
  llvm::DIType* placeholder = nullptr;
  if (domain) {
    placeholder = builder.createReplaceableCompositeType(DW_TAG_structure_type, "", nullptr, nullptr, 0);
    awaitedDomains.emplace_back(llvm::TempDIType(placeholder), domain);
  }
  return builder.createPointerType(placeholder, inBits(wordSize));
}

llvm::DIType* DebugTypes::routine(const RoutineType* type) {
  llvm::DIType* code = builder.createPointerType(
      builder.createSubroutineType(builder.getOrCreateTypeArray({nullptr})), inBits(wordSize));
  if (type->self)
    return record(
        type, {member("Code", code, 0, wordSize), member("Data", pointerTo(nullptr), wordSize, wordSize)});
  if (!type->isClosure) return named(type, code);
  return record(type,
                {member("code", code, 0, wordSize), member("link", pointerTo(nullptr), wordSize, wordSize)});
}

// gdb prints a record with just these two fields as text.
llvm::DIType* DebugTypes::shortString(const SequenceType* type) {
  const uint64_t capacity = type->size - 1;
  llvm::DIType* length = builder.createBasicType("byte", inBits(1), DW_ATE_unsigned);
  llvm::DIType* characters = array(capacity, of(type->element), bound(1), bound(capacity));
  return record(type, {member("length", length, 0, 1), member("st", characters, 1, capacity)});
}

llvm::DIType* DebugTypes::array(uint64_t size, llvm::DIType* element, llvm::Metadata* low,
                                llvm::Metadata* high, llvm::DIExpression* data) {
  llvm::Metadata* range = builder.getOrCreateSubrange(nullptr, low, high, nullptr);
  return builder.createArrayType(inBits(size), 0, element, builder.getOrCreateArray(range), data);
}

llvm::DIType* DebugTypes::arrayBehindPointer(const SequenceType* type) {
  const bool startsAtOne = type->is(TypeKind::AnsiString);
  llvm::SmallVector<uint64_t> high = findLength(type, wordSize);
  high.push_back(DW_OP_deref);
  if (!startsAtOne) high.append({DW_OP_constu, 1, DW_OP_minus});
  const uint64_t data[] = {DW_OP_push_object_address, DW_OP_deref};
  return array(type->size, of(type->element), bound(startsAtOne ? 1 : 0), builder.createExpression(high),
               builder.createExpression(data));
}

llvm::DIType* DebugTypes::record(const Type* type, llvm::ArrayRef<llvm::Metadata*> members) {
  return builder.createStructType(nullptr, type->name, nullptr, 0, inBits(type->size), 0,
                                  llvm::DINode::FlagZero, nullptr, builder.getOrCreateArray(members));
}

llvm::DIType* DebugTypes::member(llvm::StringRef name, llvm::DIType* type, uint64_t offset, uint64_t size) {
  return builder.createMemberType(nullptr, name, nullptr, 0, inBits(size), 0, inBits(offset),
                                  llvm::DINode::FlagZero, type);
}

// The fields of all variants are listed, since a program may read any of them whatever the tag says.
void DebugTypes::addFields(const FieldList& list, Members& members) {
  for (const Field* field : list.fields) {
    // A hidden field holds either what is inherited, which is shown among the others, or the address of a
    // table.
    if (field->declaration)
      members.push_back(member(field->spelling, of(field->type), field->offset, field->type->size));
    else if (const auto* parent = dyn_cast<RecordType>(field->type))
      addFields(parent->fields, members);
  }
  if (!list.variantPart) return;
  for (const Variant& variant : list.variantPart->variants) addFields(variant.fields, members);
}

llvm::Metadata* DebugTypes::bound(Ordinal value) {
  return llvm::ConstantAsMetadata::get(
      llvm::ConstantInt::getSigned(llvm::Type::getInt64Ty(context), static_cast<int64_t>(value)));
}

}  // namespace pasc
