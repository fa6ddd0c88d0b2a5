#include "sema/expressions/calls.h"

#include "sema/advice/calls.h"
#include "sema/advice/names.h"
#include "sema/builtins/builtins.h"
#include "sema/classes/construction.h"
#include "sema/classes/property_access.h"
#include "sema/classes/released_exceptions.h"
#include "sema/classes/selection.h"
#include "sema/context/lookup.h"
#include "sema/expressions/arguments.h"
#include "sema/expressions/fold.h"
#include "sema/expressions/overloads.h"
#include "sema/expressions/sequences.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "sema/text/wide_operations.h"
#include "sema/types/casts.h"

namespace pasc {
namespace {

std::string countOfArguments(size_t count) {
  if (count == 0) return "no arguments";
  return std::to_string(count) + (count == 1 ? " argument" : " arguments");
}

Diagnostic& reportCount(Context& context, llvm::StringRef callee, size_t least, size_t most, size_t given,
                        Span span) {
  const std::string limit = given < least ? "at least " : "at most ";
  const std::string wanted = (least == most ? "" : limit) + countOfArguments(given < least ? least : most);
  return context.report(Diag::WrongArgumentCount, span, callee, wanted, given);
}

Expr* rejectCallee(Context& context, const Expr* callee, Span span) {
  if (isInvalid(callee)) return context.invalid(span);
  Diagnostic& error = context.report(Diag::WrongKindOfName, callee->span, context.text(callee),
                                     describeOperand(callee), "a procedure or function");
  explainNotCallable(context, error, callee, span);
  return context.invalid(span);
}

void noteUntypedWrites(Context& context, const Routine* routine, Span call) {
  const auto isAddress = [](const Variable* parameter) {
    return isa<PointerType>(parameter->type) ||
           (parameter->type->is(TypeKind::Untyped) && parameter->isChangeableParameter());
  };
  if (!routine->declaration || context.sources.isInLibrary(call.begin) ||
      (!routine->isExternal() && !context.sources.isInLibrary(routine->declaration.begin)))
    return;
  if (routine->signature().isVariadic || llvm::any_of(routine->signature().parameters, isAddress))
    context.program.writesUntyped = true;
}

// Reports a method that cannot be called as it is bound. Returns true if it can.
bool isCallable(Context& context, const RoutineExpr* callee) {
  const Routine* routine = callee->routine;
  if (routine->signature().self && !callee->self) {
    rejectWithoutInstance(context, routine, callee->span);
    return false;
  }
  if (routine->method.isAbstract && callee->isDirect)
    context.report(Diag::InheritedAbstract, callee->span, routine);
  return !callee->self || !isInvalid(callee->self);
}

// A routine whose body has not been completed may yet call back to its caller.
bool isUnfinished(const Routine* routine) {
  return !routine->block && !routine->isExternal() && !routine->isPostponed;
}

Expr* callOverloaded(Context& context, const Expr* name, llvm::ArrayRef<Argument> given, Span span) {
  llvm::SmallVector<Argument, 8> arguments(given);
  Routine* chosen = chooseOverload(context, named<Routine>(name), arguments, span);
  return chosen
             ? callRoutine(context, useRoutine(context, chosen, cast<NameExpr>(name)->receiver, name->span),
                           arguments, span)
             : context.invalid(span);
}

}  // namespace

Expr* useRoutine(Context& context, const Routine* routine, const Receiver* receiver, Span span) {
  auto* operand = context.expr<RoutineExpr>(span, routine->type, routine);
  if (receiver) operand->self = selfArgument(context, routine, *receiver, span);
  // `TParent.Method` in a method means the same as `inherited Method`. A helper has no ancestor to skip.
  if (operand->self)
    operand->isDirect = receiver->isInherited ? !isa<HelperType>(receiver->type)
                                              : !receiver->value && isa<VariableExpr>(operand->self);
  noteNeeded(context, operand);
  return operand;
}

void noteNeeded(Context& context, const RoutineExpr* operand) {
  const Routine* routine = operand->routine;
  const bool isFirstUse =
      !std::exchange(operand->isVirtual() ? routine->method.isDispatched : routine->isNeeded, true);
  if (isFirstUse && routine->isExternal()) context.registry.neededExternals.push_back(routine);
  noteExternalName(context, routine->externalName);
}

Expr* callRoutine(Context& context, Expr* callee, llvm::ArrayRef<Argument> arguments, Span span) {
  const Routine* routine = isa<RoutineExpr>(callee) ? cast<RoutineExpr>(callee)->routine : nullptr;
  if (routine && !isCallable(context, cast<RoutineExpr>(callee))) return context.invalid(span);
  if (!routine || isUnfinished(routine) || cast<RoutineExpr>(callee)->isVirtual())
    context.routine->mayRecurse = true;
  const auto& signature = *cast<RoutineType>(callee->type);
  if (routine) noteUntypedWrites(context, routine, span);
  const size_t least = requiredArgumentCount(signature);
  const size_t most = signature.isVariadic ? SIZE_MAX : signature.parameters.size();
  if (arguments.size() < least || arguments.size() > most) {
    Diagnostic& error = reportCount(context, context.text(callee), least, most, arguments.size(), span);
    explainArgumentCount(context, error, callee, arguments.size());
    explainHiddenRoutine(context, error, routine, arguments);
    return context.invalid(span);
  }
  // SetTextBuf(f, buffer) gets the size of the buffer as a third argument.
  if (routine && routine->externalName == library::setTextBuffer && arguments.size() == 2)
    return callRoutine(context, callee,
                       {arguments[0], arguments[1], {context.integer(span, arguments[1].value->type->size)}},
                       span);
  const size_t errorsBefore = context.diagnostics.errors();
  auto* call = context.expr<CallExpr>(span, signature.result ? signature.result : context.types.none, callee,
                                      passArguments(context, signature, arguments, span));
  if (context.diagnostics.errors() > errorsBefore &&
      explainHiddenRoutine(context, context.diagnostics.latest(), routine, arguments))
    return context.invalid(span);
  completeCall(context, call);
  return signature.result ? fold(context, call) : context.asExpr(context.stmt<CallStmt>(span, call));
}

Expr* routineValueOf(Context& context, Expr* operand) {
  if (auto* parameter = named<Variable>(operand)) return useVariable(context, parameter, operand->span);
  if (auto* routine = named<Routine>(operand))
    return useRoutine(context, routine, cast<NameExpr>(operand)->receiver, operand->span);
  return isa<RoutineType>(operand->type) ? operand : nullptr;
}

Expr* noteUseAsValue(Context& context, RoutineExpr* routine) {
  routine->routine->isUsedAsValue = true;
  context.noteOfUser(&Program::usesRoutineValues, routine->span);
  return routine;
}

void noteExternalName(Context& context, llvm::StringRef name) {
  // The run-time library's allocator uses these two variables, although the optimiser is told that it touches
  // nothing that the program can see.
  const bool showsHeapState = name == library::nilIfHeapIsFull || name == library::inOutResult;
  if (name.starts_with(library::hookPrefix) || showsHeapState) context.program.hooksRuntime = true;

  if (name == library::setRounding) context.program.changesRounding = true;
}

Expr* checkCall(Context& context, Expr* callee, llvm::ArrayRef<Argument> arguments, Span span) {
  callee = readProperty(context, callee);
  if (const auto* builtin = named<Builtin>(callee))
    return checkBuiltinCall(context, {builtin, arguments, span});
  if (!checkNoWidths(context, arguments)) return context.invalid(span);
  if (const auto* type = named<TypeName>(callee); type && arguments.size() == 1)
    return castTo(context, context.typeNamedBy(type), arguments[0].value, span);
  if (const auto* constructor = dyn_cast<ConstructorExpr>(callee))
    return construct(context, constructor, arguments, span);
  callee = calleeForWidth(context, callee, arguments);
  if (const auto* first = named<Routine>(callee); first && isOverloaded(context, first, callee->span))
    return callOverloaded(context, callee, arguments, span);

  Expr* routine = routineValueOf(context, callee);
  return routine ? callRoutine(context, routine, arguments, span) : rejectCallee(context, callee, span);
}

Expr* callFromUnit(Context& context, llvm::StringRef name, std::initializer_list<Expr*> arguments,
                   Span span) {
  Symbol* symbol = findInUnits(context, name);
  if (!symbol) {
    explainUnusedUnit(context, context.report(Diag::UndeclaredName, span, name), name, true);
    return context.invalid(span);
  }
  const auto list = llvm::to_vector(llvm::map_range(arguments, [](Expr* value) { return Argument{value}; }));
  return checkCall(context, context.expr<NameExpr>(span, context.types.none, symbol), list, span);
}

Stmt* statementFromUnit(Context& context, llvm::StringRef name, std::initializer_list<Expr*> arguments,
                        Span span) {
  const Expr* call = callFromUnit(context, name, arguments, span);
  return isa<StatementExpr>(call) ? cast<StatementExpr>(call)->statement : context.sequence(span);
}

bool checkArgumentCount(Context& context, llvm::StringRef callee, size_t least, size_t most, size_t given,
                        Span span) {
  if (least <= given && given <= most) return true;
  showUsage(reportCount(context, callee, least, most, given, span), callee);
  return false;
}

bool checkNoWidths(Context& context, llvm::ArrayRef<Argument> arguments) {
  const auto* formatted =
      llvm::find_if(arguments, [](const Argument& argument) { return argument.width != nullptr; });
  if (formatted != arguments.end()) context.report(Diag::MisplacedWidth, formatted->width->span);
  return formatted == arguments.end();
}

Expr* Sema::call(Expr* callee, llvm::ArrayRef<Argument> arguments, Span span) {
  if (!named<TypeName>(callee))
    for (const Argument& argument : arguments) noteIfExceptionIsHandedOn(context, argument.value);
  return checkCall(context, callee, arguments, span);
}

Expr* Sema::untypedFileName(Span span) {
  return context.expr<NameExpr>(
      span, context.types.none,
      context.symbols.make<TypeName>(context.symbols.madeUp("file"), context.types.untypedFile));
}

}  // namespace pasc
