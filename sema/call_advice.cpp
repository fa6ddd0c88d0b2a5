#include "sema/call_advice.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "sema/wording.h"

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

bool mayYieldIndexable(const Routine* routine) {
  if (!routine) return false;
  return isa_and_present<SequenceType, PointerType>(routine->signature().result) ||
         mayYieldIndexable(routine->nextOverload);
}

}  // namespace

void explainArgumentCount(Context& context, Diagnostic& error, const Expr* callee, size_t given) {
  const auto& signature = *cast<RoutineType>(callee->type);
  if (const auto* routine = dyn_cast<RoutineExpr>(callee)) noteDeclaration(context, error, routine->routine);
  error.help(Diag::Signature, describeHeading(context.text(callee), signature));
  std::vector<std::string> missing;
  for (const auto [index, parameter] : llvm::enumerate(signature.parameters))
    if (index >= given && !parameter->defaultValue) missing.push_back(quoted(parameter->spelling));
  if (!missing.empty()) error.help(Diag::MissingArguments, llvm::join(missing, ", "));
}

void explainNotCallable(Context& context, Diagnostic& error, const Expr* callee, Span call) {
  noteDeclaration(context, error, symbolNamedBy(context, callee));
  const llvm::StringRef brackets = context.sources.text(call).substr(context.text(callee).size()).ltrim();
  if (brackets.empty() || brackets == "()") return;
  if (callee->type->isNumber()) error.help(Diag::MultiplyWithStar, context.text(callee));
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
  if (!routine || !routine->signature().parameters.empty())
    swapBrackets(context, error, operand->span, indexed, "[]", "()");
  return true;
}

}  // namespace pasc
