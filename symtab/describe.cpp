#include "symtab/describe.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ErrorHandling.h>

namespace pasc {
namespace {

std::string decimal(Ordinal value) {
  return (value < 0 ? "-" : "") + std::to_string(static_cast<uint64_t>(value < 0 ? -value : value));
}

std::string denoteOrdinal(const OrdinalType* type) {
  if (type->host != type) return describeRange(type->range, type);
  return "(" + llvm::join(type->valueNames, ", ") + ")";
}

std::string denoteArray(const ArrayType* type) {
  const std::string bounds =
      type->isConformant() ? toText(type->lowBound) + ".." + toText(type->highBound) + ": " : "";
  return "array [" + bounds + toText(type->index) + "] of " + toText(type->element);
}

std::string denoteRoutine(const RoutineType* type) {
  std::string list;
  for (const auto [index, parameter] : llvm::enumerate(type->parameters)) {
    const bool isLast = index + 1 == type->parameters.size();
    if (parameter->startsSection && parameter->role == Role::VarParameter) list += "var ";
    list += parameter->spelling;
    if (isLast || type->parameters[index + 1]->startsSection)
      list += ": " + toText(parameter->type) + (isLast ? "" : "; ");
    else
      list += ", ";
  }
  if (!list.empty()) list = "(" + list + ")";
  return type->result ? "function" + list + ": " + toText(type->result) : "procedure" + list;
}

std::string denote(const Type* type) {
  if (const auto* ordinal = dyn_cast<OrdinalType>(type)) return denoteOrdinal(ordinal);
  if (const auto* pointer = dyn_cast<PointerType>(type)) return "^" + pointer->domainName.str();
  if (const auto* set = dyn_cast<SetType>(type)) return set->base ? "set of " + toText(set->base) : "[]";
  if (const auto* array = dyn_cast<ArrayType>(type)) return denoteArray(array);
  if (const auto* file = dyn_cast<FileType>(type)) return "file of " + toText(file->component);
  if (const auto* routine = dyn_cast<RoutineType>(type)) return denoteRoutine(routine);
  return "record";
}

llvm::StringRef describeVariable(const Variable* variable) {
  if (isa<RoutineType>(variable->type)) return "a procedural parameter";
  return variable->role == Role::Bound ? "an array bound" : "a variable";
}

}  // namespace

std::string toText(const Type* type) {
  if (!type->name.empty()) return type->name.str();
  return (type->isPacked ? "packed " : "") + denote(type);
}

std::string describeOrdinal(Ordinal value, const OrdinalType* type) {
  const llvm::ArrayRef<llvm::StringRef> names = type->host->valueNames;
  if (value >= 0 && value < names.size()) return names[static_cast<size_t>(value)].str();
  if (!type->is(TypeKind::Char)) return decimal(value);
  if (value == '\'') return "''''";
  return value >= ' ' && value <= '~' ? std::string{'\'', static_cast<char>(value), '\''}
                                      : "chr(" + decimal(value) + ")";
}

std::string describeRange(Interval range, const OrdinalType* type) {
  return describeOrdinal(range.low, type) + ".." + describeOrdinal(range.high, type);
}

llvm::StringRef describeKind(const Symbol* symbol) {
  switch (symbol->kind) {
    case SymbolKind::Constant: return "a constant";
    case SymbolKind::TypeName: return "a type";
    case SymbolKind::Variable: return describeVariable(cast<Variable>(symbol));
    case SymbolKind::Field: return "a field";
    case SymbolKind::Routine: return cast<Routine>(symbol)->signature().result ? "a function" : "a procedure";
    case SymbolKind::Builtin: return "a standard routine";
    case SymbolKind::Label: return "a label";
  }
  llvm_unreachable("unknown kind of symbol");
}

}  // namespace pasc
