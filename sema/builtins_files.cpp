// The file routines. `read` and `write` are taken apart into one step for each item.   (ISO
// 7185, 6.6.5.2, 6.9)
#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/SmallVector.h>

#include "sema/builtins.h"
#include "sema/calls.h"
#include "sema/conversions.h"
#include "sema/type_rules.h"
#include "sema/variables.h"

namespace pasc {
namespace {

Expr* standardFile(Context& context, const BuiltinCall& call, Variable* file) {
  if (!context.has(Feature::ImplicitFiles) && context.programScope->findHere(file->name) != file &&
      context.isFirstComplaintAbout(file->name, nullptr))
    context.report(Diag::MissingStandardFile, call.span, call.builtin, file)
        .help(Diag::NameStandardFile, file);
  return useVariable(context, file, call.span);
}

Expr* fileArgument(Context& context, const BuiltinCall& call, bool mustBeText) {
  Expr* file = valueOf(context, call[0]);
  if (mustBeText ? !isText(file->type) : !isa<FileType>(file->type))
    return rejectArgument(context, call, file, mustBeText ? "a text file" : "a file");
  return changedVariable(context, file);
}

Stmt* readItem(Context& context, const BuiltinCall& call, Expr* file, const Argument& item) {
  Expr* target = changedVariable(context, item.value);
  const Type* type = cast<FileType>(file->type)->component;
  if (isText(file->type) && !target->type->is(TypeKind::Char)) {
    if (!target->type->isNumber())
      return context.sequence(rejectArgument(context, call, target, "a number or a character")->span);
    type = target->type->is(TypeKind::Integer) ? context.types.int64 : target->type;
  }
  Expr* value = context.intrinsic(target->span, type, Intrinsic::Read, file);
  return context.stmt<AssignStmt>(target->span, target, coerce(context, value, target->type));
}

Expr* writableValue(Context& context, const BuiltinCall& call, Expr* operand) {
  Expr* value = valueOf(context, operand);
  const Type* type = value->type;
  if (type->isNumber() || type->is(TypeKind::Char) || type->is(TypeKind::Boolean) || isStringType(type))
    return value;
  return rejectArgument(context, call, value, "a number, a character, a Boolean or a string");
}

Stmt* writeItem(Context& context, const BuiltinCall& call, Expr* file, const Argument& item) {
  const Span span = item.value->span;
  if (!isText(file->type)) {
    checkNoWidths(context, item);
    return perform(context, span, Intrinsic::Write,
                   {file, coerce(context, item.value, cast<FileType>(file->type)->component)});
  }
  Expr* value = writableValue(context, call, item.value);
  if (item.digits && !isInvalid(value) && !value->type->is(TypeKind::Real))
    context.report(Diag::MisplacedDigits, item.digits->span, value->type);
  llvm::SmallVector<Expr*, 4> arguments{file, value};
  for (Expr* number : {item.width, item.digits})
    if (number) arguments.push_back(coerce(context, number, context.types.integer));
  return perform(context, span, Intrinsic::Write, arguments);
}

// What tells reading from writing.
struct Direction {
  Variable* standardFile;
  Stmt* (*transferItem)(Context&, const BuiltinCall&, Expr* file, const Argument& item);
  Intrinsic lineEnd;
  bool endsLine;
};

Stmt* transferItems(Context& context, const BuiltinCall& call, const Direction& direction, Expr* file,
                    llvm::ArrayRef<Argument> items) {
  WithStmt* alias = isa<VariableExpr>(file) ? nullptr : beginAlias(context, file, "file");
  if (alias) file = useVariable(context, alias->alias, file->span);
  llvm::SmallVector<Stmt*, 8> steps;
  for (const Argument& item : items) steps.push_back(direction.transferItem(context, call, file, item));
  if (direction.endsLine) steps.push_back(perform(context, call.span, direction.lineEnd, file));
  Stmt* all = context.sequence(call.span, steps);
  if (!alias) return all;
  alias->body = all;
  return alias;
}

Expr* transfer(Context& context, const BuiltinCall& call, const Direction& direction) {
  // An invalid first argument may have been meant as the file.
  const bool namesFile = !call.arguments.empty() && (isa<FileType>(call[0]->type) || isInvalid(call[0]));
  Expr* file = namesFile ? fileArgument(context, call, direction.endsLine)
                         : standardFile(context, call, direction.standardFile);
  if (isInvalid(file) || !checkNoWidths(context, call.arguments.take_front(namesFile ? 1 : 0)))
    return context.invalid(call.span);
  if (namesFile && !direction.endsLine &&
      !checkArgumentCount(context, call.builtin, 2, SIZE_MAX, call.arguments.size(), call.span))
    return context.invalid(call.span);
  return context.asExpr(
      transferItems(context, call, direction, file, call.arguments.drop_front(namesFile ? 1 : 0)));
}

Intrinsic fileProcedure(BuiltinId id) {
  switch (id) {
    case BuiltinId::Reset: return Intrinsic::Reset;
    case BuiltinId::Rewrite: return Intrinsic::Rewrite;
    case BuiltinId::Get: return Intrinsic::Get;
    default: return Intrinsic::Put;
  }
}

}  // namespace

Expr* checkFileProcedure(Context& context, const BuiltinCall& call) {
  return context.asExpr(
      perform(context, call.span, fileProcedure(call.builtin->id), fileArgument(context, call, false)));
}

Expr* checkPage(Context& context, const BuiltinCall& call) {
  Expr* file = call.arguments.empty() ? standardFile(context, call, context.symbols.output)
                                      : fileArgument(context, call, true);
  return context.asExpr(perform(context, call.span, Intrinsic::Page, file));
}

Expr* checkEofOrEoln(Context& context, const BuiltinCall& call) {
  const bool isEoln = call.is(BuiltinId::Eoln);
  Expr* file = call.arguments.empty() ? standardFile(context, call, context.symbols.input)
                                      : fileArgument(context, call, isEoln);
  return context.intrinsic(call.span, context.types.boolean, isEoln ? Intrinsic::Eoln : Intrinsic::Eof, file);
}

Expr* checkRead(Context& context, const BuiltinCall& call) {
  return transfer(context, call,
                  {context.symbols.input, readItem, Intrinsic::ReadLineEnd, call.is(BuiltinId::Readln)});
}

Expr* checkWrite(Context& context, const BuiltinCall& call) {
  return transfer(context, call,
                  {context.symbols.output, writeItem, Intrinsic::WriteLineEnd, call.is(BuiltinId::Writeln)});
}

}  // namespace pasc
