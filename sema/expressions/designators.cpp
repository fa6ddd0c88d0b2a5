// Names, and the selectors that follow them.                                 (ISO 7185, 6.5)
#include "sema/advice/calls.h"
#include "sema/advice/names.h"
#include "sema/advice/types.h"
#include "sema/advice/wording.h"
#include "sema/classes/property_access.h"
#include "sema/classes/selection.h"
#include "sema/context/lookup.h"
#include "sema/expressions/addresses.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/sets.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "symtab/members.h"

namespace pasc {
namespace {

// The type through which a member is reached where there is no `Self`, as in a static method.
const Type* staticTypeFor(const Context& context, const Symbol* member) {
  const OwnerType* type = context.scope->enclosingType;
  while (type && !descendsFrom(type, member->memberOf)) type = type->outer;
  return type ? type : member->memberOf;
}

Expr* operandFor(Context& context, Binding binding, Span span) {
  const auto [symbol, record] = binding;
  if (!symbol || symbol->type->isInvalid()) return context.invalid(span);
  if (const auto* constant = dyn_cast<Constant>(symbol)) return constantOperand(context, constant, span);
  if (record && symbol != record && !isa<Builtin>(symbol))
    return selectMember(context, {useVariable(context, record, span), record->type, true}, symbol, span);
  if (symbol->memberOf || isa<Property>(symbol))
    return selectMember(context, {nullptr, staticTypeFor(context, symbol), true}, symbol, span);
  if (const auto* variable = dyn_cast<Variable>(symbol)) noteExternalName(context, variable->externalName);
  const bool isClosure = isa<RoutineType>(symbol->type) && cast<RoutineType>(symbol->type)->isClosure;
  if (isa<Variable>(symbol) && !isClosure) return useVariable(context, cast<Variable>(symbol), span);
  if (isa<Field, Label>(symbol))
    return context.reject(Diag::WrongKindOfName, span, symbol, describeKind(symbol), "a value");
  return context.expr<NameExpr>(span, context.types.none, symbol);
}

Expr* selectedFrom(Context& context, Expr* operand) {
  const bool returnsStructure =
      named<Routine>(operand) && !isa_and_present<PointerType>(named<Routine>(operand)->signature().result);
  Expr* value = valueOf(context, returnsStructure ? asResult(context, operand, Use::Changed) : operand);
  if (!isInvalid(value) && !isVariable(value)) context.require(Feature::SelectorsOnValues, value->span);
  return value;
}

// In Delphi, p.x and p[i] reach through a pointer to a record or array.
Expr* structureOf(Context& context, Expr* operand) {
  Expr* value = selectedFrom(context, operand);
  const Type* domain = domainOf(value->type);
  if (!domain || !context.has(Feature::ImplicitDereference) ||
      !isa<RecordType, ArrayType, ClassType, InterfaceType>(domain))
    return value;
  return context.expr<DereferenceExpr>(value->span, domain, value);
}

Expr* rejectIndex(Context& context, const Expr* operand, Span span) {
  if (isInvalid(operand)) return context.invalid(span);
  Diagnostic& error = reportSelector(context, operand, "an array");
  if (isa_and_present<SequenceType>(domainOf(operand->type)))
    error.help(Diag::FollowPointer, context.text(operand));
  else if (isa<VariableExpr, FieldExpr>(operand) && !operand->type->is(TypeKind::Untyped) &&
           error.notes.size() == 1)  // Nothing but the declaration has been pointed out.
    error.help(Diag::DeclareAsArray, symbolNamedBy(context, operand));
  return context.invalid(span);
}

// Reports `p.x` for `p^.x`, and goes on as if the `^` were there.
Expr* supplyCaret(Context& context, Expr* pointer) {
  reportSelector(context, pointer, "a record")
      .help(Diag::FollowPointer, context.text(pointer))
      .fix(pointer->span.after(), "^");
  return context.expr<DereferenceExpr>(pointer->span, domainOf(pointer->type), pointer);
}

Expr* rejectField(Context& context, const Expr* operand, const Token& name, Span span) {
  if (isInvalid(operand)) return context.invalid(span);
  Diagnostic& error = reportSelector(context, operand, "a record");
  const auto* sequence = dyn_cast<SequenceType>(operand->type);
  if (sequence && (name.isWord("length") || name.isWord("size") || name.isWord("count")))
    error.help(Diag::LengthIsFunction, context.text(operand));
  else if (sequence && isa<RecordType>(sequence->element))
    error.help(Diag::PickElement, context.text(operand));
  else if (isa<FileType>(operand->type) &&
           isa_and_present<Routine, Builtin>(lookUpQuietly(context, name.text)))
    error.help(Diag::CallWithArgument, name, context.text(operand));
  return context.invalid(span);
}

bool isArrayOfPointers(const Type* type) {
  return isa<SequenceType>(type) && isa<PointerType>(cast<SequenceType>(type)->element);
}

Expr* rejectDereference(Context& context, const Expr* operand, Span span) {
  if (isInvalid(operand)) return context.invalid(span);
  Diagnostic& error = reportSelector(context, operand, "a pointer or a file");
  if (isa<RecordType>(operand->type)) error.help(Diag::NoCaretOnRecord, context.text(operand));
  if (isArrayOfPointers(operand->type)) error.help(Diag::PickElement, context.text(operand));
  if (operand->type->isNumber()) {
    error.help(Diag::NoPowerOperator, context.text(operand));
    context.diagnostics.setMuted(true);  // The exponent after the `^` would cause a second error.
  }
  return context.invalid(span);
}

// Whether `record` is `a.b`, and the field belongs to `a`.
bool isFieldOfOuter(const Context& context, const Expr* record, Name name) {
  const auto* selected = dyn_cast<FieldExpr>(record);
  const auto* outer = selected ? dyn_cast<RecordType>(selected->record->type) : nullptr;
  return outer && outer->scope->findHere(name) && context.text(record).contains('.');
}

// Finds a field of the record. If there is none of that name, reports it and returns the field that was
// surely meant, or null.
const Symbol* findField(Context& context, const Expr* record, const Token& name) {
  const auto* type = cast<RecordType>(record->type);
  if (const Symbol* field = type->scope->findHere(name.name)) return field;
  Diagnostic& error = context.report(Diag::UnknownField, name.span, context.text(record), name);
  if (isFieldOfOuter(context, record, name.name)) {
    error.help(Diag::FieldOfOtherLevel, name, context.text(record).rsplit('.').first);
    return nullptr;
  }
  const Symbol* meant = explainUnknownField(error, name, type, context.text(record));
  if (meant) error.fix(name.span, meant->spelling);
  return meant;
}

// Whether this is a method that Free Pascal's SysUtils adds to strings and numbers, as in `n.ToString`.
bool isHelperMethod(const Token& name) {
  constexpr llvm::StringRef methods[] = {"tostring", "tointeger",  "length",   "toupper",   "tolower",
                                         "trim",     "split",      "contains", "substring", "indexof",
                                         "replace",  "startswith", "endswith", "isempty",   "tohexstring"};
  return llvm::any_of(methods, [&](llvm::StringRef method) { return name.isWord(method); });
}

// The constant that `TColour.Red` denotes. Null unless the type is an enumeration with that value.
Expr* enumeratorOf(Context& context, const TypeName* type, const Token& name, Span span) {
  if (!type || !type->type->is(TypeKind::Enumeration) || !context.has(Feature::ExtendedNames)) return nullptr;
  const OrdinalType* host = cast<OrdinalType>(type->type)->host;
  const auto* found = llvm::find_if(host->enumerators,
                                    [&](Enumerator each) { return each.name.equals_insensitive(name.text); });
  return found == host->enumerators.end() ? nullptr : context.constant(span, host, Ordinal{found->value});
}

// Views what a pointer points to as an array of any length, so that p[first..last] can be a slice of it.
Expr* asArrayBehind(Context& context, Expr* pointer) {
  TypeFactory& types = context.types;
  const Type* array =
      types.array(types.subrange(types.integer, {0, INT32_MAX}), domainOf(pointer->type), false);
  return context.expr<DereferenceExpr>(pointer->span, array, pointer);
}

const OrdinalType* indexTypeOf(const Context& context, const Type* type) {
  return isa<ArrayType>(type) ? cast<ArrayType>(type)->index : context.types.integer;
}

}  // namespace

Expr* Sema::name(const Token& name) {
  return operandFor(context, lookUp(context, name, *context.scope), name.span);
}

Expr* Sema::index(Expr* array, Expr* index, Span span) {
  if (Expr* property = indexProperty(context, array, index, span)) return property;
  if (reportIndexedRoutine(context, array, span)) return invalid(span);
  array = structureOf(context, array);
  if (Expr* property = indexProperty(context, array, index, span)) return property;
  if (isa<ConstantExpr>(array) && array->type->is(TypeKind::Char))
    array = convert(context, array, context.types.ansiString);
  const Type* domain = context.has(Feature::Addresses) ? domainOf(array->type) : nullptr;
  if (!domain && !isa<SequenceType>(array->type)) return rejectIndex(context, array, span);
  const OrdinalType* indexType = indexTypeOf(context, array->type);
  index = compatibleValueOf(context, index, indexType);
  if (domain) context.noteOfUser(&Program::reinterpretsMemory, span);
  if (domain) return context.expr<DereferenceExpr>(span, domain, offsetPointer(context, array, index));
  if (isa<ArrayType>(array->type) && !isOpenEnded(array)) checkConstantFits(context, index, indexType);
  return context.expr<IndexExpr>(span, cast<SequenceType>(array->type)->element, array, index);
}

// a[first..last], to be passed as an open array.
Expr* Sema::slice(Expr* array, Expr* first, Expr* last, Span span) {
  context.require(Feature::OpenArrays, span);
  array = structureOf(context, array);
  if (domainOf(array->type)) array = asArrayBehind(context, array);
  if (isBitPackedArray(array->type)) context.requireByteLayout(span);
  if (!isa<SequenceType>(array->type)) return rejectIndex(context, array, span);
  const OrdinalType* indexType = indexTypeOf(context, array->type);
  const auto position = [&](Expr* index) {
    return convertUnchecked(context, compatibleValueOf(context, index, indexType), context.types.int64);
  };
  return context.intrinsic(span, context.types.openArray(cast<SequenceType>(array->type)->element),
                           Intrinsic::Section, {array, position(first), position(last)});
}

Expr* Sema::field(Expr* record, const Token& name) {
  const Span span = record->span.to(name.span);
  if (const Unit* unit = named<Unit>(record)) {
    const bool continuesUnitName = !unit->exports->lookUp(name.name).symbol &&
                                   isa_and_present<Unit>(context.imports->lookUp(name.name).symbol);
    return operandFor(context, lookUp(context, name, continuesUnitName ? *context.imports : *unit->exports),
                      span);
  }
  if (Expr* value = enumeratorOf(context, named<TypeName>(record), name, span)) return value;
  if (const Type* type = named<TypeName>(record) ? typeNamedBy(record) : nullptr) {
    if (type->is(TypeKind::DynamicArray) && name.isWord("create") &&
        !findMember(type, name.name, *context.scope).visible)
      return context.expr<ConstructorExpr>(span, context.types.none, type);
    if (ownerOf(type) || type->hasHelpers) return selectNamed(context, record, name, span);
  }
  record = selectedFrom(context, record);
  if (!selectsMember(context, record, name)) record = structureOf(context, record);
  if (selectsMember(context, record, name)) return selectNamed(context, record, name, span);
  if (isa_and_present<RecordType>(domainOf(record->type))) record = supplyCaret(context, record);
  if (isa<RecordType>(record->type) &&
      (hasUnknownMembers(record->type) || selectsMember(context, record, name)))
    return selectNamed(context, record, name, span);
  if (context.isOutlining && domainOf(record->type) && domainOf(record->type)->isInvalid())
    return invalid(span);
  const auto* type = dyn_cast<RecordType>(record->type);
  if (!type && !isInvalid(record) && isHelperMethod(name) && findInUnits(context, library::format))
    return context.rejectUnsupported(name.span, "the helpers of SysUtils");
  if (!type) return rejectField(context, record, name, span);
  const Symbol* field = findField(context, record, name);
  return field ? context.expr<FieldExpr>(span, field->type, record, cast<Field>(field)) : invalid(span);
}

Expr* Sema::dereference(Expr* operand, Span caret) {
  const Span span = operand->span.to(caret);
  // Dereferencing a procedure gives its machine code.
  const auto* procedure = named<Routine>(operand);
  if (procedure && !procedure->signature().result && context.has(Feature::ImplicitCalls))
    operand = addressOf(context, operand, operand->span);
  if (isa<RoutineExpr>(operand) && context.has(Feature::Addresses))
    operand = convertUnchecked(context, operand, context.types.untypedPointer);
  operand = selectedFrom(context, operand);
  if (const auto* file = dyn_cast<FileType>(operand->type))
    return context.expr<FileBufferExpr>(span, file->component, operand);
  if (!isa<PointerType>(operand->type) ||
      (operand->type == context.types.nil && !context.has(Feature::Addresses)))
    return rejectDereference(context, operand, span);
  const Type* domain = domainOf(operand->type);
  return context.expr<DereferenceExpr>(span, domain ? domain : context.types.untyped, operand);
}

}  // namespace pasc
