// Type-denoters. Each inherits `scope`, where the values of its enumerations are declared.   (ISO 7185, 6.4)
#include "parser/implicit_units.h"
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// type-denoter = named-type | new-type
TypeUse Parser::typeDenoter(Scope& scope, TokenSet stop) {
  constexpr TokenSet continuesConstant =
      Tok::DotDot | Tok::LeftParen | addingOperators | multiplyingOperators;
  const Nesting nesting(*this);
  if (current().isWord("bitpacked") && nextIs(Tok::Array | Tok::Record | Tok::Set) &&
      has(Feature::ExtendedNames)) {
    const Span start = advance().span;
    return {structuredType(scope, sema.packing(true), stop), start};
  }
  const bool mayBeBound =
      at(Tok::Identifier) && (nextIs(continuesConstant) || (nextIs(Tok::Dot) && sema.isQualifier(current())));
  if (at(Tok::Identifier) && !mayBeBound) return namedType(stop);
  const Span start = current().span;
  const Type* type = newType(scope, stop);
  return {type, from(start)};
}

// named-type = type-identifier [ "[" constant "]" ]
TypeUse Parser::namedType(TokenSet stop) {
  const TypeUse base = typeIdentifier();
  if (!accept(Tok::LeftBracket)) return base;
  const Type* type = sema.shortStringType(base, constant(stop | Tok::RightBracket));
  expect(Tok::RightBracket, stop);
  return {type, from(base.span)};
}

// type-identifier = type-name { "." type-name }
// type-name = [ "specialize" ] identifier [ type-arguments ]
TypeUse Parser::typeIdentifier() {
  if (!at(Tok::Identifier)) reportExpected("the name of a type");
  const Span start = current().span;
  const Type* type = nullptr;
  NameList path;
  do {
    const bool isAnnounced = atSpecialize() && accept(Tok::Identifier);
    path.push_back(identifier());
    while (isAnnounced && accept(Tok::Dot)) path.push_back(identifier());
    if (at(Tok::Less) && has(Feature::Generics))
      type = specializedType(type, std::exchange(path, {}), isAnnounced);
  } while (has(Feature::Units) && accept(Tok::Dot));
  if (path.empty()) return {type, from(start)};
  if (!type) loadImplicitUnit(path.front(), sema, loader);
  return {sema.namedType(type, path), (type ? start : path.front().span).to(path.back().span)};
}

// Reads a name with any qualifiers before it, such as `System.Word`.
NameList Parser::qualifiedName() {
  NameList path;
  do path.push_back(identifier());
  while (has(Feature::Units) && accept(Tok::Dot));
  return path;
}

// new-type = enumerated-type | subrange-type | "^" { identifier "." } identifier
//          | procedural-type | [ "packed" ] structured-type
const Type* Parser::newType(Scope& scope, TokenSet stop) {
  if (at(Tok::LeftParen)) return enumeratedType(scope, stop);
  if (at(constantStart)) return subrangeType(stop);
  if (at(routineStart)) return proceduralType(stop);

  if (at(carets)) {
    advance();
    if (atSpecialize() || nextIs(Tok::Less)) return sema.pointerTo(typeIdentifier());
    loadImplicitUnit(current(), sema, loader);
    return sema.pointerType(qualifiedName());
  }
  const Packing packing = accept(Tok::Packed) ? sema.packing(false) : Packing::None;
  return structuredType(scope, packing, stop);
}

// procedural-type = ( "procedure" | "function" ) heading-tail [ "is" "nested" | "of" "object" ] { [ ";" ]
// convention }
const Type* Parser::proceduralType(TokenSet stop) {
  const Token keyword = advance();
  require(Feature::ProceduralTypes, keyword.span);
  const Heading heading = headingTail({keyword, keyword.kind == Tok::Function}, stop);
  const bool isMethod = accept(Tok::Of);
  if (isMethod && !acceptWord("object")) expect(Tok::Object);
  const bool isNested = accept(Tok::Is);
  if (isNested) expect(Tok::Identifier);
  const Type* type = isMethod ? sema.methodPointerType(heading) : sema.signature(heading, isNested);
  callingConvention(type);
  return type;
}

