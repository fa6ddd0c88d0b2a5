#include "sema/classes/conversions.h"

#include "sema/advice/wording.h"
#include "sema/classes/interfaces.h"
#include "sema/classes/selection.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "symtab/describe.h"
#include "symtab/members.h"

namespace pasc {
namespace {

constexpr int toInterface = 16;
constexpr int toOrFromPointer = 32;

bool isUntypedPointer(const Type* type) { return isa<PointerType>(type) && !domainOf(type); }
bool isGuid(const Type* type) { return isa<RecordType>(type) && type->name == library::guid; }
bool pointsToObject(const Type* type) { return domainOf(type) && isObject(domainOf(type)); }

Expr* withType(Expr* call, const Type* type) {
  if (!isInvalid(call)) call->type = type;
  return call;
}

Expr* asPointer(Context& context, Expr* value) {
  return convertUnchecked(context, value, context.types.untypedPointer);
}

Expr* interfaceOf(Context& context, Expr* instance, const Type* interface) {
  const Implementation* how = findImplementation(instance->type, interface);
  const Span span = instance->span;
  if (!how) return context.invalid(span);  // The class has an unknown ancestor.
  const Receiver receiver{instance, instance->type};
  if (how->delegate)
    return callRoutine(context, useRoutine(context, how->delegate, &receiver, span), {}, span);
  return convertUnchecked(
      context,
      callFromUnit(context, library::interfaceAt,
                   {asPointer(context, instance), context.integer(span, how->field->offset)}, span),
      interface);
}

Expr* instanceBehind(Context& context, Expr* value) {
  return isa<InterfaceType>(value->type)
             ? callFromUnit(context, library::instanceBehind, {asPointer(context, value)}, value->span)
             : value;
}

// The two operands of `is` or `as`, once they have been checked. Both are invalid if either is.
struct Question {
  Expr* value;
  Expr* target;  // A class, or the identifier of an interface.
  const Type* wanted;
};

Question questionOf(Context& context, Expr* value, Expr* target) {
  const TypeName* name = named<TypeName>(target);
  const Question failed{context.invalid(value->span), context.invalid(target->span), context.types.invalid};
  const auto reject = [&](const Expr* operand, llvm::StringRef wanted) {
    context.report(Diag::WrongKindOfName, operand->span, context.text(operand), describeOperand(operand),
                   wanted);
    return failed;
  };
  if (name && !isa<ClassType, InterfaceType>(name->type)) return reject(target, "a class or an interface");
  target = valueOf(context, target);
  if (isInvalid(value) || isInvalid(target)) return failed;
  if (!name && !isa<MetaclassType>(target->type)) return reject(target, "a class or an interface");
  if (!isa<ClassType, InterfaceType>(value->type) && value->type != context.types.nil)
    return reject(value, "an instance of a class");
  const Type* wanted = name ? name->type : cast<MetaclassType>(target->type)->target;
  if (!isa<ClassType>(wanted) || !isa<ClassType>(value->type) || descendsFrom(wanted, value->type) ||
      descendsFrom(value->type, wanted))
    return {value, target, wanted};

  context.report(Diag::UnrelatedClasses, value->span.to(target->span), value->type, wanted);
  return {value, target, wanted};
}

// Only a counted interface can be asked for another. For any other question, the instance behind it is asked.
Expr* subjectOf(Context& context, const Question& question) {
  return question.value->type->isManaged && question.wanted->isManaged
             ? question.value
             : instanceBehind(context, question.value);
}

}  // namespace

bool involvesObjects(const Type* from, const Type* to) {
  return to->refersToObject() || from->refersToObject() || (isObject(from) && isObject(to)) ||
         (pointsToObject(from) && pointsToObject(to)) || (isGuid(to) && isTextual(from));
}

Cost objectDistance(Context& context, const Expr* value, const Type* to) {
  const Type* from = value->type;
  const auto when = [](bool isAllowed, int cost) { return isAllowed ? Cost(cost) : std::nullopt; };
  if (from == context.types.nil) return 0;
  if (isGuid(to)) return when(isa<ConstantExpr>(value) && isTextual(from), toOrFromPointer);
  if (isUntypedPointer(from) || isUntypedPointer(to)) return toOrFromPointer;
  if (isa<ClassType>(from) && isa<InterfaceType>(to))
    return when(findImplementation(from, to) || hasUnknownMembers(from) || context.isOutlining, toInterface);
  if (from->kind != to->kind) return std::nullopt;
  if (isa<MetaclassType>(to))
    return hasUnknownMembers(from) || hasUnknownMembers(to) ? 0
                                                            : generationsBetween(ownerOf(from), ownerOf(to));
  return isa<PointerType>(to) ? generationsBetween(domainOf(from), domainOf(to))
                              : generationsBetween(from, to);
}

// An object begins with its ancestor, so the first bytes are all that a conversion needs.
Expr* convertObject(Context& context, Expr* value, const Type* to) {
  if (isGuid(to)) {
    const llvm::StringRef text =
        isCharArray(value->type) ? cast<ConstantExpr>(value)->string() : context.text(value);
    const llvm::StringRef guid = guidOf(context, text);
    return guid.empty() ? context.reject(Diag::BadGuid, value->span, text)
                        : context.constant(value->span, to, guid);
  }
  if (isObject(to)) return context.expr<ReinterpretExpr>(value->span, to, value);
  if (isa<ClassType>(value->type) && isa<InterfaceType>(to)) return interfaceOf(context, value, to);
  return to->isManaged == value->type->isManaged ? value : convertUnchecked(context, value, to);
}

Expr* castObject(Context& context, Expr* value, const Type* to) {
  const Type* from = value->type;
  if (isObject(from) && isObject(to) && (descendsFrom(from, to) || descendsFrom(to, from)))
    return context.expr<ReinterpretExpr>(value->span, to, value);
  if (isa<ClassType>(from) && isa<InterfaceType>(to) && findImplementation(from, to))
    return interfaceOf(context, value, to);
  if (isa<InterfaceType>(from) && from->isManaged && isa<ClassType>(to))
    return withType(instanceBehind(context, value), to);
  if (!from->refersToObject() || from->kind != to->kind) return nullptr;
  if (isVariable(value)) return context.expr<ReinterpretExpr>(value->span, to, value);
  return context.expr<ConvertExpr>(value->span, to, value, true);
}

Expr* testType(Context& context, Expr* value, Expr* target) {
  const Span span = value->span.to(target->span);
  const Question question = questionOf(context, value, target);
  if (question.wanted->isInvalid()) return context.invalid(span);
  return callFromUnit(context, isa<ClassType>(question.wanted) ? library::isInstance : library::isInterface,
                      {subjectOf(context, question), question.target}, span);
}

Expr* castChecked(Context& context, Expr* value, Expr* target) {
  const Span span = value->span.to(target->span);
  const Question question = questionOf(context, value, target);
  const Type* wanted = question.wanted;
  if (wanted->isInvalid()) return context.invalid(span);
  Expr* subject = subjectOf(context, question);
  if (isa<ClassType>(wanted))
    return withType(callFromUnit(context, library::asInstance, {subject, question.target}, span), wanted);
  return withType(callFromUnit(context, library::asInterface,
                               {subject, question.target, context.string(span, wanted->name)}, span),
                  wanted);
}

}  // namespace pasc
