#include "sema/advice/calls.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringSwitch.h>

#include "sema/advice/wording.h"

namespace pasc {
namespace {

// Offers to turn the brackets after `name`, which end `whole`, from the pair `wrong` into the pair `right`.
void swapBrackets(const Context& context, Diagnostic& error, Span name, Span whole, llvm::StringRef wrong,
                  llvm::StringRef right) {
  const llvm::StringRef brackets = context.sources.text(whole).substr(name.end - whole.begin).ltrim();
  if (!brackets.starts_with(wrong.take_front()) || !brackets.ends_with(wrong.take_back())) return;
  const auto opening = static_cast<Position>(whole.end - brackets.size());
  error.fix({opening, opening + 1}, right.take_front()).fix({whole.end - 1, whole.end}, right.take_back());
}

const Symbol* routineHiddenBy(const Context& context, const Symbol* symbol) {
  for (const Scope* scope = context.scope; symbol && scope; scope = scope->parent())
    if (const Symbol* outer = scope->lookUp(symbol->name).symbol; isa_and_present<Routine, Builtin>(outer))
      return outer;
  return nullptr;
}

bool mayYieldIndexable(const Routine* routine) {
  if (!routine) return false;
  return isa_and_present<SequenceType, PointerType>(routine->signature().result) ||
         mayYieldIndexable(routine->nextOverload);
}

bool namesVariableElsewhere(Context& context, const Expr* name) {
  return llvm::any_of(context.outlines.of(context.sources.fileAt(name->span.begin), context.dialect),
                      [&](const OutlineEntry& entry) {
                        return entry.keyword == Tok::Var &&
                               entry.spelling.equals_insensitive(context.text(name));
                      });
}

}  // namespace

void explainArgumentCount(Context& context, Diagnostic& error, const Expr* callee, size_t given) {
  const auto& signature = *cast<RoutineType>(callee->type);
  if (const auto* routine = dyn_cast<RoutineExpr>(callee)) noteDeclaration(context, error, routine->routine);
  if (llvm::none_of(signature.parameters, [](const Variable* each) { return each->type->isInvalid(); }))
    error.help(Diag::Signature, describeHeading(context.text(callee), signature));
  std::vector<std::string> missing;
  for (const auto [index, parameter] : llvm::enumerate(signature.parameters))
    if (index >= given && !parameter->defaultValue) missing.push_back(quoted(parameter->spelling));
  if (!missing.empty()) error.help(Diag::MissingArguments, llvm::join(missing, ", "));
}

void showUsage(Diagnostic& error, llvm::StringRef name) {
  const llvm::StringRef usage = llvm::StringSwitch<llvm::StringRef>(name)
                                    .Case("read", "read(variable)")
                                    .Case("readln", "readln(variable)")
                                    .Case("inc", "inc(variable)")
                                    .Case("dec", "dec(variable)")
                                    .Case("new", "new(pointer)")
                                    .Case("str", "str(number, text)")
                                    .Case("val", "val(text, number, code)")
                                    .Case("copy", "part := copy(text, start, count)")
                                    .Case("insert", "insert(part, text, position)")
                                    .Case("delete", "delete(text, start, count)")
                                    .Case("setlength", "setlength(variable, count)")
                                    .Default("");
  if (!usage.empty()) error.help(Diag::BuiltinUsage, usage);
}

void explainNoValue(const Context& context, Diagnostic& error, const StatementExpr* call) {
  const auto* statement = dyn_cast<CallStmt>(call->statement);
  const auto* declared = statement ? dyn_cast<CallExpr>(statement->call) : nullptr;
  const std::string name = context.text(call).take_while(llvm::isAlpha).lower();
  if (!declared && llvm::is_contained<llvm::StringRef>({"delete", "insert", "inc", "dec", "setlength"}, name))
    error.help(Diag::ChangesInPlace, name);
  if (!declared) return showUsage(error, name);
  const auto* callee = dyn_cast<RoutineExpr>(declared->callee);
  if (callee && !isPredeclared(context, callee->routine)) error.help(Diag::MakeItFunction, callee->routine);
}

void explainNotCallable(Context& context, Diagnostic& error, const Expr* callee, Span call) {
  const Symbol* symbol = symbolNamedBy(context, callee);
  noteDeclaration(context, error, symbol);
  if (symbol == context.symbols.input)
    error.help(Diag::ForeignName, "input is read with `read` and `readln`, as in `readln(x)`");
  if (symbol == context.symbols.output)
    error.help(Diag::ForeignName, "output is written with `write` and `writeln`");
  if (const Symbol* hidden = routineHiddenBy(context, symbol)) {
    error.help(Diag::HidesOuterName, symbol, describeKind(hidden));
    return;
  }
  const llvm::StringRef brackets = context.sources.text(call).substr(context.text(callee).size()).ltrim();
  if (brackets.empty() || brackets == "()") return;
  if (callee->type->isNumber() && !brackets.contains(','))
    error.help(Diag::MultiplyWithStar, context.text(callee));
  if (!isa<SequenceType>(callee->type)) return;
  error.help(Diag::IndexWithSquareBrackets, context.text(callee));
  if (!callee->type->isString() || !brackets.contains(','))
    swapBrackets(context, error, callee->span, call, "()", "[]");
}

bool reportIndexedRoutine(Context& context, const Expr* operand, Span indexed) {
  const Routine* routine = named<Routine>(operand);
  if (!named<Builtin>(operand) && (!routine || mayYieldIndexable(routine))) return false;
  const Symbol* symbol = cast<NameExpr>(operand)->symbol;
  Diagnostic& error = context.report(Diag::CallWithSquareBrackets, operand->span, context.text(operand),
                                     describeKind(symbol));
  if ((!routine || !routine->signature().parameters.empty()) && !namesVariableElsewhere(context, operand))
    swapBrackets(context, error, operand->span, indexed, "[]", "()");
  return true;
}

}  // namespace pasc
