#include "sema/classes/selection.h"

#include "sema/advice/spelling.h"
#include "sema/advice/wording.h"
#include "sema/classes/methods.h"
#include "sema/classes/released_exceptions.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/sets.h"
#include "sema/expressions/variables.h"
#include "sema/generics/names.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

llvm::StringRef describeVisibility(Visibility visibility) {
  switch (visibility) {
    case Visibility::Private: return "private";
    case Visibility::StrictPrivate: return "strict private";
    case Visibility::StrictProtected: return "strict protected";
    default: return "protected";
  }
}

// A class in sight that descends from `type` and has this member.
const Type* descendantWith(const Context& context, const Type* type, Name name) {
  for (const Symbol* symbol : context.scope->visibleSymbols())
    if (isa<TypeName>(symbol) && isa<ClassType>(symbol->type) && descendsFrom(symbol->type, type) &&
        cast<ClassType>(symbol->type)->scope->findHere(name) && !isPredeclared(context, symbol))
      return symbol->type;
  return nullptr;
}

void rejectMember(Context& context, const Type* type, llvm::StringRef selected, const Token& name) {
  if (ownerOf(type) && rejectOtherArity(context, name, *ownerOf(type)->scope)) return;
  Diagnostic& error = context.report(Diag::UnknownMember, name.span, selected, name);
  const std::vector<Symbol*> members = allMembers(type);
  const std::vector<const Symbol*> candidates(members.begin(), members.end());
  if (const Type* descendant = descendantWith(context, type, name.name))
    error.help(Diag::MemberOfDescendant, name, descendant, selected, type);
  else if (const Symbol* meant = nearestName(name.text, candidates).symbol)
    error.help(Diag::DidYouMean, meant);
}

// A literal has a type of its own, but is extended by the helper of the type that a variable for it would
// have.
const Type* typeForHelpers(const Context& context, const Expr* value) {
  const TypeFactory& types = context.types;
  const Type* type = value->type;
  if (type == types.nil) return types.untypedPointer;
  if (type == types.literalSingle || type == types.literalExtended)
    return type == types.literalSingle ? types.single : types.extended;
  if (!isa<ConstantExpr>(value)) return type;
  if (isCharArray(type)) return context.typeNamedBy(context.symbols.string);
  const bool isLiteral =
      type->is(TypeKind::Integer) && type == types.literalInteger(cast<ConstantExpr>(value)->ordinal());
  return isLiteral ? types.integerOf(type->size, cast<OrdinalType>(type)->isSigned()) : type;
}

bool isInstance(const Receiver& receiver) {
  return receiver.value && !isa<MetaclassType>(receiver.value->type);
}

// In a method, `TParent.Member` is the inherited member of `Self`. Null if the receiver is nothing like that.
Expr* instanceOf(Context& context, const Receiver& receiver, Span span) {
  if (isInstance(receiver)) return receiver.value;
  Expr* self = receiver.value || receiver.isImplicit ? nullptr : selfHere(context, span);
  return self && descendsFrom(self->type, receiver.type) ? self : nullptr;
}

Expr* classOf(Context& context, const Receiver& receiver, Span span) {
  if (receiver.value && !isInstance(receiver)) return receiver.value;
  const OwnerType* type = ownerOf(receiver.value ? receiver.value->type : receiver.type);
  if (type) type = ownerOf(subjectOf(type));
  if (!type) return context.invalid(span);
  const bool holdsTable = receiver.value && (isa<ClassType>(type) || cast<RecordType>(type)->tableField);
  return holdsTable ? context.intrinsic(span, type->metaclass, Intrinsic::TableOf, receiver.value)
                    : tableOf(context, type, span);
}

Expr* selectField(Context& context, const Receiver& receiver, const Field* field, Span span) {
  Expr* whole = instanceOf(context, receiver, span);
  if (!whole) return rejectWithoutInstance(context, field, span);
  if (const auto* type = dyn_cast<ClassType>(whole->type))
    whole = context.expr<DereferenceExpr>(whole->span, type->instance, whole);
  return context.expr<FieldExpr>(span, field->type, whole, field);
}

