// Type-denoters other than records.                                          (ISO 7185, 6.4)
#include "sema/declarations/type_denoters.h"

#include <llvm/ADT/STLExtras.h>

#include "sema/advice/names.h"
#include "sema/classes/owners.h"
#include "sema/classes/selection.h"
#include "sema/context/declare.h"
#include "sema/context/lookup.h"
#include "sema/placeholders.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"
#include "symtab/members.h"

namespace pasc {
namespace {

const Type* typeOf(Context& context, const Symbol* symbol, const Token& name) {
  if (symbol && isa<TypeName>(symbol)) return context.typeNamedBy(cast<TypeName>(symbol));
  if (symbol)
    explainNotAType(context,
                    context.report(Diag::WrongKindOfName, name.span, name, describeKind(symbol), "a type"),
                    symbol);
  return context.types.invalid;
}

// Follows the names from `outer`, or else from `scope`. A unit with dots in its name is known by the last
// part.
const Symbol* findPath(Context& context, const Type* outer, llvm::ArrayRef<Token> path, Scope& scope) {
  const Token& name = path.back();
  if (path.size() == 1)
    return outer ? memberNamed(context, outer, toText(outer), name)
                 : lookUp(context, name, scope, Wanted::Type).symbol;
  const Token& before = path[path.size() - 2];
  const bool isUnit =
      !outer && path.size() > 2 && isa_and_present<Unit>(scope.lookUpType(before.name).symbol);
  const Symbol* qualifier =
      findPath(context, outer, isUnit ? llvm::ArrayRef(before) : path.drop_back(), scope);
  if (!qualifier) return nullptr;
  if (const auto* unit = dyn_cast<Unit>(qualifier)) return findPath(context, nullptr, name, *unit->exports);
  if (isa<TypeName>(qualifier) &&
      (ownerOf(qualifier->type) || qualifier->type->isInvalid() || qualifier->type->hasHelpers))
    return findPath(context, qualifier->type, name, scope);
  context.report(Diag::WrongKindOfName, before.span, before, describeKind(qualifier), "a unit");
  return nullptr;
}

const Type* requireClass(Context& context, TypeUse type) {
  if (isa<ClassType>(type.type) || type.type->isInvalid()) return type.type;
  context.report(Diag::WrongKindOfName, type.span, type.type, "a type", "a class");
  return context.types.invalid;
}

uint8_t leastEnumerationSize(const Dialect& dialect) {
  if (!dialect.keepsReleasedLayout) return dialect.enumerationSize;
  return dialect.hadSmallEnumerations ? 1 : Dialect::usualEnumerationSize;
}

}  // namespace

const Type* limitSize(Context& context, const Type* type, Span span) {
  if (type->size <= TypeFactory::sizeLimit) return type;
  context.report(Diag::TypeTooLarge, span, TypeFactory::sizeLimit);
  return context.types.invalid;
}

const Type* Sema::namedType(const Type* outer, const NameList& path) {
  return typeOf(context, typeSymbol(outer, path), path.back());
}

const Symbol* Sema::typeSymbol(const Type* outer, const NameList& path) {
  return findPath(context, outer, path, *context.scope);
}

bool Sema::isQualifier(const Token& name) const {
  const Symbol* symbol = context.scope->lookUp(name.name).symbol;
  return isa_and_present<Unit>(symbol) ||
         (isa_and_present<TypeName>(symbol) &&
          (symbol->type->is(TypeKind::Enumeration) || isa<OwnerType>(symbol->type)));
}

const Type* Sema::typeNamedBy(const Expr* operand) const {
  if (isInvalid(operand)) return operand->type;
  return named<TypeName>(operand) ? context.typeNamedBy(named<TypeName>(operand)) : nullptr;
}

Packing Sema::packing(bool inBits) const {
  return (inBits || context.has(Feature::BitPacking)) && !context.dialect.keepsReleasedLayout
             ? Packing::Bits
             : Packing::Bytes;
}

const Type* Sema::shortStringType(TypeUse base, Expr* length) {
  const auto* constant =
      dyn_cast<ConstantExpr>(compatibleValueOf(context, constantOf(context, length), context.types.integer));
  if (!constant || base.type->isInvalid()) return invalidType();
  if (!base.type->isString())
    context.report(Diag::WrongKindOfName, base.span, base.type, "a type without a length", "`string`")
        .help(Diag::DeclareArray, context.text(length), context.sources.text(base.span));
  else if (!Interval{1, TypeFactory::longestShortString}.contains(constant->ordinal()))
    context.report(Diag::BadStringLength, length->span);
  else
    return context.types.shortStringOf(static_cast<uint64_t>(constant->ordinal()));
  return invalidType();
}

// Until the list ends each value is an integer, so that a later one can be computed from it.
void Sema::addEnumerator(Scope& scope, Enumeration& list, const Token& name, Expr* value) {
  const Ordinal next = list.empty() ? 0 : std::get<Ordinal>(list.back()->value) + 1;
  const auto* given =
      value
          ? dyn_cast<ConstantExpr>(ordinalValueOf(context, constantOf(context, value), "the value of a name"))
          : nullptr;
  const Interval allowed{list.empty() ? INT32_MIN : next - 1, INT32_MAX};
  if (given) context.require(Feature::EnumerationValues, given->span);
  if (given && !allowed.contains(given->ordinal())) context.report(Diag::EnumerationOrder, given->span);
  // Under {$scopedenums} a value should need its type's name in front. The bare name is still declared, as
  // long as that hides no other.
  const bool isHidden = context.has(Feature::ScopedEnumerations) && scope.lookUp(name.name).symbol;
  list.push_back(isHidden ? context.symbols.make<Constant>(name, context.types.integer)
                          : declare<Constant>(context, scope, name, context.types.integer));
  list.back()->value = given && allowed.contains(given->ordinal()) ? given->ordinal() : next;
}

const Type* Sema::enumeratedType(const Enumeration& list) {
  const auto enumerator = [](const Constant* constant) {
    return Enumerator{constant->spelling, static_cast<int64_t>(std::get<Ordinal>(constant->value))};
  };
  const Type* type = context.types.enumeration(llvm::to_vector(llvm::map_range(list, enumerator)),
                                               leastEnumerationSize(context.dialect));
  for (Constant* constant : list) constant->type = type;
  return type;
}

const Type* Sema::subrangeType(Expr* low, Expr* high) {
  low =
      ordinalValueOf(context, constantOf(context, low, Diag::BoundNeedsConstant), "the bound of a subrange");
  high = compatibleValueOf(context, constantOf(context, high, Diag::BoundNeedsConstant), low->type);
  if (isInvalid(low) || isInvalid(high)) return invalidType();
  const Interval range{cast<ConstantExpr>(low)->ordinal(), cast<ConstantExpr>(high)->ordinal()};
  const OrdinalType* host = cast<OrdinalType>(low->type)->host;
  const bool exceedsInteger =
      context.has(Feature::SizedNumbers) && !context.types.integer->range.contains(range);
  if (host->is(TypeKind::Integer))
    host = exceedsInteger ? context.types.smallestInteger(range) : context.types.integer;
  if (!range.isEmpty()) return context.types.subrange(host, range);
  context.report(Diag::EmptyRange, low->span.to(high->span), describeRange(range, host));
  return invalidType();
}

// array [a, b] of T is array [a] of array [b] of T.
const Type* Sema::arrayType(llvm::ArrayRef<TypeUse> indices, const Type* element, Packing packing) {
  const Type* type = completeType(context, {element, indices.front().span});
  for (const TypeUse& index : llvm::reverse(indices)) {
    const OrdinalType* ordinal = requireOrdinal(context, index.type, index.span, "the index of an array");
    if (!ordinal || type->isInvalid())
      type = invalidType();
    else
      type =
          limitSize(context,
                    packing == Packing::Bits ? context.types.bitPackedArray(ordinal, type)
                                             : context.types.array(ordinal, type, packing == Packing::Bytes),
                    index.span);
  }
  return type;
}

const Type* Sema::dynamicArrayType(const Type* element) {
  return element->isInvalid() ? element : context.types.dynamicArray(element);
}

bool Sema::isBeingDefined(const Token& name) const {
  return name.name && name.name == typeBeingDefined && !context.scope->lookUp(name.name).symbol;
}

const Type* Sema::arrayOfTypeBeingDefined() {
  return pendingArrays.emplace_back(context.types.dynamicArray(invalidType()));
}

const Type* Sema::setType(TypeUse base, bool isPacked) {
  const OrdinalType* ordinal = requireOrdinal(context, base.type, base.span, "a member of a set");
  if (!ordinal) return invalidType();
  const uint8_t granule = context.dialect.keepsReleasedLayout ? 0 : context.dialect.setPacking;
  if (SetType::memberLimits.contains(ordinal->range)) return context.types.set(ordinal, isPacked, granule);
  context.report(Diag::SetTooLarge, base.span, ordinal,
                 describeRange(SetType::memberLimits, context.types.integer));
  return invalidType();
}

const Type* Sema::fileType(TypeUse component, bool isPacked) {
  if (component.type->is(TypeKind::Untyped)) return context.types.untypedFile;
  if (!component.type->isManaged) return context.types.file(component.type, isPacked);
  context.report(Diag::FileOfFiles, component.span);
  return invalidType();
}

const Type* Sema::pointerType(const NameList& domain) {
  PointerType* type = context.types.pointer(invalidType());
  type->domainName = domain.back().text;
  awaitTarget(type->domain, domain, false);
  return type;
}

const Type* Sema::metaclassType(const NameList& target) {
  MetaclassType* type = context.types.metaclass(invalidType());
  awaitTarget(type->target, target, true);
  return type;
}

const Type* Sema::metaclassOf(TypeUse target) {
  return context.types.metaclass(requireClass(context, target));
}

// A target that is already declared can be used before the type part ends. It is looked up again then, in
// case a later definition has hidden it.
void Sema::awaitTarget(const Type*& target, const NameList& domain, bool needsClass) {
  pendingPointers.push_back({&target, domain, context.scope, needsClass});
  if (const auto* known =
          llvm::dyn_cast_if_present<TypeName>(context.scope->lookUpType(domain.back().name).symbol))
    target = context.typeNamedBy(known);
}

// A part that is nested in a type's declaration settles only what it can, and leaves the rest to the outer
// part.
void Sema::resolvePointerDomains() {
  for (PendingPointer& pending : std::exchange(pendingPointers, {})) {
    const auto& [target, domain, scope, needsClass] = pending;
    if (isInTypeDeclaration() && (scope != context.scope || !scope->lookUpType(domain.front().name).symbol)) {
      pendingPointers.push_back(std::move(pending));
      continue;
    }
    const Type* found = typeOf(context, findPath(context, nullptr, domain, *scope), domain.back());
    *target = needsClass ? requireClass(context, {found, domain.back().span}) : found;
  }
}

}  // namespace pasc
