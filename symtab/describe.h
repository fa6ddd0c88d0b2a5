// Types, values and symbols in the words of a Pascal programmer.
#pragma once

#include <string>

#include "symtab/symbol.h"

namespace pasc {

// The type's name if it has one, and otherwise the type written out: "array [1..3] of char".
std::string toText(const Type* type);
inline std::string toText(const Symbol* symbol) { return symbol->spelling.str(); }

// A routine's heading, as in "function Area(r: real): real".
std::string describeHeading(llvm::StringRef name, const RoutineType& signature);

// Each of these writes a value as the program would: 7, 'a', red.
std::string describeOrdinal(Ordinal value, const OrdinalType* type);
std::string describeRange(Interval range, const OrdinalType* type);
std::string describeMembers(llvm::ArrayRef<Interval> members, const OrdinalType* type);
std::string describeValue(const Value& value, const Type* type);

// The type written out, even if it has a name.
std::string describeStructure(const Type* type);

// An enumeration's names, in the form that the run-time library takes: "red,green=5,blue".
std::string listEnumerators(const OrdinalType* type);
// The kind of a type with members, with an article: "an interface".
llvm::StringRef describeOwner(const Type* type);
// The heading of a routine as its declaration has it, or with `qualifier` before its name.
std::string describeHeading(const Routine* routine, llvm::StringRef qualifier = "");

// The kind of symbol, with an article: "a constant".
llvm::StringRef describeKind(const Symbol* symbol);
// The role, without an article: "var parameter".
llvm::StringRef describeRole(Role role);

}  // namespace pasc
