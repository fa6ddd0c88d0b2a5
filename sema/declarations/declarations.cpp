// Scopes, and the declarations of a block.                                   (ISO 7185, 6.2 to 6.5)
#include "sema/classes/construction.h"
#include "sema/classes/owners.h"
#include "sema/context/declare.h"
#include "sema/context/lookup.h"
#include "sema/declarations/labels.h"
#include "sema/expressions/variables.h"
#include "sema/flow/warnings.h"
#include "sema/sema.h"
#include "sema/statements/with_hiding.h"
#include "sema/types/conversions.h"

namespace pasc {

void Sema::defineConstant(Scope& scope, const Token& name, Expr* value) {
  value = constantOf(context, value);
  auto* constant = declare<Constant>(context, scope, name, value->type);
  if (const auto* known = dyn_cast<ConstantExpr>(value)) constant->value = known->value;
}

void Sema::beginTypeDefinition(Scope& scope, const Token& name) {
  typeBeingDefined = name.name;
  definition = {&scope, name};
}

// A type with members has been declared already, so that they can mention it.
void Sema::defineType(Scope& scope, const Token& name, const Type* type) {
  nameType(context, scope, name, type);
  typeBeingDefined = nullptr;
  definition = {};
  for (SequenceType* array : std::exchange(pendingArrays, {})) {
    if (isa<RecordType>(type))
      array->element = type;
    else
      lookUp(context, name, scope, Wanted::Type);
  }
  const Symbol* early = name.name ? scope.findHere(name.name) : nullptr;
  if (!early || early->declaration.begin != name.span.begin) declare<TypeName>(context, scope, name, type);
}

Variable* Sema::addType(Scope& scope, const Token& name, const Type* type) {
  Scope nowhere(nullptr);
  if (isa<HelperType>(type)) type = completeType(context, {type, name.span});
  const bool isFree = mayDeclare(context, scope, name);
  Variable* variable = context.symbols.addType(isFree ? scope : nowhere, name, type,
                                               scope.memberOf ? context.outermost : context.routine);
  if (isFree) warnIfHidesMember(context, context.routine->memberOf, variable);
  if (isFree && context.observer) context.observer->declared(scope, *variable);
  return variable;
}

// As in Turbo Pascal, a typed constant is a variable that keeps its value from one call to the next.
Variable* Sema::addTypedConstant(Scope& scope, const Token& name, const Type* type) {
  Variable* variable = addType(scope, name, type);
  variable->owner = context.outermost;
  return variable;
}

void Sema::overlay(Variable* variable, Expr* target) {
  context.require(Feature::VariableModifiers, target->span);
  if (isa<ConstantExpr>(target) && target->type->is(TypeKind::Integer)) {
    context.noteOfUser(&Program::reinterpretsMemory, target->span);
    variable->overlay = context.expr<DereferenceExpr>(
        target->span, context.types.untyped, convertUnchecked(context, target, context.types.untypedPointer));
    return;
  }
  target = addressedVariable(context, target);
  const Variable* root = rootOf(target);
  if (root && root != variable)
    variable->overlay = target;
  else if (!isInvalid(target))
    context.rejectUnsupported(target->span, "`absolute` on anything but a part of another variable");
}

void Sema::makeExternal(Variable* variable, const Linkage& linkage) {
  context.require(Feature::VariableModifiers, variable->declaration);
  variable->owner = nullptr;
  variable->externalName =
      linkage.symbol.empty() ? variable->spelling : context.arena.copyText(linkage.symbol);
  if (!linkage.library.empty()) context.program.libraries.push_back(linkage.library);
}

void Sema::endBlock(const Scope& scope, const Stmt* body, Span end) {
  Routine* routine = context.routine;
  llvm::SmallVector<const Variable*> variables;
  llvm::SmallVector<const Label*> labels;
  for (const Symbol* symbol : scope.symbols()) {
    if (const auto* variable = dyn_cast<Variable>(symbol);
        variable && variable->role == Role::Declared && variable->owner == routine && !variable->overlay)
      variables.push_back(variable);
    if (const auto* label = dyn_cast<Label>(symbol); label && label->owner == routine)
      labels.push_back(label);
    if (const auto* inner = dyn_cast<Routine>(symbol); inner && inner->isForward && inner->parent == routine)
      context.report(Diag::MissingBody, inner->declaration, inner)
          .help(Diag::GiveBody, describeHeading(inner->spelling, inner->signature()));
  }
  for (const Variable* hidden : {routine->result, routine->pendingLabel})
    if (hidden) variables.push_back(hidden);
  routine->block =
      context.arena.make<Block>(context.arena.copy(variables), context.arena.copy(labels), body, end);
  // A run-time error runs the finalizations, so any check may lead back into the program.
  if (routine == finalization && !isEmptyStatement(body)) context.noteOfUser(&Program::hooksRuntime, end);
  checkLabels(context, *routine->block);
  warnOfHiddenParameters(context);
  if (!isInGeneric()) warnAboutBlock(context, scope);
  completeBody(context);
}

}  // namespace pasc
