// new, dispose, pack and unpack.                                             (ISO 7185, 6.6.5.3, 6.6.5.4)
#include <llvm/ADT/STLExtras.h>

#include "sema/builtins.h"
#include "sema/conversions.h"
#include "sema/variables.h"

namespace pasc {
namespace {

const Type* domainOf(const Expr* pointer) {
  return isa<PointerType>(pointer->type) ? cast<PointerType>(pointer->type)->domain : nullptr;
}

const Variant* variantFor(const VariantPart& part, Ordinal tag) {
  for (const Variant& variant : part.variants)
    if (llvm::any_of(variant.labels, [&](Interval label) { return label.contains(tag); })) return &variant;
  return nullptr;
}

// In new(p, c1, ..., cn) the constants choose ever more deeply nested variants. Room is made for all.
void checkVariantSelectors(Context& context, const BuiltinCall& call, const Type* domain) {
  const VariantPart* part = isa<RecordType>(domain) ? cast<RecordType>(domain)->fields.variantPart : nullptr;
  for (const Argument& argument : call.arguments.drop_front()) {
    Expr* selector = constantOf(context, argument.value);
    if (part) selector = compatibleValueOf(context, selector, part->tagType);
    if (isInvalid(selector) || domain->isInvalid() || (part && part->tagType->isInvalid())) return;
    const Variant* variant = part ? variantFor(*part, cast<ConstantExpr>(selector)->ordinal()) : nullptr;
    if (!variant) {
      context.report(Diag::NoSuchVariant, selector->span, domain);
      return;
    }
    part = variant->fields.variantPart;
  }
}

const ArrayType* arrayVariable(Context& context, const BuiltinCall& call, Expr* argument, bool isPacked) {
  const Expr* variable = changedVariable(context, argument);
  const auto* type = dyn_cast<ArrayType>(variable->type);
  if (type && type->isPacked == isPacked) return type;
  rejectArgument(context, call, variable, isPacked ? "a packed array" : "an array that is not packed");
  return nullptr;
}

}  // namespace

Expr* checkNew(Context& context, const BuiltinCall& call) {
  Expr* pointer = changedVariable(context, call[0]);
  if (!domainOf(pointer)) return rejectArgument(context, call, pointer, "a pointer");
  checkVariantSelectors(context, call, domainOf(pointer));
  return context.asExpr(context.stmt<AssignStmt>(
      call.span, pointer, context.intrinsic(call.span, pointer->type, Intrinsic::New, {})));
}

Expr* checkDispose(Context& context, const BuiltinCall& call) {
  Expr* pointer = valueOf(context, call[0]);
  if (!domainOf(pointer)) return rejectArgument(context, call, pointer, "a pointer");
  checkVariantSelectors(context, call, domainOf(pointer));
  return context.asExpr(perform(context, call.span, Intrinsic::Dispose, pointer));
}

// pack(unpacked, start, packed) and unpack(packed, unpacked, start)
Expr* checkPackOrUnpack(Context& context, const BuiltinCall& call) {
  const bool packs = call.is(BuiltinId::Pack);
  Expr* unpacked = call[packs ? 0 : 1];
  Expr* packed = call[packs ? 2 : 0];
  const ArrayType* unpackedType = arrayVariable(context, call, unpacked, false);
  const ArrayType* packedType = unpackedType ? arrayVariable(context, call, packed, true) : nullptr;
  if (!packedType) return context.invalid(call.span);
  if (packedType->element != unpackedType->element)
    return rejectArgument(context, call, packed, "an array of `" + toText(unpackedType->element) + "`");
  if (packedType->holdsFile) return context.reject(Diag::FileAssigned, packed->span, context.text(packed));
  Expr* start = compatibleValueOf(context, call[packs ? 1 : 2], unpackedType->index);
  return context.asExpr(
      perform(context, call.span, packs ? Intrinsic::Pack : Intrinsic::Unpack, {unpacked, start, packed}));
}

}  // namespace pasc
