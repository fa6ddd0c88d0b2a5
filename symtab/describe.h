// Types, values and symbols in the words of a Pascal programmer.
#pragma once

#include <string>

#include "symtab/symbol.h"

namespace pasc {

// The type's name if it has one, and otherwise its denoter.
std::string toText(const Type* type);
inline std::string toText(const Symbol* symbol) { return symbol->spelling.str(); }

// "function Area(r: real): real"
std::string describeHeading(llvm::StringRef name, const RoutineType& signature);

// As a constant of that type is written: 7, 'a', red.
std::string describeOrdinal(Ordinal value, const OrdinalType* type);
std::string describeRange(Interval range, const OrdinalType* type);
std::string describeMembers(llvm::ArrayRef<Interval> members, const OrdinalType* type);
std::string describeValue(const Value& value, const Type* type);

// What the type is made of, whatever its name.
std::string describeStructure(const Type* type);

// As the run-time library takes them: "red,green=5,blue".
std::string listEnumerators(const OrdinalType* type);
// "TObject.Exception.EConvertError."
std::string lineageOf(const ClassType* type);

// With its article: "a constant".
llvm::StringRef describeKind(const Symbol* symbol);
// Without: "var parameter".
llvm::StringRef describeRole(Role role);

}  // namespace pasc
