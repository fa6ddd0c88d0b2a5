#include "symtab/describe.h"

#include <llvm/ADT/STLExtras.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/ErrorHandling.h>
#include <llvm/Support/Format.h>
#include <llvm/Support/raw_ostream.h>
#include "symtab/class_types.h"

namespace pasc {
namespace {

std::string decimal(Ordinal value) {
  return (value < 0 ? "-" : "") + std::to_string(static_cast<uint64_t>(value < 0 ? -value : value));
}

std::string describeReal(RealValue value) {
  std::string text;
  llvm::raw_string_ostream(text) << llvm::format("%.15Lg", value.toHost());
  return text.find_first_of(".ein") == std::string::npos ? text + ".0" : text;
}

std::string denoteOrdinal(const OrdinalType* type) {
  if (type->host != type) return describeRange(type->range, type);
  return "(" +
         llvm::join(llvm::map_range(type->enumerators, [](const Enumerator& value) { return value.name; }),
                    ", ") +
         ")";
}

std::string denoteArray(const ArrayType* type) {
  const std::string bounds =
      type->isConformant() ? toText(type->lowBound) + ".." + toText(type->highBound) + ": " : "";
  return "array [" + bounds + toText(type->index) + "] of " + toText(type->element);
}

std::string denoteSequence(const SequenceType* type) {
  if (type->is(TypeKind::ShortString)) return "string[" + std::to_string(type->size - 1) + "]";
  return isa<ArrayType>(type) ? denoteArray(cast<ArrayType>(type)) : "array of " + toText(type->element);
}

llvm::StringRef keywordOf(Role role) {
  switch (role) {
    case Role::VarParameter: return "var ";
    case Role::OutParameter: return "out ";
    case Role::ConstParameter:
    case Role::ConstReference: return "const ";
    default: return "";
  }
}

std::string denoteParameters(const RoutineType* type) {
  std::string list;
  for (const auto [index, parameter] : llvm::enumerate(type->parameters)) {
    const bool isLast = index + 1 == type->parameters.size();
    if (parameter->startsSection) list += keywordOf(parameter->role);
    list += parameter->spelling;
    if (isLast || type->parameters[index + 1]->startsSection)
      list += ": " + toText(parameter->type) + (isLast ? "" : "; ");
    else
      list += ", ";
  }
  return list.empty() ? list : "(" + list + ")";
}

std::string denote(const Type* type) {
  if (const auto* ordinal = dyn_cast<OrdinalType>(type)) return denoteOrdinal(ordinal);
  if (const auto* pointer = dyn_cast<PointerType>(type))
    return "^" + (pointer->domainName.empty() ? toText(pointer->domain) : pointer->domainName.str());
  if (const auto* set = dyn_cast<SetType>(type)) return set->base ? "set of " + toText(set->base) : "[]";
  if (const auto* sequence = dyn_cast<SequenceType>(type)) return denoteSequence(sequence);
  if (const auto* file = dyn_cast<FileType>(type)) return "file of " + toText(file->component);
  if (const auto* routine = dyn_cast<RoutineType>(type))
    return describeHeading("", *routine) + (routine->self ? " of object" : "");
  if (const auto* metaclass = dyn_cast<MetaclassType>(type)) return "class of " + toText(metaclass->target);
  return describeOwner(type).split(' ').second.str();
}

llvm::StringRef describeVariable(const Variable* variable) {
  if (isa<RoutineType>(variable->type) && cast<RoutineType>(variable->type)->isClosure)
    return "a procedural parameter";
  if (variable->role == Role::Bound) return "an array bound";
  return variable->isReadOnly() ? "a `const` parameter" : "a variable";
}

}  // namespace

std::string toText(const Type* type) {
  return type->name.empty() ? describeStructure(type) : type->name.str();
}

// A primitive type has no structure to write out, so its name must do.
std::string describeStructure(const Type* type) {
  const auto* ordinal = dyn_cast<OrdinalType>(type);
  const auto* pointer = dyn_cast<PointerType>(type);
  const bool isBasicOrdinal = ordinal && ordinal->host == ordinal && !type->is(TypeKind::Enumeration);
  const bool isUntypedPointer = pointer && !pointer->domain && pointer->domainName.empty();
  const bool isPrimitive = isBasicOrdinal || isUntypedPointer ||
                           type->isAnyOf(TypeKind::Invalid, TypeKind::None, TypeKind::Untyped, TypeKind::Real,
                                         TypeKind::AnsiString);
  return isPrimitive ? type->name.str() : (type->isPacked ? "packed " : "") + denote(type);
}

std::string describeHeading(llvm::StringRef name, const RoutineType& signature) {
  const std::string rest = (name.empty() ? "" : " ") + name.str() + denoteParameters(&signature);
  return signature.result ? "function" + rest + ": " + toText(signature.result) : "procedure" + rest;
}

std::string describeOrdinal(Ordinal value, const OrdinalType* type) {
  for (const Enumerator& enumerator : type->host->enumerators)
    if (enumerator.value == value) return enumerator.name.str();
  if (!type->is(TypeKind::Char)) return decimal(value);
  if (value == '\'') return "''''";
  return value >= ' ' && value <= '~' ? std::string{'\'', static_cast<char>(value), '\''}
                                      : "chr(" + decimal(value) + ")";
}

std::string describeRange(Interval range, const OrdinalType* type) {
  return describeOrdinal(range.low, type) + ".." + describeOrdinal(range.high, type);
}

std::string describeMembers(llvm::ArrayRef<Interval> members, const OrdinalType* type) {
  const auto describe = [&](Interval range) {
    return range.count() == 1 ? describeOrdinal(range.low, type) : describeRange(range, type);
  };
  return llvm::join(llvm::map_range(members, describe), ", ");
}

std::string describeValue(const Value& value, const Type* type) {
  if (const auto* text = std::get_if<llvm::StringRef>(&value))
    return "'" + llvm::join(llvm::split(*text, '\''), "''") + "'";
  if (const auto* real = std::get_if<RealValue>(&value)) return describeReal(*real);
  if (const auto* members = std::get_if<llvm::ArrayRef<Interval>>(&value))
    return "[" + describeMembers(*members, cast<SetType>(type)->base) + "]";
  const Ordinal ordinal = std::get<Ordinal>(value);
  if (isa<OrdinalType>(type)) return describeOrdinal(ordinal, cast<OrdinalType>(type));
  return ordinal == 0 ? "nil" : decimal(ordinal);
}

std::string listEnumerators(const OrdinalType* type) {
  std::string list;
  int64_t expected = 0;
  for (const auto& [name, value] : type->host->enumerators) {
    list += (list.empty() ? "" : ",") + name.str() + (value == expected ? "" : "=" + std::to_string(value));
    expected = value + 1;
  }
  return list;
}

llvm::StringRef describeOwner(const Type* type) {
  switch (type->kind) {
    case TypeKind::Record: return isObject(type) ? "an object" : "a record";
    case TypeKind::Class: return "a class";
    case TypeKind::Interface: return "an interface";
    case TypeKind::Helper: return "a helper";
    default: return "a type without members";
  }
}

std::string describeHeading(const Routine* routine, llvm::StringRef qualifier) {
  const RoutineType& signature = routine->signature();
  const std::string name = (qualifier.empty() ? "" : qualifier.str() + ".") + routine->spelling.str();
  if (routine->form == RoutineForm::Constructor) return "constructor " + name + denoteParameters(&signature);
  if (routine->form == RoutineForm::Destructor) return "destructor " + name + denoteParameters(&signature);
  const bool isOfClass = routine->memberOf && (!signature.self || isa<MetaclassType>(signature.self->type));
  return (isOfClass ? "class " : "") + describeHeading(name, signature);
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
    case SymbolKind::Property: return "a property";
    case SymbolKind::Generic: return "a generic";
    case SymbolKind::Unit: return "the name of a unit or program";
  }
  llvm_unreachable("unknown kind of symbol");
}

llvm::StringRef describeRole(Role role) {
  switch (role) {
    case Role::ValueParameter: return "value parameter";
    case Role::VarParameter: return "var parameter";
    case Role::OutParameter: return "out parameter";
    case Role::ConstParameter:
    case Role::ConstReference: return "const parameter";
    case Role::Bound: return "array bound";
    case Role::Result: return "result";
    default: return "variable";
  }
}

}  // namespace pasc
