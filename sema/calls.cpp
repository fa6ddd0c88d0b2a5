#include "sema/calls.h"

#include "sema/arguments.h"
#include "sema/builtins.h"
#include "sema/sema.h"
#include "sema/variables.h"

namespace pasc {
namespace {

std::string countOfArguments(size_t count) {
  if (count == 0) return "no arguments";
  return std::to_string(count) + (count == 1 ? " argument" : " arguments");
}

Expr* rejectCallee(Context& context, const Expr* callee, Span span) {
  if (!isInvalid(callee))
    context.report(Diag::WrongKindOfName, callee->span, context.text(callee), describeOperand(callee),
                   "a procedure or function");
  return context.invalid(span);
}

}  // namespace

Expr* routineValueOf(Context& context, const Expr* operand) {
  const auto* name = dyn_cast<NameExpr>(operand);
  if (!name) return nullptr;
  if (auto* parameter = dyn_cast<Variable>(name->symbol)) return useVariable(context, parameter, name->span);
  const auto* routine = dyn_cast<Routine>(name->symbol);
  return routine ? context.expr<RoutineExpr>(name->span, routine->type, routine) : nullptr;
}

Expr* checkCall(Context& context, Expr* callee, llvm::ArrayRef<Argument> arguments, Span span) {
  const auto* name = dyn_cast<NameExpr>(callee);
  if (name && isa<Builtin>(name->symbol))
    return checkBuiltinCall(context, {cast<Builtin>(name->symbol), arguments, span});
  Expr* routine = routineValueOf(context, callee);
  if (!routine) return rejectCallee(context, callee, span);
  if (!isa<RoutineExpr>(routine) || !cast<RoutineExpr>(routine)->routine->block)
    context.routine->mayRecurse = true;

  const auto& signature = *cast<RoutineType>(routine->type);
  const size_t count = signature.parameters.size();
  if (!checkArgumentCount(context, name->symbol, count, count, arguments.size(), span) ||
      !checkNoWidths(context, arguments))
    return context.invalid(span);
  const Type* result = signature.result ? signature.result : context.types.none;
  Expr* call = context.expr<CallExpr>(span, result, routine, passArguments(context, signature, arguments));
  return signature.result ? call : context.asExpr(context.stmt<CallStmt>(span, call));
}

bool checkArgumentCount(Context& context, const Symbol* callee, size_t least, size_t most, size_t given,
                        Span span) {
  if (least <= given && given <= most) return true;
  const std::string limit = given < least ? "at least " : "at most ";
  const std::string wanted = (least == most ? "" : limit) + countOfArguments(given < least ? least : most);
  context.report(Diag::WrongArgumentCount, span, callee, wanted, given)
      .note(Diag::DeclaredHere, callee->declaration, callee);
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

}  // namespace pasc
