// The functions that ask about a type: its size, its default value, its kind, and whether it is managed.
#include "sema/builtins/builtins.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/sequences.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "symtab/type_kinds.h"

namespace pasc {

namespace {

bool isIndirectPlace(const Expr* place) {
  return isa<DereferenceExpr>(place) ||
         (isa<VariableExpr>(place) && cast<VariableExpr>(place)->variable->isByReference());
}

}  // namespace

Expr* checkSizeOf(Context& context, const BuiltinCall& call) {
  Expr* argument = call[0];
  const Type* type = typeOfArgument(context, argument);
  // A variable of an object type may be of a descendant. Its class table begins with its size.
  if (isObject(type) && cast<RecordType>(type)->tableField && isIndirectPlace(argument))
    return asValue(context.expr<DereferenceExpr>(call.span, context.types.int64,
                                                 context.intrinsic(call.span, context.types.untypedPointer,
                                                                   Intrinsic::TableOf, argument)),
                   call.span);
  if (isOpenString(type))
    return applyBinary(context, Tok::Plus, asValue(capacityOf(context, argument), call.span),
                       context.integer(call.span, 1));
  if (!type->is(TypeKind::OpenArray) && !isConformant(type)) return context.integer(call.span, type->size);
  return applyBinary(context, Tok::Star, lengthOf(context, argument),
                     context.integer(call.span, cast<SequenceType>(type)->element->size));
}

Expr* checkBitSizeOf(Context& context, const BuiltinCall& call) {
  if (const unsigned width = bitFieldWidth(call[0])) return context.integer(call.span, width);
  return applyBinary(context, Tok::Star, checkSizeOf(context, call), context.integer(call.span, 8));
}

Expr* checkDefault(Context& context, const BuiltinCall& call) {
  const auto* name = named<TypeName>(call[0]);
  if (!name) return rejectArgument(context, call, valueOf(context, call[0]), "a type");
  if (name->type->is(TypeKind::Helper))
    return rejectArgument(context, call, call[0], "a type that has values");
  const Type* type = context.typeNamedBy(name);
  return isa<OrdinalType>(type) ? context.constant(call.span, type, Ordinal{0})
                                : context.intrinsic(call.span, type, Intrinsic::Zero, {});
}

Expr* checkIsManagedType(Context& context, const BuiltinCall& call) {
  Expr* argument = call[0];
  const Type* type = typeOfArgument(context, argument);
  return context.constant(call.span, context.types.boolean, Ordinal{type->isManaged && !type->holdsFile});
}

Expr* informationOn(Context& context, const Type* type, Span span) {
  if (type->isInvalid()) return context.invalid(span);
  return context.intrinsic(span, context.types.untypedPointer, Intrinsic::TypeInfo,
                           context.constant(span, context.types.pointer(type), Ordinal{0}));
}

Expr* checkTypeInfo(Context& context, const BuiltinCall& call) {
  Expr* argument = call[0];
  return informationOn(context, typeOfArgument(context, argument), call.span);
}

Expr* checkGetTypeKind(Context& context, const BuiltinCall& call) {
  Expr* argument = call[0];
  const Type* type = typeOfArgument(context, argument);
  const Scope& system = context.system ? *context.system->exports : *context.unitScope;
  const Symbol* kinds = system.findHere(context.symbols.madeUp(library::typeKind).name);
  if (type->isInvalid() || !kinds) return context.invalid(call.span);
  return context.constant(call.span, kinds->type, Ordinal{static_cast<int>(publicKindOf(type))});
}

}  // namespace pasc
