// The file routines. `read` and `write` become one step for each item.       (ISO 7185, 6.6.5.2, 6.9)
#include <llvm/ADT/STLFunctionalExtras.h>
#include <llvm/ADT/SmallVector.h>

#include "sema/advice/types.h"
#include "sema/builtins/builtins.h"
#include "sema/expressions/calls.h"
#include "sema/expressions/sequences.h"
#include "sema/expressions/variables.h"
#include "sema/library_names.h"
#include "sema/text/wide_types.h"
#include "sema/types/conversions.h"
#include "sema/types/rules.h"
#include "sema/types/variants.h"

namespace pasc {
namespace {

Expr* standardFile(Context& context, const BuiltinCall& call, Variable* file) {
  if (!context.has(Feature::ImplicitFiles) && context.unitScope->findHere(file->name) != file &&
      context.isFirstComplaintAbout(file->name, nullptr))
    context.report(Diag::MissingStandardFile, call.span, file).help(Diag::NameStandardFile, file);
  return useVariable(context, file, call.span);
}

Expr* fileArgument(Context& context, const BuiltinCall& call, bool mustBeText) {
  Expr* file = valueOf(context, call[0]);

  if (mustBeText ? !isText(file->type) : !isa<FileType>(file->type))
    return rejectArgument(context, call, file, mustBeText ? "a text file" : "a file");
  return changedVariable(context, file);
}

// The expression that reads a value for `target` from a text file. Null if that type cannot be read.
Expr* readFromText(Context& context, Expr* file, Expr* target) {
  const TypeFactory& types = context.types;
  const Type* type = target->type;
  const Span span = target->span;
  const auto read = [&](const Type* result) {
    return context.intrinsic(span, result, Intrinsic::Read, file);
  };
  if (type->is(TypeKind::Char)) return read(types.character);
  // Free Pascal accepts no minus sign when it reads into an unsigned variable.
  if (type->is(TypeKind::Integer))
    return read(cast<OrdinalType>(type)->isSigned() || !context.has(Feature::FreePascalFiles)
                    ? (type->size == 8 ? type : types.int64)
                    : types.qword);
  if (type == types.real48) return read(types.real);
  if (const auto* real = dyn_cast<RealType>(type)) return read(real->isFixedPoint() ? types.extended : real);
  if (!context.has(Feature::Strings)) return nullptr;
  if (type->is(TypeKind::Enumeration)) return read(cast<OrdinalType>(type)->host);
  if (!type->isString() && !isCharArray(type) && !(isa<ArrayType>(type) && isWideText(type))) return nullptr;
  const Ordinal most = type->isCounted() ? types.int64->range.high : type->size - (type->isString() ? 1 : 0);
  return context.intrinsic(
      span, types.textSpan, Intrinsic::Read,
      {file, isOpenString(type) ? convert(context, capacityOf(context, target), types.int64)
                                : context.constant(span, types.int64, most)});
}

// Converts a value on its way to or from a file.
Expr* coerceComponent(Context& context, const Expr* file, Expr* value, const Type* type) {
  const size_t errorsBefore = context.diagnostics.errors();
  Expr* converted = coerce(context, value, type);
  if (const auto* typed = dyn_cast<FileType>(file->type); typed && !isText(typed))
    adviseOnMismatch(context, errorsBefore, Diag::FileHolds, typed->component);
  return converted;
}

Stmt* readItem(Context& context, const BuiltinCall& call, Expr* file, const Argument& item) {
  if (isa<ConstantExpr>(item.value) && isTextual(item.value->type)) {
    context.report(Diag::NotVariable, item.value->span, context.text(item.value), "a constant")
        .help(Diag::PromptWithWrite, call.builtin);
    return context.sequence(item.value->span);
  }
  Expr* target = changedVariable(context, item.value);
  const Span span = target->span;
  // A binary file may hold an infinity.
  if (!isText(file->type)) context.noteOfUser(&Program::namesInfinity, span);
  Expr* value = isText(file->type)
                    ? readFromText(context, file, target)
                    : context.intrinsic(span, cast<FileType>(file->type)->component, Intrinsic::Read, file);
  if (value)
    return context.stmt<AssignStmt>(span, target, coerceComponent(context, file, value, target->type));
  rejectArgument(
      context, call, target,
      context.has(Feature::Strings) ? "a number, a character or a string" : "a number or a character");
  return context.sequence(span);
}

Expr* writableValue(Context& context, const BuiltinCall& call, Expr* operand) {
  Expr* value = decodeReal48(context, valueOf(context, operand));
  if (isVariant(context, value->type)) value = convert(context, value, context.types.ansiString);
  const Type* type = value->type;
  const bool isExtended = context.has(Feature::Strings);
  if (isWideText(type)) return convert(context, value, context.types.textSpan);
  if (type->isNumber() || (isa<OrdinalType>(type) && (isExtended || !type->is(TypeKind::Enumeration))))
    return value;
  if (isStringType(type) || type->isString() || (isExtended && isTextual(type)))
    return convert(context, value, context.types.textSpan);
  return rejectArgument(context, call, value, "a number, a character, a Boolean or a string");
}

Stmt* writeItem(Context& context, const BuiltinCall& call, Expr* file, const Argument& item) {
  const Span span = item.value->span;
  if (!isText(file->type)) {
    checkNoWidths(context, item);
    return context.perform(
        span, Intrinsic::Write,
        {file, coerceComponent(context, file, item.value, cast<FileType>(file->type)->component)});
  }
  Expr* value = writableValue(context, call, item.value);
  if (item.digits && !isInvalid(value) && !value->type->is(TypeKind::Real))
    context.report(Diag::MisplacedDigits, item.digits->span, value->type)
        .help(Diag::WidthOnly, context.text(item.digits));
  llvm::SmallVector<Expr*, 4> arguments{file, value};
  for (Expr* number : {item.width, item.digits})
    if (number) arguments.push_back(coerce(context, number, context.types.integer));
  return context.perform(span, Intrinsic::Write, arguments);
}

Stmt* statementOf(Context& context, Expr* call) {
  return isa<StatementExpr>(call) ? cast<StatementExpr>(call)->statement : context.sequence(call->span);
}

// The parts in which `read` and `write` differ, so that they can share the rest.
struct Direction {
  Variable* standardFile;
  Stmt* (*transferItem)(Context&, const BuiltinCall&, Expr* file, const Argument& item);
  Intrinsic lineEnd;
  bool endsLine;
};

Stmt* transferItems(Context& context, const BuiltinCall& call, const Direction& direction, Expr* file,
                    llvm::ArrayRef<Argument> items) {
  return withFoundOnce(context, file, [&](Expr* found) {
    llvm::SmallVector<Stmt*, 8> steps;
    for (const Argument& item : items) steps.push_back(direction.transferItem(context, call, found, item));
    if (direction.endsLine) steps.push_back(context.perform(call.span, direction.lineEnd, found));
    if (direction.transferItem == writeItem && direction.standardFile && isText(file->type) && !steps.empty())
      cast<IntrinsicExpr>(cast<CallStmt>(steps.back())->call)->endsWrite = true;
    return context.sequence(call.span, steps);
  });
}

Expr* transfer(Context& context, const BuiltinCall& call, const Direction& direction) {
  // An invalid first argument may have been meant as the file.
  const bool namesFile = !call.arguments.empty() && (isa<FileType>(call[0]->type) || isInvalid(call[0]));
  Expr* file = namesFile ? fileArgument(context, call, direction.endsLine)
                         : standardFile(context, call, direction.standardFile);
  if (isInvalid(file) || !checkNoWidths(context, call.arguments.take_front(namesFile ? 1 : 0)))
    return context.invalid(call.span);
  const size_t least = direction.endsLine || context.has(Feature::ExtendedNames) ? 0 : (namesFile ? 2 : 1);
  if (!checkArgumentCount(context, call.builtin->spelling, least, SIZE_MAX, call.size(), call.span))
    return context.invalid(call.span);
  return context.asExpr(
      transferItems(context, call, direction, file, call.arguments.drop_front(namesFile ? 1 : 0)));
}

}  // namespace

// The second argument is either the record size of an untyped file, or a file name.
Expr* checkResetOrRewrite(Context& context, const BuiltinCall& call) {
  constexpr Ordinal usualRecordSize = 128;
  llvm::SmallVector<Expr*, 2> arguments{fileArgument(context, call, false)};
  if (call.size() == 2 && isTextual(call[1]->type) && !isInvalid(arguments[0]) &&
      context.has(Feature::ExtendedNames))
    return context.asExpr(withFoundOnce(context, arguments[0], [&](Expr* file) {
      Expr* named = callFromUnit(context, library::assignFile, {file, call[1]}, call.span);
      const Argument alone{file};
      return context.sequence(
          call.span, {statementOf(context, named),
                      statementOf(context, checkResetOrRewrite(context, {call.builtin, alone, call.span}))});
    }));
  if (areSame(context.dialect, arguments[0]->type, context.types.untypedFile))
    arguments.push_back(coerce(context,
                               call.size() > 1 ? call[1] : context.integer(call.span, usualRecordSize),
                               context.types.int64));
  checkArgumentCount(context, call.builtin->spelling, 1, arguments.size(), call.size(), call.span);
  return context.asExpr(context.perform(
      call.span, call.is(BuiltinId::Reset) ? Intrinsic::Reset : Intrinsic::Rewrite, arguments));
}

Expr* checkGetOrPut(Context& context, const BuiltinCall& call) {
  return context.asExpr(context.perform(call.span, call.is(BuiltinId::Get) ? Intrinsic::Get : Intrinsic::Put,
                                        fileArgument(context, call, false)));
}

// Str(item, s) and WriteStr(s, items...) write to a scratch file, and take back what they added to it.
Expr* checkStr(Context& context, const BuiltinCall& call) {
  const bool isStr = call.is(BuiltinId::Str);
  const TypeFactory& types = context.types;
  Expr* file = useVariable(context, context.symbols.scratch, call.span);
  return context.asExpr(withComputedOnce(
      context, context.intrinsic(call.span, types.int64, Intrinsic::ScratchMark, {}), [&](Expr* mark) {
        Stmt* writing = transferItems(context, call, {nullptr, writeItem}, file,
                                      isStr ? call.arguments.drop_back() : call.arguments.drop_front());
        return context.sequence(
            call.span,
            {writing, assign(context, call[isStr ? 1 : 0],
                             context.intrinsic(call.span, types.textSpan, Intrinsic::ScratchTake, mark))});
      }));
}

// ReadStr(s, variables...) reads from a file that holds a copy of s.
Expr* checkReadStr(Context& context, const BuiltinCall& call) {
  Expr* file = useVariable(context, context.hiddenVariable("text", context.types.text), call.span);
  Stmt* opening =
      statementOf(context, callFromUnit(context, library::openOnText, {file, call[0]}, call.span));
  return context.asExpr(context.sequence(
      call.span,
      {opening, transferItems(context, call, {nullptr, readItem}, file, call.arguments.drop_front())}));
}

Expr* checkPage(Context& context, const BuiltinCall& call) {
  Expr* file = call.arguments.empty() ? standardFile(context, call, context.symbols.output)
                                      : fileArgument(context, call, true);
  return context.asExpr(context.perform(call.span, Intrinsic::Page, file));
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
