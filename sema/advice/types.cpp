#include "sema/advice/types.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "sema/advice/namesakes.h"
#include "sema/advice/wording.h"
#include "sema/types/rules.h"
#include "source/encoding.h"

namespace pasc {
namespace {

bool isArray(const Type* type) { return isa<SequenceType>(type) && !type->isString(); }

bool fits(const Context& context, const Type* type, const Type* wanted) {
  return areCompatible(context.dialect, wanted, type) || (type->isNumber() && wanted->isNumber()) ||
         (isTextual(type) && wanted->isString());
}

// What stands between the quotes, if the value is written as a literal.
std::optional<llvm::StringRef> quotedText(const Context& context, const Expr* value) {
  llvm::StringRef text = context.text(value);
  if (isa<ConstantExpr>(value) && text.consume_front("'") && text.consume_back("'")) return text;
  return std::nullopt;
}

// Whether the text would be a value of the type, were it not in quotes.
bool spellsValueOf(llvm::StringRef text, const Type* type) {
  double number = 0;
  if (type->isNumber()) return llvm::to_float(text, number) && !text.empty();
  return isa<OrdinalType>(type) &&
         llvm::any_of(cast<OrdinalType>(type)->host->enumerators,
                      [&](const Enumerator& value) { return value.name.equals_insensitive(text); });
}

void convertString(const Context& context, Diagnostic& error, const Expr* value, const Type* wanted) {
  const llvm::StringRef text = isa<ConstantExpr>(value) && isa<ArrayType>(value->type)
                                   ? cast<ConstantExpr>(value)->string()
                                   : llvm::StringRef();
  if (wanted->isNumber() && !quotedText(context, value))
    error.help(Diag::TextToNumber);
  else if (wanted->is(TypeKind::Char) && countCharacters(text) == 1)
    error.help(Diag::SeveralBytes, context.text(value), text.size());
  else if (wanted->is(TypeKind::Char))
    error.help(Diag::OneCharacter);
  else if (isCharArray(wanted) && !text.empty() && text.size() != wanted->size)
    error.help(Diag::StringLength, text.size(), wanted->size);
}

void convertNumber(const Context& context, Diagnostic& error, const Expr* value, const Type* wanted) {
  const llvm::StringRef text = context.text(value);
  const bool isWhole = value->type->is(TypeKind::Integer);
  const bool isNumeral = llvm::all_of(text, llvm::isDigit);
  if (wanted->is(TypeKind::Integer) && !isWhole)
    error.help(text.contains('/') ? Diag::DivideWithDiv : Diag::RoundOrTruncate, text);
  else if (wanted->is(TypeKind::Boolean) && isNumeral)
    error.help(Diag::NameTheValue, text == "0" ? "false" : "true");
  else if (wanted->is(TypeKind::Boolean))
    error.help(Diag::CompareToGetBoolean, text, "0");
  else if (wanted->is(TypeKind::Char) && isWhole)
    error.help(isNumeral && text.size() == 1 ? Diag::AddQuotes : Diag::UseChr, text);
  else if (wanted->isString())
    error.help(isNumeral ? Diag::AddQuotes : Diag::NumberToText, text);
  else if (wanted->is(TypeKind::Enumeration) && isNumeral)
    error.help(Diag::NameTheValue, cast<OrdinalType>(wanted)->host->enumerators.front().name);
  else if (isa<PointerType>(wanted) && text == "0")
    error.help(Diag::NameTheValue, "nil");
}

// Two types that are declared apart are distinct, however alike they look.
bool lookAlike(const Type* one, const Type* other) {
  if (toText(one) == toText(other)) return true;
  return one->kind == other->kind && one->size == other->size && isa<RecordType, ArrayType>(one) &&
         (one->name.empty() || other->name.empty());
}

// A parameter without a type is wrong for nearly every use, so only the first is reported.
bool explainUntyped(Context& context, Diagnostic& error, const Expr* operand) {
  const auto* entire = dyn_cast<VariableExpr>(operand);
  if (!entire || !entire->type->is(TypeKind::Untyped)) return false;
  error.help(Diag::GiveParameterType, entire->variable);
  context.undeclared.doubtful.insert(entire->variable);
  return true;
}

bool explainHiddenValue(const Context& context, Diagnostic& error, const Symbol* symbol, Span use,
                        llvm::function_ref<bool(const Type*)> wouldFit) {
  // A field that follows a dot hides nothing.
  if (isa_and_present<Field>(symbol) && context.sources.text(use).contains('.')) return false;
  return explainHiding(context, error, symbol, [&](const Symbol* hidden) {
    return isa<Variable, Constant>(hidden) && !isPredeclared(context, hidden) && !hidden->type->isInvalid() &&
           wouldFit(hidden->type);
  });
}

// If the value is one field of a record, and another field is of the record type that is wanted, names that.
bool suggestOtherField(const Context& context, Diagnostic& error, const Expr* value, const Type* wanted) {
  const auto* selected = dyn_cast<FieldExpr>(value);
  const auto* owner = selected ? dyn_cast<RecordType>(selected->record->type) : nullptr;
  if (!owner || !isa<RecordType, PointerType>(wanted) || !context.text(value).contains('.')) return false;
  const llvm::ArrayRef<Symbol*> fields = owner->scope->symbols();
  const auto* field = llvm::find_if(fields, [&](const Symbol* each) { return each->type == wanted; });
  if (field != fields.end()) error.help(Diag::GiveOtherField, context.text(value).rsplit('.').first, *field);
  return field != fields.end();
}

// Whether the operand stands inside the parentheses of `write` or `writeln`.
bool isWritten(const Context& context, const Expr* operand) {
  const llvm::StringRef before = textBefore(context, operand->span);
  return before.substr(before.rfind(';') + 1).contains_insensitive("write");
}

// Advises where the value is fine, but it is given to the whole of something instead of a part.
bool suggestPartOfReceiver(Context& context, Diagnostic& error, const Expr* value, const Type* wanted) {
  const size_t notesBefore = error.notes.size();
  const auto takesValue = [&](const Type* part) { return part && fits(context, value->type, part); };
  const auto* selected = dyn_cast<FieldExpr>(value);
  if (takesValue(domainOf(wanted)) && context.text(value) != "0") {
    error.help(Diag::PointerWanted);
  } else if (isArray(wanted) && takesValue(cast<SequenceType>(wanted)->element)) {
    error.help(Diag::WholeArrayWanted);
  } else if (const auto* record = dyn_cast<RecordType>(wanted); record && domainOf(value->type) != wanted) {
    const llvm::ArrayRef<Symbol*> fields = record->scope->symbols();
    const auto* field = llvm::find_if(fields, [&](const Symbol* each) { return takesValue(each->type); });
    if (value->type == context.types.nil)
      error.help(Diag::NilNeedsPointer);
    else if (selected && llvm::is_contained(fields, selected->field) && context.text(value).contains('.'))
      error.help(Diag::GiveWholeRecord, context.text(value), context.text(value).rsplit('.').first);
    else if (field != fields.end())
      error.help(Diag::WholeRecordWanted, *field);
  }
  return error.notes.size() > notesBefore;
}

void adviseOnMembership(Context& context, Diagnostic& error, const Expr* left, const Expr* right) {
  if (isa<SetType>(right->type)) return;
  if (isa<SequenceType>(right->type))
    error.help(Diag::NoSearchWithIn);
  else if (isa<SetType>(left->type) && isa<OrdinalType>(right->type))
    error.help(Diag::MemberBeforeIn, context.text(right), context.text(left));
  else
    error.help(Diag::SetAfterIn);
}

void adviseOnComparison(Context& context, Diagnostic& error, const Expr* left, const Expr* right) {
  if (suggestDroppingCaret(context, error, left, right->type) ||
      suggestDroppingCaret(context, error, right, left->type))
    return;
  if (left->type->kind == right->type->kind && !isTextual(left->type))
    suggestPartByPart(context, error, left, "compared");
  else if (!suggestPart(context, error, left, right->type))
    isa<ConstantExpr>(left) ? suggestConversion(context, error, left, right->type)
                            : suggestConversion(context, error, right, left->type);
}

void adviseOnArithmetic(Context& context, Diagnostic& error, const Token& op, const Expr* number,
                        const Expr* other) {
  const bool isCharVariable = other->type->is(TypeKind::Char) && !isa<ConstantExpr>(other);
  if (other->type->isNumber())
    error.help(Diag::IntegersOnly, op);
  else if (other->type->is(TypeKind::Enumeration) && context.text(number) == "1")
    error.help(Diag::StepEnumeration, context.text(other));
  else if (op.kind == Tok::Plus && isCharVariable && isa<ConstantExpr>(number))
    error.help(Diag::StepCharacter, context.text(other));
  else if (op.kind == Tok::Plus && isTextual(other->type) && !isCharVariable)
    error.help(isWritten(context, number) ? Diag::CommasInWrite : Diag::NumberToText);
  else
    suggestConversion(context, error, other, number->type);
}

}  // namespace

void reportMismatch(Context& context, const Expr* value, const Type* wanted, const Symbol* receiver) {
  const std::string expected = receiver ? typeAsWritten(context, receiver) : quoted(toText(wanted));
  Diagnostic& error = context.report(Diag::TypeMismatch, value->span, expected,
                                     toldApart(expected, typeAsWritten(context, value), value->type));
  noteDeclaration(context, error, receiver);
  if (explainMisfit(context, error, value, wanted) || suggestOtherField(context, error, value, wanted) ||
      suggestPartOfReceiver(context, error, value, wanted))
    return;
  if (isa<RoutineType>(wanted) && !wanted->name.empty())
    error.help(Diag::RoutineTypeIs, wanted, describeStructure(wanted));
  suggestConversion(context, error, value, wanted);
  if (receiver && !isPredeclared(context, receiver) && wanted->is(TypeKind::Integer) &&
      value->type->is(TypeKind::Real))
    error.help(Diag::DeclareAsReal, receiver);
}

void adviseOnMismatch(Context& context, size_t errorsBefore, Diag advice, const Type* type) {
  if (context.diagnostics.errors() > errorsBefore && context.diagnostics.latest().id == Diag::TypeMismatch)
    withoutAdvice(context.diagnostics.latest()).help(advice, type);
}

bool explainMisfit(Context& context, Diagnostic& error, const Expr* value, const Type* wanted) {
  const Symbol* symbol = symbolNamedBy(context, value);
  if (explainUntyped(context, error, value) || explainNamesakeTypes(context, error, wanted, value->type) ||
      suggestDroppingCaret(context, error, value, wanted) ||
      explainHiddenValue(context, error, symbol, value->span,
                         [&](const Type* type) { return areCompatible(context.dialect, wanted, type); }))
    return true;
  if (isa<ConstantExpr>(value) || !lookAlike(wanted, value->type)) return false;
  noteDeclaration(context, error, symbol);
  error.help(Diag::DistinctTypes);
  return true;
}

bool suggestDroppingCaret(const Context& context, Diagnostic& error, const Expr* value, const Type* wanted) {
  llvm::StringRef text = context.text(value);
  const bool isTooFar = isa<DereferenceExpr>(value) && text.consume_back("^") &&
                        (wanted == context.types.nil || domainOf(wanted) == value->type);
  if (isTooFar) error.help(Diag::DropCaret, text);
  return isTooFar;
}

void reportOperands(Context& context, const Token& op, const Expr* left, const Expr* right) {
  const std::string first = typeAsWritten(context, left);
  const std::string second = typeAsWritten(context, right);
  const bool areOneType = areCompatible(context.dialect, left->type, right->type) || left->type->isNumber() ||
                          isTextual(left->type);
  Diagnostic& error = context.report(Diag::BadOperands, op.span, op, first,
                                     areOneType ? second : toldApart(first, second, right->type));
  if (explainUntyped(context, error, left) || explainUntyped(context, error, right) ||
      (!areOneType && explainNamesakeTypes(context, error, left->type, right->type)))
    return;
  switch (op.kind) {
    case Tok::And:
    case Tok::Or:
      error.help(isa<SetType>(left->type) ? Diag::SetOperators : Diag::JoinComparisons, op);
      break;
    case Tok::In: adviseOnMembership(context, error, left, right); break;
    case Tok::Equal:
    case Tok::NotEqual:
    case Tok::Less:
    case Tok::LessEqual:
    case Tok::Greater:
    case Tok::GreaterEqual: adviseOnComparison(context, error, left, right); break;
    default:
      if (isa<SetType>(left->type)) return suggestConversion(context, error, right, left->type);
      if (op.kind == Tok::Minus && left->type->isString() && isTextual(right->type))
        error.help(Diag::RemoveWithDelete);
      if (right->type->isNumber()) std::swap(left, right);
      if (left->type->isNumber()) adviseOnArithmetic(context, error, op, left, right);
  }
}

Diagnostic& reportSelector(Context& context, const Expr* operand, llvm::StringRef wanted) {
  // In `a[i, j]`, the operand of the second index is written without its closing bracket.
  const llvm::StringRef text = context.text(operand);
  const bool isUnclosed = text.count('[') > text.count(']');
  Diagnostic& error = context.report(Diag::BadSelector, operand->span, text.str() + (isUnclosed ? "]" : ""),
                                     typeAsWritten(context, operand), wanted);
  const Symbol* symbol = symbolNamedBy(context, operand);
  noteDeclaration(context, error, symbol);
  if (isUnclosed) error.help(Diag::TooManyIndices);
  if (!explainUntyped(context, error, operand))
    explainHiddenValue(context, error, symbol, operand->span, [&](const Type* type) {
      return isa<SequenceType, RecordType, PointerType>(type) && type->kind != operand->type->kind;
    });
  return error;
}

void suggestConversion(Context& context, Diagnostic& error, const Expr* value, const Type* wanted) {
  const Type* found = value->type;
  const llvm::StringRef text = context.text(value);
  if (const auto inner = quotedText(context, value); inner && spellsValueOf(*inner, wanted))
    error.help(Diag::RemoveQuotes, *inner);
  else if (isa<FileType>(wanted) && isTextual(found))
    error.help(Diag::NameFileFirst, text);
  else if (isa<SetType>(wanted) && isa<OrdinalType>(found))
    error.help(Diag::MakeSet, text);
  else if (isa<SequenceType>(found) && isTextual(found))
    convertString(context, error, value, wanted);
  else if (found->isNumber())
    convertNumber(context, error, value, wanted);
  else if (isa<OrdinalType>(found) && wanted->isNumber())
    error.help(found->is(TypeKind::Char) ? Diag::DigitValue : Diag::UseOrd, text);
  else if (isa<PointerType>(found) && wanted->is(TypeKind::Boolean))
    error.help(Diag::CompareToGetBoolean, text, "nil");
  else if (!suggestPart(context, error, value, wanted) && isArray(found) && wanted->is(TypeKind::Integer) &&
           !isa<SequenceType>(cast<SequenceType>(found)->element))
    error.help(Diag::LengthIsFunction, text);
}

bool suggestPart(Context& context, Diagnostic& error, const Expr* whole, const Type* wanted) {
  const Type* type = whole->type;
  const auto isWanted = [&](const Type* part) { return part && fits(context, part, wanted); };
  const size_t notesBefore = error.notes.size();
  if (isWanted(domainOf(type))) {
    error.help(Diag::FollowPointer, context.text(whole));
  } else if (isArray(type) && !isa<ConstantExpr>(whole) && isWanted(cast<SequenceType>(type)->element)) {
    error.help(Diag::PickElement, context.text(whole));
  } else if (const auto* record = dyn_cast<RecordType>(type)) {
    const llvm::ArrayRef<Symbol*> fields = record->scope->symbols();
    const auto* field = llvm::find_if(fields, [&](const Symbol* each) { return isWanted(each->type); });
    if (field != fields.end()) error.help(Diag::PickField, context.text(whole), *field);
  }
  return error.notes.size() > notesBefore;
}

void suggestPartByPart(Context& context, Diagnostic& error, const Expr* whole, llvm::StringRef handled) {
  const auto* record = dyn_cast<RecordType>(whole->type);
  if (isArray(whole->type))
    error.help(Diag::OneElementAtATime, handled, context.text(whole));
  else if (isa<SetType>(whole->type) && handled != "compared")
    error.help(Diag::OneMemberAtATime, context.text(whole));
  else if (record && !record->scope->symbols().empty())
    error.help(Diag::OneFieldAtATime, handled, context.text(whole), record->scope->symbols().front());
}

}  // namespace pasc
