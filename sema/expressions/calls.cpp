#include "sema/expressions/calls.h"

#include "sema/advice/calls.h"
#include "sema/advice/names.h"
#include "sema/builtins/builtins.h"
#include "sema/context/lookup.h"
#include "sema/expressions/arguments.h"
#include "sema/expressions/fold.h"
#include "sema/expressions/overloads.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/sema.h"
#include "sema/statements/exceptions.h"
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

Expr* useRoutine(Context& context, Routine* routine, Span span) {
  routine->isNeeded = true;
  noteExternalName(context, routine->externalName);
  return context.expr<RoutineExpr>(span, routine->type, routine);
}

// A routine whose body has not been completed may yet call back to its caller.
bool isUnfinished(const Routine* routine) {
  return !routine->block && !routine->isExternal() && !routine->isPostponed;
}

Expr* callRoutine(Context& context, Expr* callee, llvm::ArrayRef<Argument> arguments, Span span) {
  const Routine* routine = isa<RoutineExpr>(callee) ? cast<RoutineExpr>(callee)->routine : nullptr;
  if (!routine || isUnfinished(routine)) context.routine->mayRecurse = true;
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
  return signature.result ? fold(context, call) : context.asExpr(context.stmt<CallStmt>(span, call));
}

Expr* callOverloaded(Context& context, const Expr* name, llvm::ArrayRef<Argument> given, Span span) {
  llvm::SmallVector<Argument, 8> arguments(given);
  Routine* chosen = chooseOverload(context, named<Routine>(name), arguments, span);
  return chosen ? callRoutine(context, useRoutine(context, chosen, name->span), arguments, span)
                : context.invalid(span);
}

}  // namespace

Expr* routineValueOf(Context& context, Expr* operand) {
  if (auto* parameter = named<Variable>(operand)) return useVariable(context, parameter, operand->span);
  if (auto* routine = named<Routine>(operand)) return useRoutine(context, routine, operand->span);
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
  if (const auto* builtin = named<Builtin>(callee))
    return checkBuiltinCall(context, {builtin, arguments, span});
  if (!checkNoWidths(context, arguments)) return context.invalid(span);
  if (const auto* type = named<TypeName>(callee); type && arguments.size() == 1)
    return castTo(context, context.typeNamedBy(type), arguments[0].value, span);
  if (const auto* constructor = dyn_cast<ConstructorExpr>(callee))
    return construct(context, constructor, arguments, span);
  if (const auto* first = named<Routine>(callee); first && first->nextOverload)
    return callOverloaded(context, callee, arguments, span);
  if (isa<StatementExpr>(callee) && arguments.empty()) return callee;  // e.Free()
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
  return checkCall(context, callee, arguments, span);
}

Expr* Sema::untypedFileName(Span span) {
  return context.expr<NameExpr>(
      span, context.types.none,
      context.symbols.make<TypeName>(context.symbols.madeUp("file"), context.types.untypedFile));
}

}  // namespace pasc
