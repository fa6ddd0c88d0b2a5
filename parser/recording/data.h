// Turns the arguments and results of the parser's functions into attributes that can be shown.
#pragma once

#include "parser/recording/recorder.h"
#include "sema/attributes.h"
#include "sema/statements/case_labels.h"

namespace pasc {

using Shown = std::optional<Datum>;

Shown datumOf(const Recorder& recorder, const Scope& scope);
Shown datumOf(const Recorder& recorder, Expr* operand);
Shown datumOf(const Recorder& recorder, Stmt* statement);
Shown datumOf(const Recorder& recorder, const Type* type);
Shown datumOf(const Recorder& recorder, TypeUse type);
Shown datumOf(const Recorder& recorder, const OpenType& owner);
Shown datumOf(const Recorder& recorder, Variable* variable);
Shown datumOf(const Recorder& recorder, const Token& label);
Shown datumOf(const Recorder& recorder, const NameList& names);
Shown datumOf(const Recorder& recorder, const Heading& heading);
Shown datumOf(const Recorder& recorder, const ParameterList& parameters);
Shown datumOf(const Recorder& recorder, const FieldList& fields);
Shown datumOf(const Recorder& recorder, const CaseLabels& labels);
Shown datumOf(const Recorder& recorder, const llvm::SmallVector<Interval>& values);
Shown datumOf(const Recorder& recorder, const Argument& argument);
Shown datumOf(const Recorder& recorder, SetMember member);
Shown datumOf(const Recorder& recorder, Branch branch);
Shown datumOf(const Recorder& recorder, CaseArm arm);
Shown datumOf(const Recorder& recorder, Role role);
Shown datumOf(const Recorder& recorder, bool flag);
Shown datumOf(const Recorder& recorder, Packing packing);

// Other types, such as the `stop` sets, only steer the parser and are not shown.
template <class T>
Shown datumOf(const Recorder& /*recorder*/, const T& /*other*/) {
  return std::nullopt;
}

}  // namespace pasc