Receiver inheritedReceiver(Context& context, Span span) {
  Routine* method = currentMethod(context);
  method->method.callsInherited = true;
  const Type* subject = subjectOf(method->memberOf);
  if (subject == method->memberOf && isa<RecordType>(subject) && !isObject(subject) &&
      !hasUnknownMembers(subject))
    context.report(Diag::MisplacedStatement, span, "inherited", "a method of a class, an object or a helper");
  return {.value = selfHere(context, span), .type = method->memberOf, .isInherited = true};
}

// A message method inherits from the method that handles the same message, whatever its name.
Symbol* inheritedHandler(Context& context, const Routine* handler) {
  const Value& message = handler->method.message->value;
  for (Symbol* member : allMembers(handler->memberOf->parent))
    if (const auto* other = dyn_cast<Routine>(member);
        other && other->method.message && other->method.message->value == message)
      return member;
  const bool isNumber = handler->method.message->type->is(TypeKind::Integer);
  return findInherited(
      handler->memberOf,
      context.symbols.madeUp(isNumber ? library::defaultHandler : library::defaultStringHandler).name,
      *context.scope);
}

// What a bare `inherited` calls: the inherited method that takes the same parameters. May be null.
Routine* inheritedTwin(Context& context, const Routine* method) {
  if (method->method.message) return cast<Routine>(inheritedHandler(context, method));
  for (const OwnerType* type = method->memberOf; type;) {
    auto* first = llvm::dyn_cast_if_present<Routine>(findInherited(type, method->name, *context.scope));
    for (Routine* other = first; other; other = other->nextOverload)
      if (haveSameParameters(context.dialect, method->signature(), other->signature())) return other;
    type = first ? first->memberOf : nullptr;
  }
  return nullptr;
}

}  // namespace

Symbol* memberNamed(Context& context, const Type* type, llvm::StringRef selected, const Token& name) {
  if (!name.name) return nullptr;
  const auto [visible, hidden] = findMember(type, name.name, *context.scope);
  if (context.observer) context.observer->lookedUpMember(type, name, visible);
  if (hidden && !visible) {
    Diagnostic& error = context.report(Diag::HiddenMember, name.span, hidden,
                                       describeVisibility(hidden->visibility), hidden->memberOf);
    noteDeclaration(context, error, hidden);
    if (!isPredeclared(context, hidden)) error.help(Diag::MakePublic);
  } else if (!visible && !hasUnknownMembers(type)) {
    rejectMember(context, type, selected, name);
  }
  Symbol* found = visible ? visible : hidden;
  if (found) found->isUsed = true;
  return found;
}

bool selectsMember(const Context& context, const Expr* value, const Token& name) {
  const Type* type = typeForHelpers(context, value);
  if (type->refersToObject() || isObject(type)) return true;
  if (!isa<RecordType>(type) && !type->hasHelpers) return false;
  const auto [visible, hidden] = findMember(type, name.name, *context.scope);
  return hidden || (visible && !isa<Field>(visible));
}

Expr* selectNamed(Context& context, Expr* operand, const Token& name, Span span) {
  const TypeName* typeName = named<TypeName>(operand);
  if (!typeName) operand = asException(context, operand, name);
  const Receiver receiver{typeName ? nullptr : operand,
                          typeName ? context.typeNamedBy(typeName) : typeForHelpers(context, operand)};
  Symbol* member = memberNamed(context, receiver.type, context.text(operand), name);
  return member ? selectMember(context, receiver, member, span) : context.invalid(span);
}

