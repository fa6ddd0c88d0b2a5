#include "sema/advice/usage.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>

#include "sema/advice/wording.h"

namespace pasc {
namespace {

bool isOneOf(llvm::StringRef word, std::initializer_list<llvm::StringRef> words) {
  return llvm::any_of(words, [&](llvm::StringRef each) { return word.equals_insensitive(each); });
}

bool beginsStatement(llvm::StringRef before) {
  return before.ends_with(";") || isOneOf(lastWord(before), {"begin", "then", "else", "do", "repeat"});
}

bool endsOperand(llvm::StringRef after) {
  return after.starts_with(";") || after.starts_with(")") ||
         isOneOf(firstWord(after), {"end", "else", "then", "do", "to", "downto", "until"});
}

// The type of the value with which `text` begins, if that is a lone literal or variable. Otherwise empty.
std::string typeOfValue(Context& context, llvm::StringRef text) {
  if (text.starts_with("'"))
    return text.substr(2).starts_with("'") && endsOperand(text.substr(3).ltrim()) ? "char" : "string";
  text.consume_front("-");
  const llvm::StringRef word = firstWord(text);
  const llvm::StringRef rest = text.substr(word.size()).ltrim();
  if (word.empty()) return "";
  if (llvm::isDigit(word.front()) && rest.starts_with(".")) return "real";
  if (!endsOperand(rest)) return "";
  if (llvm::isDigit(word.front())) return "integer";
  const Symbol* symbol = lookUpQuietly(context, word);
  return isa_and_present<Variable, Constant>(symbol) && !symbol->type->isInvalid() ? symbol->type->name.str()
                                                                                   : "";
}

// The type of what the name is given or compared with, if that is plain.
std::string typeCalledFor(Context& context, llvm::StringRef before, llvm::StringRef after) {
  if (after.consume_front(":=") || after.consume_front("<>") || after.consume_front("="))
    return typeOfValue(context, after.ltrim());
  return before.ends_with("[") && after.starts_with("]") &&
                 !isOneOf(lastWord(before.drop_back().rtrim()), {"in", ""})
             ? "integer"
             : "";
}

llvm::StringRef kindOfVariable(llvm::StringRef after) {
  if (after.starts_with("[")) return "an array";
  if (after.starts_with("^")) return "a pointer";
  return after.starts_with(".") ? "a record" : "a variable";
}

bool isCaseLabel(llvm::StringRef before, llvm::StringRef after) {
  return after.starts_with(":") && !after.starts_with(":=") &&
         (before.ends_with(";") || isOneOf(lastWord(before), {"of"}));
}

// Whether a string could stand here: alone in `write`, or on the right of `=`, `:=` or `<>`.
bool mayBeText(llvm::StringRef before, llvm::StringRef after) {
  if (!endsOperand(after)) return false;
  if (before.consume_back("(")) return isOneOf(lastWord(before.rtrim()), {"write", "writeln"});
  return before.ends_with("<>") ||
         (before.consume_back("=") && !before.ends_with("<") && !before.ends_with(">"));
}

}  // namespace

Usage usageOf(const Context& context, const Token& name, Wanted wanted) {
  if (wanted == Wanted::Type) return Usage::Type;
  const llvm::StringRef rest = textAfter(context, name.span);
  if (rest.starts_with(":=")) return Usage::Assigned;
  return rest.starts_with("(") ? Usage::Called : Usage::Other;
}

bool countsLoop(const Context& context, const Token& name) {
  return isOneOf(lastWord(textBefore(context, name.span)), {"for"});
}

size_t timesWritten(const Context& context, llvm::StringRef word, Span place) {
  size_t times = 0;
  for (llvm::StringRef rest = context.sources.fileAt(place.begin).text; !rest.empty();) {
    const llvm::StringRef next = firstWord(rest);
    if (next.equals_insensitive(word)) ++times;
    rest = rest.drop_front(std::max<size_t>(next.size(), 1));
  }
  return times;
}

void suggestDeclaring(Context& context, Diagnostic& error, const Token& name, Usage usage) {
  const llvm::StringRef before = textBefore(context, name.span);
  const llvm::StringRef after = textAfter(context, name.span);
  const bool isLabel = isCaseLabel(before, after);
  if (usage == Usage::Type)
    error.help(Diag::DeclareAbove, "a type");
  else if (usage == Usage::Called || (beginsStatement(before) && endsOperand(after)))
    error.help(Diag::DeclareAbove, beginsStatement(before) ? "a procedure" : "a routine");
  else if (isLabel || before.ends_with("..") || after.starts_with(".."))
    error.help(Diag::DeclareAbove, "a constant");
  else if (const std::string type = typeCalledFor(context, before, after); !type.empty())
    error.help(Diag::DeclareVariable, name, type);
  else
    error.help(Diag::DeclareWithType, name, kindOfVariable(after));
  const bool isText = isLabel ? name.text.size() == 1
                              : mayBeText(before, after) && timesWritten(context, name.text, name.span) == 1;
  if (isText && usage == Usage::Other) error.help(Diag::DeclareOrQuote, name);
}

}  // namespace pasc
