#include "sema/type_rules.h"

#include <algorithm>

namespace pasc {
namespace {

bool areSame(const Type* left, const Type* right) {
  return left == right || (left && right && (left->isInvalid() || right->isInvalid()));
}

bool areCompatibleSets(const SetType* left, const SetType* right) {
  const bool packingAgrees = left->isConstructed || right->isConstructed || left->isPacked == right->isPacked;
  return packingAgrees && (!left->base || !right->base || areCompatible(left->base, right->base));
}

bool areEquivalentParameterTypes(const Type* left, const Type* right) {
  if (isa<RoutineType>(left) && isa<RoutineType>(right))
    return areCongruent(*cast<RoutineType>(left), *cast<RoutineType>(right));
  if (!isConformant(left) || !isConformant(right)) return areSame(left, right);
  const auto* one = cast<ArrayType>(left);
  const auto* other = cast<ArrayType>(right);
  return one->isPacked == other->isPacked && one->index == other->index &&
         areEquivalentParameterTypes(one->element, other->element);
}

bool areMatchingParameters(const Variable* left, const Variable* right) {
  return left->role == right->role && left->startsSection == right->startsSection &&
         areEquivalentParameterTypes(left->type, right->type);
}

}  // namespace

bool isStringType(const Type* type) {
  const auto* array = dyn_cast<ArrayType>(type);
  if (!array || !array->isPacked || array->isConformant()) return false;
  const auto* element = dyn_cast<OrdinalType>(array->element);
  const bool holdsChars = element && element->is(TypeKind::Char) && element->host == element;
  return holdsChars && array->index->is(TypeKind::Integer) && array->index->range.low == 1 &&
         array->index->range.high > 1;
}

bool isConformant(const Type* type) { return isa<ArrayType>(type) && cast<ArrayType>(type)->isConformant(); }

bool isText(const Type* type) { return isa<FileType>(type) && cast<FileType>(type)->isText; }

bool areCompatible(const Type* left, const Type* right) {
  if (areSame(left, right)) return true;
  if (left->kind != right->kind) return false;
  switch (left->kind) {
    case TypeKind::Integer:
    case TypeKind::Boolean:
    case TypeKind::Char:
    case TypeKind::Real: return true;
    case TypeKind::Enumeration: return cast<OrdinalType>(left)->host == cast<OrdinalType>(right)->host;
    case TypeKind::Pointer: return !cast<PointerType>(left)->domain || !cast<PointerType>(right)->domain;
    case TypeKind::Set: return areCompatibleSets(cast<SetType>(left), cast<SetType>(right));
    case TypeKind::Array: return isStringType(left) && isStringType(right) && left->size == right->size;
    default: return false;
  }
}

bool isAssignable(const Type* to, const Type* from) {
  return areCompatible(to, from) || (to->is(TypeKind::Real) && from->is(TypeKind::Integer));
}

bool areCongruent(const RoutineType& left, const RoutineType& right) {
  return areSame(left.result, right.result) &&
         std::ranges::equal(left.parameters, right.parameters, areMatchingParameters);
}

bool conformsTo(const Type* actual, const Type* schema) {
  if (!isConformant(schema) || !isa<ArrayType>(actual)) return areSame(actual, schema);
  const auto* given = cast<ArrayType>(actual);
  const auto* wanted = cast<ArrayType>(schema);
  // The bounds of a conformant array are checked when the program runs.
  const bool boundsFit = given->isConformant() || wanted->index->range.contains(given->index->range);
  return given->isPacked == wanted->isPacked && areCompatible(given->index, wanted->index) && boundsFit &&
         conformsTo(given->element, wanted->element);
}

}  // namespace pasc
