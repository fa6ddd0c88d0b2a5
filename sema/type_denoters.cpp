// Type-denoters other than records.                                          (ISO 7185, 6.4)
#include "sema/type_denoters.h"

#include <llvm/ADT/STLExtras.h>

#include "sema/conversions.h"
#include "sema/sema.h"

namespace pasc {
namespace {

const Type* findType(Context& context, const Token& name, Scope& scope) {
  const Symbol* symbol = context.lookUp(name, scope).symbol;
  if (symbol && isa<TypeName>(symbol)) return symbol->type;
  if (symbol)
    context.report(Diag::WrongKindOfName, name.span, name, describeKind(symbol), "a type")
        .note(Diag::DeclaredHere, symbol->declaration, symbol);
  return context.types.invalid;
}

}  // namespace

const Type* limitSize(Context& context, const Type* type, Span span) {
  if (type->size <= TypeFactory::sizeLimit) return type;
  context.report(Diag::TypeTooLarge, span, TypeFactory::sizeLimit);
  return context.types.invalid;
}

const Type* Sema::namedType(const Token& name) { return findType(context, name, *context.scope); }

const Type* Sema::enumeratedType(Scope& scope, const NameList& names) {
  const Type* type = context.types.enumeration(
      llvm::to_vector(llvm::map_range(names, [](const Token& name) { return name.text; })));
  for (const auto [number, name] : llvm::enumerate(names))
    context.declare<Constant>(scope, name, type)->value = Ordinal{number};
  return type;
}

const Type* Sema::subrangeType(Expr* low, Expr* high) {
  low = ordinalValueOf(context, constantOf(context, low), "the bound of a subrange");
  high = compatibleValueOf(context, constantOf(context, high), low->type);
  if (isInvalid(low) || isInvalid(high)) return invalidType();
  const Interval range{cast<ConstantExpr>(low)->ordinal(), cast<ConstantExpr>(high)->ordinal()};
  const OrdinalType* host = cast<OrdinalType>(low->type)->host;
  if (host->is(TypeKind::Integer)) host = context.types.integerHolding(range);
  if (!range.isEmpty()) return context.types.subrange(host, range);
  context.report(Diag::EmptyRange, low->span.to(high->span), describeRange(range, host));
  return invalidType();
}

// array [a, b] of T is array [a] of array [b] of T.
const Type* Sema::arrayType(llvm::ArrayRef<TypeUse> indices, const Type* element, bool isPacked) {
  const Type* type = element;
  for (const TypeUse& index : llvm::reverse(indices)) {
    const OrdinalType* ordinal = requireOrdinal(context, index.type, index.span, "the index of an array");
    type = ordinal && !type->isInvalid()
               ? limitSize(context, context.types.array(ordinal, type, isPacked), index.span)
               : invalidType();
  }
  return type;
}

const Type* Sema::setType(TypeUse base, bool isPacked) {
  const OrdinalType* ordinal = requireOrdinal(context, base.type, base.span, "a member of a set");
  if (!ordinal) return invalidType();
  if (SetType::memberLimits.contains(ordinal->range)) return context.types.set(ordinal, isPacked);
  context.report(Diag::SetTooLarge, base.span, ordinal,
                 describeRange(SetType::memberLimits, context.types.integer));
  return invalidType();
}

const Type* Sema::fileType(TypeUse component, bool isPacked) {
  if (!component.type->holdsFile) return context.types.file(component.type, isPacked);
  context.report(Diag::FileOfFiles, component.span);
  return invalidType();
}

const Type* Sema::pointerType(const Token& domain) {
  PointerType* type = context.types.pointer(invalidType());
  type->domainName = domain.text;
  pendingPointers.push_back({type, domain, context.scope});
  return type;
}

void Sema::resolvePointerDomains() {
  for (const auto& [type, domain, scope] : std::exchange(pendingPointers, {}))
    type->domain = findType(context, domain, *scope);
}

}  // namespace pasc
