#include "sema/builtins.h"

#include "sema/calls.h"

namespace pasc {
namespace {

struct Entry {
  size_t leastArguments;
  size_t mostArguments;
  BuiltinRule* rule;
};

constexpr Entry entries[] = {
#define BUILTIN(id, spelling, leastArguments, mostArguments, rule) {leastArguments, mostArguments, rule},
#include "symtab/builtins.def"
};

}  // namespace

Expr* checkBuiltinCall(Context& context, const BuiltinCall& call) {
  const auto [least, most, rule] = entries[static_cast<size_t>(call.builtin->id)];
  const bool takesWidths = rule == checkWrite;
  const bool isWellFormed =
      checkArgumentCount(context, call.builtin, least, most, call.arguments.size(), call.span) &&
      (takesWidths || checkNoWidths(context, call.arguments));
  return isWellFormed ? rule(context, call) : context.invalid(call.span);
}

Expr* rejectArgument(Context& context, const BuiltinCall& call, const Expr* argument,
                     llvm::StringRef wanted) {
  if (!isInvalid(argument))
    context.report(Diag::BadArgument, argument->span, call.builtin, wanted, argument->type);
  return context.invalid(call.span);
}

Stmt* perform(Context& context, Span span, Intrinsic id, llvm::ArrayRef<Expr*> arguments) {
  return context.stmt<CallStmt>(span, context.intrinsic(span, context.types.none, id, arguments));
}

}  // namespace pasc
