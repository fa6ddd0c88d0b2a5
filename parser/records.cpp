// Record types. Their parts inherit `record`, the one scope that holds the fields of all variants.
#include "parser/parser.h"
#include "parser/token_sets.h"

namespace pasc {

// record-type = "record" ( helper-type | field-list [ component-list [ variant-part ] ] "end" )   (ISO
// 7185, 6.4.3.3)
const Type* Parser::recordType(Scope& scope, Packing packing, TokenSet stop) {
  const Token opening = advance();
  if (atHelper()) return helperType(scope, stop);
  if (at(Tok::Semicolon)) {
    diagnostics.report(Diag::SemicolonAfterRecord, current().span).fix(current().span, "");
    advance();
  }
  OpenType owner = sema.beginRecord(packing, opening.span);
  Scope& record = *owner.type->scope;
  const FieldList fields = fieldList(scope, record, stop | Tok::End);
  owner.fields.append(fields.fields.begin(), fields.fields.end());
  owner.variants = fields.variantPart;
  const bool hasComponents = !fields.variantPart && atComponent() &&
                             (has(Feature::MethodsInRecords) || atVisibility() || atProperty() ||
                              sema.rejectsMethods(owner, current().span));
  if (hasComponents) {
    componentList(scope, owner, stop | Tok::End);
    if (at(Tok::Case)) owner.variants = variantPart(scope, record, owner.fields, stop | Tok::End);
  }
  expectClosing(Tok::End, opening, blockStart);
  return sema.endRecord(owner);
}

// field-list = [ record-section { ";" record-section } ] [ [ ";" ] variant-part ] [ ";" ]
FieldList Parser::fieldList(Scope& scope, Scope& record, TokenSet stop) {
  const Nesting nesting(*this);
  Fields fields;
  while (at(Tok::Identifier) || (current().name && nextIs(Tok::Colon | Tok::Comma))) {
    if (atVisibility() || atProperty() || atGenericRoutine()) break;
    recordSection(scope, record, fields, stop | Tok::Semicolon | Tok::Case);
    if (!separator(Tok::Semicolon, Tok::Identifier | Tok::Case)) break;
  }
  const VariantPart* variants = at(Tok::Case) ? variantPart(scope, record, fields, stop) : nullptr;
  return sema.fieldList(fields, variants);
}

// record-section = identifier-list ":" type-denoter
void Parser::recordSection(Scope& scope, Scope& record, Fields& fields, TokenSet stop) {
  const NameList names = identifierList();
  expectInsteadOf(Tok::Colon, Tok::Equal);
  const Type* type = typeDenoter(scope, stop).type;
  while (atModifier() && !atVisibility() &&
         nextIs(Tok::Semicolon | Tok::End | Tok::RightParen | Tok::String)) {
    Modifiers hints;
    modifier(hints, stop);
  }
  for (const Token& name : names) fields.push_back(sema.addField(record, name, type));
}

// variant-part = "case" variant-selector "of" variant { ";" variant }
const VariantPart* Parser::variantPart(Scope& scope, Scope& record, Fields& fields, TokenSet stop) {
  advance();
  const TypeUse tag = variantSelector(scope, record, fields, stop | Tok::Of);
  expect(Tok::Of, stop | constantStart);
  CaseLabels labels = sema.beginVariantPart(tag);
  llvm::SmallVector<Variant> variants;
  do variants.push_back(variant(scope, record, labels, stop | Tok::Semicolon));
  while (separator(Tok::Semicolon, constantStart) && at(constantStart));
  return sema.endVariantPart(tag, labels, variants);
}

// variant-selector = [ identifier ":" ] type-identifier
TypeUse Parser::variantSelector(Scope& scope, Scope& record, Fields& fields, TokenSet stop) {
  const bool isNamed = nextIs(Tok::Colon);
  const Token name = isNamed ? identifier() : Token();
  if (isNamed) expect(Tok::Colon);
  const Span start = current().span;
  const TypeUse tag = typeDenoter(scope, stop);
  if (tag.span.end > start.end) require(Feature::AnonymousTagTypes, tag.span);
  if (isNamed) fields.push_back(sema.addField(record, name, tag.type, true));
  return tag;
}

// variant = case-constant-list ":" "(" field-list ")"
Variant Parser::variant(Scope& scope, Scope& record, CaseLabels& labels, TokenSet stop) {
  const llvm::SmallVector<Interval> values = caseConstantList(labels, stop | Tok::Colon | Tok::LeftParen);
  expect(Tok::Colon, stop | Tok::LeftParen);
  expect(Tok::LeftParen);
  const FieldList fields = fieldList(scope, record, stop | Tok::RightParen);
  expect(Tok::RightParen, stop);
  return sema.variant(values, fields);
}

}  // namespace pasc
