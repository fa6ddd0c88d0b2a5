#include "parser/recording/data.h"

#include <llvm/ADT/StringExtras.h>

namespace pasc {
namespace {

std::string brief(llvm::StringRef text) {
  constexpr size_t longest = 40;
  return text.size() <= longest ? abridge(text) : abridge(text.take_front(longest).str() + "\n");
}

std::string spellings(const auto& named) {
  return llvm::join(llvm::map_range(named, [](const auto& each) { return toText(each); }), ", ");
}

// A constant is its value, since it has been folded; any other operand is its text and its type.
std::string operandText(const Recorder& recorder, const Expr* operand) {
  if (isInvalid(operand)) return recorder.wordForUnknown();
  if (const auto* known = dyn_cast<ConstantExpr>(operand))
    return brief(describeValue(known->value, known->type));
  const std::string text = brief(recorder.sources.text(operand->span));
  return operand->type->is(TypeKind::None) ? text : text + ": " + toText(operand->type);
}

}  // namespace

Shown datumOf(const Recorder& recorder, const Scope& scope) {
  return Datum{"scope", recorder.titleOf(scope), &scope, true};
}

Shown datumOf(const Recorder& recorder, Expr* operand) {
  if (!operand) return std::nullopt;
  return Datum{"value", operandText(recorder, operand), operand};
}

Shown datumOf(const Recorder& /*recorder*/, Stmt* statement) {
  return Datum{"tree", describeStatement(statement).str(), statement};
}

Shown datumOf(const Recorder& recorder, const Type* type) {
  if (!type) return std::nullopt;
  return Datum{"type", type->isInvalid() ? recorder.wordForUnknown() : toText(type), type};
}

Shown datumOf(const Recorder& recorder, TypeUse type) { return datumOf(recorder, type.type); }

Shown datumOf(const Recorder& /*recorder*/, const OpenType& owner) {
  return Datum{"type", owner.name.name ? toText(owner.name) : "without a name", owner.type, true};
}

Shown datumOf(const Recorder& /*recorder*/, Variable* variable) {
  return Datum{"variable", toText(variable), variable};
}

Shown datumOf(const Recorder& /*recorder*/, const Token& label) { return Datum{"name", toText(label)}; }

Shown datumOf(const Recorder& /*recorder*/, const NameList& names) {
  return Datum{"names", spellings(names), nullptr, false, names.front().span.to(names.back().span)};
}

Shown datumOf(const Recorder& /*recorder*/, const Heading& heading) {
  const std::string parameters = heading.parameters.empty() ? "" : "(" + spellings(heading.parameters) + ")";
  const std::string result = heading.result.type ? ": " + toText(heading.result.type) : "";
  return Datum{"heading", toText(heading.name) + parameters + result};
}

Shown datumOf(const Recorder& /*recorder*/, const ParameterList& parameters) {
  return Datum{"parameters", "[" + spellings(parameters) + "]", nullptr, true};
}

Shown datumOf(const Recorder& /*recorder*/, const FieldList& fields) {
  return Datum{"fields", "[" + spellings(fields.fields) + "]"};
}

Shown datumOf(const Recorder& /*recorder*/, const CaseLabels& labels) {
  return Datum{"labels", "of " + toText(labels.selectorType()), &labels, true};
}

Shown datumOf(const Recorder& /*recorder*/, const llvm::SmallVector<Interval>& values) {
  const auto text = [](Interval range) {
    const std::string low = std::to_string(static_cast<int64_t>(range.low));
    return range.count() == 1 ? low : low + ".." + std::to_string(static_cast<int64_t>(range.high));
  };
  return Datum{"values", llvm::join(llvm::map_range(values, text), ", ")};
}

Shown datumOf(const Recorder& recorder, const Argument& argument) {
  return datumOf(recorder, argument.value);
}

Shown datumOf(const Recorder& recorder, SetMember member) {
  if (!member.last) return datumOf(recorder, member.first);
  return Datum{"range", operandText(recorder, member.first) + " .. " + operandText(recorder, member.last)};
}

Shown datumOf(const Recorder& /*recorder*/, Branch branch) {
  return Datum{"branch", describeStatement(branch.body).str()};
}

Shown datumOf(const Recorder& /*recorder*/, CaseArm arm) {
  return Datum{"arm", describeStatement(arm.body).str()};
}

Shown datumOf(const Recorder& /*recorder*/, Role role) { return Datum{"role", describeRole(role).str()}; }

Shown datumOf(const Recorder& /*recorder*/, bool flag) {
  return Datum{"flag", flag ? "true" : "false", nullptr, true};
}

Shown datumOf(const Recorder& /*recorder*/, Packing packing) {
  constexpr const char* words[] = {"none", "bytes", "bits"};
  return Datum{"flag", words[static_cast<size_t>(packing)], nullptr, true};
}

}  // namespace pasc
