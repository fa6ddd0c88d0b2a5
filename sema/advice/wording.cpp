#include "sema/advice/wording.h"

#include <llvm/ADT/StringExtras.h>

#include "sema/types/rules.h"

namespace pasc {
namespace {

bool isWordCharacter(char c) { return llvm::isAlnum(c) || c == '_'; }

// The length of the comment with which the text ends, or 0.
size_t lengthOfLastComment(llvm::StringRef text) {
  const llvm::StringRef line = text.substr(text.rfind('\n') + 1);
  const size_t slashes = line.find("//");
  if (slashes != llvm::StringRef::npos && line.take_front(slashes).count('\'') % 2 == 0)
    return line.size() - slashes;
  const size_t opening = text.ends_with("}") ? text.rfind('{') : llvm::StringRef::npos;
  return opening == llvm::StringRef::npos ? 0 : text.size() - opening;
}

}  // namespace

const Symbol* lookUpQuietly(Context& context, llvm::StringRef spelling) {
  return context.scope->lookUp(context.symbols.madeUp(spelling).name).symbol;
}

llvm::StringRef firstWord(llvm::StringRef text) { return text.take_while(isWordCharacter); }

llvm::StringRef lastWord(llvm::StringRef text) {
  return text.take_back(std::find_if_not(text.rbegin(), text.rend(), isWordCharacter) - text.rbegin());
}

llvm::StringRef textBefore(const Context& context, Span span) {
  if (!span) return "";
  const SourceFile& file = context.sources.fileAt(span.begin);
  llvm::StringRef text = file.text.take_front(span.begin - file.start).rtrim();
  while (const size_t length = lengthOfLastComment(text)) text = text.drop_back(length).rtrim();
  return text;
}

llvm::StringRef textAfter(const Context& context, Span span) {
  if (!span) return "";
  const SourceFile& file = context.sources.fileAt(span.begin);
  return file.text.substr(span.end - file.start).ltrim();
}

const Symbol* symbolNamedBy(Context& context, const Expr* operand) {
  if (const auto* name = dyn_cast<NameExpr>(operand)) return name->symbol;
  if (const auto* entire = dyn_cast<VariableExpr>(operand)) return entire->variable;
  if (const auto* selected = dyn_cast<FieldExpr>(operand)) return selected->field;
  return isa<ConstantExpr>(operand) && operand->span ? lookUpQuietly(context, context.text(operand))
                                                     : nullptr;
}

// Types keep no record of their other names, so this reads the word after the declaration's colon.
std::string typeAsWritten(Context& context, const Symbol* symbol) {
  const llvm::StringRef word = firstWord(textAfter(context, symbol->declaration).split(':').second.ltrim());
  const auto* name = llvm::dyn_cast_if_present<TypeName>(lookUpQuietly(context, word));
  // In a specialization, the word may be a type parameter, which says less than the type.
  return quoted(name && !context.specialization && context.typeNamedBy(name) == symbol->type
                    ? word.str()
                    : toText(symbol->type));
}

std::string typeAsWritten(Context& context, const Expr* value) {
  if (isa<VariableExpr, FieldExpr>(value)) return typeAsWritten(context, symbolNamedBy(context, value));
  const bool isBareText = isa<ConstantExpr, ConcatExpr, IntrinsicExpr>(value) &&
                          isa<SequenceType>(value->type) && isTextual(value->type);
  if (isBareText) return "a string";
  // Arithmetic widens its operands, and naming the wider type would only confuse the programmer.
  if (isa<BinaryExpr, UnaryExpr, IntrinsicExpr>(value) && value->type->isNumber())
    return value->type->is(TypeKind::Real) ? "`real`" : "`integer`";
  return quoted(toText(value->type));
}

bool isPredeclared(const Context& context, const Symbol* symbol) {
  return !symbol->declaration || context.sources.isInLibrary(symbol->declaration.begin);
}

Diagnostic& withoutAdvice(Diagnostic& error) {
  std::erase_if(error.notes, [](const Message& note) { return note.severity == Severity::Help; });
  return error;
}

void noteDeclaration(const Context& context, Diagnostic& error, const Symbol* symbol) {
  if (symbol && !isPredeclared(context, symbol)) error.note(Diag::DeclaredHere, symbol->declaration, symbol);
}

}  // namespace pasc
