#include "sema/types/rules.h"

#include <algorithm>
#include "symtab/class_types.h"

namespace pasc {
namespace {

// Structural equivalence: whether the types are built alike. `depth` ends the comparison of recursive types,
// such as `P = ^P` with `Q = ^Q`.
bool areAlike(const Dialect& dialect, const Type* left, const Type* right, int depth) {
  constexpr int deepest = 16;
  if (left == right || (left && right && depth > 0 && (left->isInvalid() || right->isInvalid()))) return true;
  if (!left || !right || left->kind != right->kind || left->size != right->size || depth == deepest)
    return false;
  const auto alike = [&](const Type* one, const Type* other) {
    return areAlike(dialect, one, other, depth + 1);
  };
  if (const auto* ordinal = dyn_cast<OrdinalType>(left))
    return areCompatible(dialect, left, right) &&
           ordinal->isTrueAllOnes == cast<OrdinalType>(right)->isTrueAllOnes &&
           ordinal->range == cast<OrdinalType>(right)->range;
  if (isConformant(left) || isConformant(right) || isOpenString(left) || isOpenString(right) ||
      isBitPackedArray(left) != isBitPackedArray(right))
    return false;
  if (isa<ArrayType>(left) && cast<ArrayType>(left)->index->range != cast<ArrayType>(right)->index->range)
    return false;
  if (isa<SequenceType>(left))
    return alike(cast<SequenceType>(left)->element, cast<SequenceType>(right)->element);
  switch (left->kind) {
    case TypeKind::Real: return cast<RealType>(left)->scale == cast<RealType>(right)->scale;
    case TypeKind::Pointer: return alike(domainOf(left), domainOf(right));
    case TypeKind::Metaclass: return cast<MetaclassType>(left)->target == cast<MetaclassType>(right)->target;
    case TypeKind::Set:
      return alike(cast<SetType>(left)->base, cast<SetType>(right)->base) &&
             !cast<SetType>(right)->isConstructed && !cast<SetType>(left)->isConstructed;
    case TypeKind::File:
      return isText(left) == isText(right) &&
             alike(cast<FileType>(left)->component, cast<FileType>(right)->component);
    case TypeKind::Routine: return areCongruent(dialect, *cast<RoutineType>(left), *cast<RoutineType>(right));
    default: return false;
  }
}

bool areCompatibleSets(const Dialect& dialect, const SetType* left, const SetType* right) {
  const bool packingAgrees = left->isConstructed || right->isConstructed ||
                             left->isPacked == right->isPacked || dialect.has(Feature::StructuralTypes);
  return packingAgrees && (!left->base || !right->base || areCompatible(dialect, left->base, right->base));
}

bool areEquivalentParameterTypes(const Dialect& dialect, const Type* left, const Type* right) {
  if (isa<RoutineType>(left) && isa<RoutineType>(right))
    return left->size == right->size &&
           areCongruent(dialect, *cast<RoutineType>(left), *cast<RoutineType>(right));
  if (isOpenString(left) && isOpenString(right)) return true;
  if (!isConformant(left) || !isConformant(right)) return areSame(dialect, left, right);
  const auto* one = cast<ArrayType>(left);
  const auto* other = cast<ArrayType>(right);
  return one->isPacked == other->isPacked && one->index == other->index &&
         areEquivalentParameterTypes(dialect, one->element, other->element);
}

bool isNarrowChar(const Type* type) { return type->is(TypeKind::Char) && type->size == 1; }

bool isNil(const Type* type) { return isa<PointerType>(type) && !domainOf(type); }

}  // namespace

bool isStringType(const Type* type) {
  if (!isCharArray(type) || !type->isPacked) return false;
  const auto* array = cast<ArrayType>(type);
  const bool holdsAllChars = cast<OrdinalType>(array->element)->host == array->element;
  return holdsAllChars && array->index->is(TypeKind::Integer) && array->index->range.low == 1 &&
         array->index->range.high > 1;
}

bool isConformant(const Type* type) { return isa<ArrayType>(type) && cast<ArrayType>(type)->isConformant(); }
bool isText(const Type* type) { return isa<FileType>(type) && cast<FileType>(type)->isText; }
bool isCharArray(const Type* type) {
  return isa<ArrayType>(type) && !isConformant(type) && isNarrowChar(cast<ArrayType>(type)->element);
}
bool isCharPointer(const Type* type) { return domainOf(type) && isNarrowChar(domainOf(type)); }

bool isTextual(const Type* type) {
  if (const auto* sequence = dyn_cast<SequenceType>(type))
    return isNarrowChar(sequence->element) && !type->is(TypeKind::DynamicArray);
  return isNarrowChar(type) || isCharPointer(type);
}

const Type* domainOf(const Type* type) {
  return isa<PointerType>(type) ? cast<PointerType>(type)->domain : nullptr;
}

bool areSame(const Dialect& dialect, const Type* left, const Type* right) {
  if (left == right || (left && right && (left->isInvalid() || right->isInvalid()))) return true;
  return dialect.has(Feature::StructuralTypes) && areAlike(dialect, left, right, 0);
}

bool areCompatible(const Dialect& dialect, const Type* left, const Type* right) {
  if (left == right || left->isInvalid() || right->isInvalid()) return true;
  if (left->kind != right->kind) return false;
  switch (left->kind) {
    case TypeKind::Integer:
    case TypeKind::Boolean:
    case TypeKind::Char:
    case TypeKind::Real: return true;
    case TypeKind::Enumeration: return cast<OrdinalType>(left)->host == cast<OrdinalType>(right)->host;
    case TypeKind::Set: return areCompatibleSets(dialect, cast<SetType>(left), cast<SetType>(right));
    default:
      return isNil(left) || isNil(right) ||
             (isStringType(left) && isStringType(right) && left->size == right->size) ||
             areSame(dialect, left, right);
  }
}

bool areCongruent(const Dialect& dialect, const RoutineType& left, const RoutineType& right) {
  return left.isVariadic == right.isVariadic && isMethod(&left) == isMethod(&right) &&
         areSame(dialect, left.result, right.result) && haveSameParameters(dialect, left, right);
}

bool haveSameParameters(const Dialect& dialect, const RoutineType& left, const RoutineType& right) {
  return std::ranges::equal(
      left.parameters, right.parameters, [&](const Variable* one, const Variable* other) {
        const bool sectionsMatter = !dialect.has(Feature::StructuralTypes) || isConformant(one->type);
        return one->role == other->role && (one->startsSection == other->startsSection || !sectionsMatter) &&
               areEquivalentParameterTypes(dialect, one->type, other->type);
      });
}

bool conformsTo(const Dialect& dialect, const Type* actual, const Type* schema) {
  if (!isConformant(schema) || !isa<ArrayType>(actual)) return areSame(dialect, actual, schema);
  const auto* given = cast<ArrayType>(actual);
  const auto* wanted = cast<ArrayType>(schema);
  // The bounds of a conformant array are checked when the program runs.
  const bool boundsFit = given->isConformant() || wanted->index->range.contains(given->index->range);
  return given->isPacked == wanted->isPacked && areCompatible(dialect, given->index, wanted->index) &&
         boundsFit && conformsTo(dialect, given->element, wanted->element);
}

bool isOpenString(const Type* type) { return isa<SequenceType>(type) && cast<SequenceType>(type)->capacity; }

bool isBitPackedArray(const Type* type) {
  return isa<ArrayType>(type) && cast<ArrayType>(type)->elementBits != 0;
}

bool isZeroBasedCharArray(const Type* type) {
  return isCharArray(type) && cast<ArrayType>(type)->index->range.low == 0;
}

bool hidesReferences(const Type* from, const Type* to) {
  const auto reachesReferences = [](const Type* type) {
    return type->isCounted() || (domainOf(type) && domainOf(type)->isManaged);
  };
  return (from->isCounted() || domainOf(from) != domainOf(to)) &&
         (reachesReferences(from) || reachesReferences(to));
}

}  // namespace pasc
