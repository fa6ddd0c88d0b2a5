#include "sema/builtins/builtins.h"

#include "sema/advice/types.h"
#include "sema/advice/wording.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/operators.h"
#include "sema/expressions/variables.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "sema/types/variants.h"

namespace pasc {
namespace {

struct Entry {
  size_t leastArguments;
  size_t mostArguments;
  BuiltinRule* rule;
};

constexpr Entry entries[] = {
#define BUILTIN(id, spelling, scope, leastArguments, mostArguments, rule) \
  {leastArguments, mostArguments, rule},
#include "symtab/builtins.def"
};

void adviseOnTransfer(Context& context, Diagnostic& error, const Expr* item, bool isRead) {
  suggestPartByPart(context, error, item, isRead ? "read" : "written");
  if (domainOf(item->type)) error.help(Diag::FollowPointer, context.text(item));
  if (isRead && isa<OrdinalType>(item->type)) error.help(Diag::ReadAndDecide, context.text(item));
}

void adviseOnAllocation(Context& context, Diagnostic& error, const BuiltinCall& call, const Type* found) {
  if (!suggestDroppingCaret(context, error, call[0], context.types.nil) && isa<RecordType>(found) &&
      !found->name.empty())
    error.help(Diag::NewTakesPointer, found, call.builtin);
}

// What a variant becomes as the first argument of this function. Null if it stays a variant.
const Type* typeForVariant(const TypeFactory& types, BuiltinId id) {
  using enum BuiltinId;
  if (id == Length || id == Copy) return types.ansiString;
  return llvm::is_contained({Abs, Sqr, Sin, Cos, Exp, Ln, Sqrt, Arctan, Trunc, Round, Int, Frac}, id)
             ? types.real
             : nullptr;
}

// Returns null unless the first argument is a variant that must be converted.
Expr* checkWithVariant(Context& context, BuiltinCall call) {
  const Type* wanted = !call.arguments.empty() && isVariant(context, call[0]->type)
                           ? typeForVariant(context.types, call.builtin->id)
                           : nullptr;
  if (!wanted) return nullptr;
  llvm::SmallVector<Argument, 3> arguments(call.arguments);
  arguments.front().value = coerce(context, call[0], wanted);
  call.arguments = arguments;
  return checkBuiltinCall(context, call);
}

}  // namespace

Expr* checkBuiltinCall(Context& context, const BuiltinCall& call) {
  if (Expr* result = checkWithVariant(context, call)) return result;
  const auto [least, most, rule] = entries[static_cast<size_t>(call.builtin->id)];
  const bool takesWidths = rule == checkWrite || rule == checkStr;
  const bool isWellFormed =
      checkArgumentCount(context, call.builtin->spelling, least, most, call.arguments.size(), call.span) &&
      (takesWidths || checkNoWidths(context, call.arguments));
  return isWellFormed ? rule(context, call) : context.invalid(call.span);
}

Expr* rejectArgument(Context& context, const BuiltinCall& call, const Expr* argument,
                     llvm::StringRef wanted) {
  const auto* typeName = named<TypeName>(argument);
  const Type* found = typeName ? typeName->type : argument->type;
  if (found->isInvalid()) return context.invalid(call.span);
  Diagnostic& error =
      context.report(Diag::BadArgument, argument->span, call.builtin, wanted,
                     typeName ? quoted(typeName->spelling) : typeAsWritten(context, argument));
  BuiltinRule* rule = entries[static_cast<size_t>(call.builtin->id)].rule;
  if (rule == checkRead || rule == checkWrite)
    adviseOnTransfer(context, error, argument, rule == checkRead);
  else if (isa<SetType>(found))
    error.help(Diag::OneMemberAtATime, context.text(argument));
  if (rule == checkNew || rule == checkDispose) adviseOnAllocation(context, error, call, found);
  if (wanted == "a text file" && isa<FileType>(found) && rule != checkPage)
    error.help(Diag::NoLinesInTypedFile,
               call.is(BuiltinId::Eoln) ? "eof" : call.builtin->spelling.drop_back(2));
  if (wanted == "a file" && isTextual(found))
    error.help(Diag::NameFileWithAssign, call.builtin, context.text(argument));
  return context.invalid(call.span);
}

const Type* typeOfArgument(Context& context, Expr*& argument) {
  if (const auto* name = named<TypeName>(argument)) return context.typeNamedBy(name);
  argument = valueOf(context, argument);
  return argument->type;
}

Stmt* repeated(Context& context, Expr* count, llvm::function_ref<Stmt*(Expr*)> step) {
  const Type* type = context.types.int64;
  Expr* counter = useVariable(context, context.hiddenVariable("position", type), count->span);
  Expr* last =
      coerce(context, applyBinary(context, Tok::Minus, count, context.integer(count->span, 1)), type);
  return context.stmt<ForStmt>(count->span, counter, context.constant(count->span, type, Ordinal{0}), last,
                               false, step(counter));
}

}  // namespace pasc