// enumerated-type = "(" enumerator { "," enumerator } ")"
// enumerator = identifier [ ( "=" | ":=" ) constant ]
const Type* Parser::enumeratedType(Scope& scope, TokenSet stop) {
  const Token opening = advance();
  Enumeration list;
  do {
    const Token name = identifier();
    const bool hasValue = accept(Tok::Equal) || accept(Tok::Becomes);
    sema.addEnumerator(scope, list, name, hasValue ? constant(stop | Tok::Comma | Tok::RightParen) : nullptr);
  } while (separator(Tok::Comma, Tok::Identifier));
  expectClosing(Tok::RightParen, opening, stop);
  return sema.enumeratedType(list);
}

// subrange-type = constant ".." constant
// A qualified name such as `Unit.Name` also arrives here. Only what follows it shows whether it is a lower
// bound or the name of a type.
const Type* Parser::subrangeType(TokenSet stop) {
  if (skipValueForType(stop)) return sema.invalidType();
  const bool isQualified = at(Tok::Identifier) && nextIs(Tok::Dot);
  Expr* low = constant(stop | Tok::DotDot);
  if (isQualified && !at(Tok::DotDot) && sema.typeNamedBy(low)) return sema.typeNamedBy(low);
  expectInsteadOf(Tok::DotDot, Tok::Colon);
  return sema.subrangeType(low, constant(stop));
}

// structured-type = array-type | record-type | "set" of-type | "file" [ of-type ]
//                 | class-type | object-type | interface-type
const Type* Parser::structuredType(Scope& scope, Packing packing, TokenSet stop) {
  const bool isPacked = packing != Packing::None;
  if (at(Tok::Array)) return arrayType(scope, packing, stop);
  if (at(Tok::Record)) return recordType(scope, packing, stop);
  if (accept(Tok::Set)) return sema.setType(ofType(scope, stop), isPacked);
  if (accept(Tok::File))
    return sema.fileType(at(Tok::Of | Tok::Identifier) ? ofType(scope, stop) : untyped(), isPacked);
  if (at(Tok::Class)) return classType(scope, packing, stop);
  if (at(Tok::Object)) return objectType(scope, packing, stop);
  if (at(Tok::Interface)) return interfaceType(scope, stop);
  reportExpected(isPacked ? "`array`, `record`, `set` or `file`" : "a type");
  skipTo(stop);
  return sema.invalidType();
}

// array-type = "array" [ "[" type-denoter { "," type-denoter } "]" ] of-type
const Type* Parser::arrayType(Scope& scope, Packing packing, TokenSet stop) {
  const Span keyword = advance().span;
  if (at(Tok::Of)) {
    require(Feature::OpenArrays, keyword);
    if (sema.isBeingDefined(next()) && !sema.isInGeneric()) {
      advance();
      advance();
      return sema.arrayOfTypeBeingDefined();
    }
    return sema.dynamicArrayType(ofType(scope, stop).type);
  }
  expect(Tok::LeftBracket);
  llvm::SmallVector<TypeUse, 2> indices;
  do indices.push_back(typeDenoter(scope, stop | Tok::Comma | Tok::RightBracket | Tok::Of));
  while (accept(Tok::Comma));
  expect(Tok::RightBracket, stop | Tok::Of);
  return sema.arrayType(indices, ofType(scope, stop).type, packing);
}

// The type of a parameter or file that is declared without one.
TypeUse Parser::untyped() {
  require(Feature::UntypedData, previous().span);
  return {sema.untypedType(), previous().span};
}

// of-type = "of" type-denoter
TypeUse Parser::ofType(Scope& scope, TokenSet stop) {
  expect(Tok::Of);
  sema.beginPartOfType();
  return typeDenoter(scope, stop);
}

}  // namespace pasc
