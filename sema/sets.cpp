#include "sema/sets.h"

#include "sema/conversions.h"
#include "sema/sema.h"
#include "sema/type_rules.h"

namespace pasc {
namespace {

// The values that a member needs room for. An `integer` could be any, so it is given the usual 0..255;
// the set that it is combined with or assigned to may add more.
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

}  // namespace

const Type* setOperationType(Context& context, BinaryOp op, const Type* left, const SetType* right) {
  if (op == BinaryOp::In)
    return isa<OrdinalType>(left) && (!right->base || areCompatible(left, right->base))
               ? context.types.boolean
               : nullptr;
  if (!areCompatible(left, right)) return nullptr;
  switch (op) {
    case BinaryOp::Add:
    case BinaryOp::Subtract:
    case BinaryOp::Multiply: return combination(context, cast<SetType>(left), right);
    case BinaryOp::Equal:
    case BinaryOp::NotEqual:
    case BinaryOp::LessEqual:
    case BinaryOp::GreaterEqual: return context.types.boolean;
    default: return nullptr;
  }
}

Expr* Sema::setConstructor(llvm::MutableArrayRef<SetMember> members, Span span) {
  const OrdinalType* base = nullptr;
  Interval room;
  bool isValid = true;
  const auto check = [&](Expr*& member) {
    member = base ? compatibleValueOf(context, member, base)
                  : ordinalValueOf(context, member, "a member of a set");
    isValid = isValid && !isInvalid(member);
    if (isInvalid(member)) return;
    base = cast<OrdinalType>(member->type)->host;
    room = room.hull(roomFor(member));
  };
  for (SetMember& member : members) {
    check(member.first);
    if (member.last) check(member.last);
  }
  if (!isValid) return invalid(span);
  SetType* type = context.types.setValue(base, room);
  type->isConstructed = true;
  return context.expr<SetExpr>(span, type, context.arena.copy(members));
}

}  // namespace pasc