Expr* selectMember(Context& context, const Receiver& receiver, Symbol* member, Span span) {
  if (member->type->isInvalid()) return context.invalid(span);
  switch (member->kind) {
    case SymbolKind::Constant: return constantOperand(context, cast<Constant>(member), span);
    case SymbolKind::Variable: return useVariable(context, cast<Variable>(member), span);
    case SymbolKind::Field: return selectField(context, receiver, cast<Field>(member), span);
    case SymbolKind::Property:
      return context.expr<PropertyExpr>(span, context.types.none, cast<Property>(member), receiver,
                                        llvm::ArrayRef<Expr*>());
    default:
      return context.expr<NameExpr>(span, context.types.none, member, context.arena.make<Receiver>(receiver));
  }
}

Expr* selfHere(Context& context, Span span) {
  const Routine* method = currentMethod(context);
  return method && method->signature().self ? useVariable(context, method->signature().self, span) : nullptr;
}

// Called for a type, the constructor of a record works on a new variable, and that of a class on the class.
Expr* selfArgument(Context& context, const Routine* method, const Receiver& receiver, Span span) {
  const Variable* self = method->signature().self;
  if (!self) return nullptr;
  if (isa<MetaclassType>(self->type)) return classOf(context, receiver, span);
  if (method->form == RoutineForm::Constructor && !isInstance(receiver) && !isObject(self->type))
    return self->isByReference() ? useVariable(context, context.hiddenVariable("new", self->type), span)
                                 : classOf(context, receiver, span);
  Expr* instance = instanceOf(context, receiver, span);
  if (!instance || isa<OwnerType>(self->type)) return instance;
  requireAddress(context, instance);
  return isa<ConstantExpr>(instance) ? convert(context, instance, self->type) : instance;
}

Expr* rejectWithoutInstance(Context& context, const Symbol* member, Span span) {
  context.report(Diag::NeedsInstance, span, member, member->memberOf).help(Diag::CreateInstance);
  return context.invalid(span);
}

Expr* tableOf(Context& context, const OwnerType* type, Span span) {
  if (!context.isOutlining && !std::exchange(type->needsTable, true)) context.registry.tables.push_back(type);
  return context.expr<TableExpr>(span, type->metaclass, type);
}

Expr* callMethod(Context& context, Expr* instance, llvm::StringRef name, llvm::ArrayRef<Expr*> arguments) {
  Expr* method = selectNamed(context, instance, context.symbols.madeUp(name, instance->span), instance->span);
  const auto list = llvm::to_vector(llvm::map_range(arguments, [](Expr* value) { return Argument{value}; }));
  return checkCall(context, method, list, instance->span);
}

Expr* Sema::inheritedMember(Span keyword, const Token& name) {
  const Span span = keyword.to(name.span);
  const Receiver receiver = inheritedReceiver(context, span);
  const auto* owner = cast<OwnerType>(receiver.type);
  if (Symbol* member = findInherited(owner, name.name, *context.scope))
    return selectMember(context, receiver, member, span);
  if (!owner->hasUnknownMembers)
    rejectMember(context, owner->parent ? owner->parent : context.types.none, "inherited", name);
  return invalid(span);
}

// If no ancestor has such a method, or only an abstract one, this does nothing.
Expr* Sema::inheritedCall(Span keyword) {
  const Receiver receiver = inheritedReceiver(context, keyword);
  const Routine* method = currentMethod(context);
  Routine* twin = inheritedTwin(context, method);
  if (!twin && hasUnknownMembers(receiver.type)) return invalid(keyword);
  if (!twin || twin->method.isAbstract) return context.asExpr(sequence(keyword));
  llvm::SmallVector<Argument> arguments;
  for (const auto [own, theirs] : llvm::zip(method->signature().parameters, twin->signature().parameters)) {
    Expr* value = useVariable(context, own, keyword);
    // Handlers of one message may each give it a type of their own.
    arguments.push_back(
        {method->method.message ? context.expr<ReinterpretExpr>(keyword, theirs->type, value) : value});
  }
  return callRoutine(context, useRoutine(context, twin, &receiver, keyword), arguments, keyword);
}

bool Sema::integersHaveHelpers() const {
  return llvm::any_of(context.types.integers, std::mem_fn(&Type::hasHelpers));
}

}  // namespace pasc
