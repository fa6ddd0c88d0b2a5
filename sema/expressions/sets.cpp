#include "sema/expressions/sets.h"

#include <llvm/ADT/BitVector.h>

#include "sema/types/conversions.h"
#include "sema/types/rules.h"

namespace pasc {
namespace {

// The values that a set needs room for to hold this member. If the member's type is too large for a set, as
// `integer` is, this assumes 0..255. The set that it is combined with or assigned to may add more.
Interval roomFor(const Expr* member) {
  const auto* constant = dyn_cast<ConstantExpr>(member);
  const Interval possible =
      constant ? Interval{constant->ordinal(), constant->ordinal()} : cast<OrdinalType>(member->type)->range;
  return SetType::memberLimits.contains(possible) ? possible : Interval{0, 255};
}

const Type* combination(Context& context, const SetType* left, const SetType* right) {
  if (left == right) return left;
  SetType* type = context.types.setValue(left->base ? left->base : right->base, left->bits.hull(right->bits));
  type->isConstructed = left->isConstructed && right->isConstructed;
  type->isPacked = left->isPacked || right->isPacked;
  return type;
}

// The members of a constant set, with one bit for each value in SetType::memberLimits. Returns nothing if a
// member is not a constant within those limits.
std::optional<llvm::BitVector> constantMembers(const Expr* set) {
  constexpr Interval limits = SetType::memberLimits;
  if (const auto* operation = dyn_cast<BinaryExpr>(set)) {
    std::optional<llvm::BitVector> left = constantMembers(operation->left);
    const std::optional<llvm::BitVector> right = constantMembers(operation->right);
    if (!left || !right) return std::nullopt;
    if (operation->op == BinaryOp::Add) return *left |= *right;
    if (operation->op == BinaryOp::Subtract) return left->reset(*right);
    return operation->op == BinaryOp::Xor ? *left ^= *right : *left &= *right;
  }
  if (!isa<SetExpr>(set)) return std::nullopt;
  llvm::BitVector bits(static_cast<unsigned>(limits.count()));
  for (const SetMember& member : cast<SetExpr>(set)->members) {
    const auto* first = dyn_cast<ConstantExpr>(member.first);
    const auto* last = member.last ? dyn_cast<ConstantExpr>(member.last) : first;
    if (!first || !last || !limits.contains(Interval{first->ordinal(), last->ordinal()})) return std::nullopt;
    for (Ordinal value = first->ordinal(); value <= last->ordinal(); ++value)
      bits.set(static_cast<unsigned>(value - limits.low));
  }
  return bits;
}

}  // namespace

const Type* setOperationType(Context& context, BinaryOp op, const Type* left, const SetType* right) {
  if (op == BinaryOp::In)
    return isa<OrdinalType>(left) && (!right->base || areCompatible(context.dialect, left, right->base))
               ? context.types.boolean
               : nullptr;
  if (!areCompatible(context.dialect, left, right)) return nullptr;
  switch (op) {
    case BinaryOp::Add:
    case BinaryOp::Subtract:
    case BinaryOp::Xor:
    case BinaryOp::Multiply: return combination(context, cast<SetType>(left), right);
    case BinaryOp::Equal:
    case BinaryOp::NotEqual:
    case BinaryOp::LessEqual:
    case BinaryOp::GreaterEqual: return context.types.boolean;
    default: return nullptr;
  }
}

Expr* foldSet(Context& context, Expr* value) {
  const std::optional<llvm::BitVector> bits =
      isa<SetType>(value->type) ? constantMembers(value) : std::nullopt;
  if (!bits) return value;
  llvm::SmallVector<Interval> runs;
  for (const unsigned bit : bits->set_bits()) {
    const Ordinal member = SetType::memberLimits.low + bit;
    if (runs.empty() || runs.back().high + 1 < member) runs.push_back({member, member});
    runs.back().high = member;
  }
  return context.constant(value->span, value->type, context.arena.copy(runs));
}

Expr* constantOperand(Context& context, const Constant* constant, Span span) {
  if (constant->type->isInvalid()) return context.invalid(span);
  if (isa<RealType>(constant->type) && !std::get<RealValue>(constant->value).isFinite())
    context.program.namesInfinity = true;
  const auto* set = dyn_cast<SetType>(constant->type);
  if (!set) return context.constant(span, constant->type, constant->value);
  llvm::SmallVector<SetMember> members;
  for (const auto [low, high] : std::get<llvm::ArrayRef<Interval>>(constant->value))
    members.push_back({context.constant(span, set->base, low),
                       low == high ? nullptr : context.constant(span, set->base, high)});
  return context.expr<SetExpr>(span, set, context.arena.copy(members));
}

Expr* setOf(Context& context, const BracketsExpr* brackets) {
  const Span span = brackets->span;
  llvm::SmallVector<SetMember, 8> members(brackets->members);
  const OrdinalType* base = nullptr;
  Interval room;
  bool isValid = true;
  const auto check = [&](Expr*& member) {
    member =
        base ? compatibleValueOf(context, member, base)
             : ordinalValueOf(context, member, "a member of a set",
                              isTextual(member->type) ? std::optional(Diag::NoStringsInSets) : std::nullopt);
    isValid = isValid && !isInvalid(member);
    if (isInvalid(member)) return;
    base =
        member->type->is(TypeKind::Integer) ? context.types.integer : cast<OrdinalType>(member->type)->host;
    room = room.hull(roomFor(member));
  };
  for (SetMember& member : members) {
    check(member.first);
    if (member.last) check(member.last);
  }
  if (!isValid) return context.invalid(span);
  SetType* type = context.types.setValue(base, room);
  type->isConstructed = true;
  return context.expr<SetExpr>(span, type, context.arena.copy(members));
}

}  // namespace pasc
