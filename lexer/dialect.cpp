#include "lexer/dialect.h"

#include <initializer_list>

namespace pasc {
namespace {

constexpr llvm::StringRef descriptions[] = {
#define FEATURE(id, description) description,
#include "lexer/features.def"
};

constexpr Feature firstOptional = Feature::LongStrings;

}  // namespace

Dialect::Dialect(Standard standard) {
  if (standard == Standard::Fpc) setMode("objfpc");
}

bool Dialect::setMode(llvm::StringRef mode) {
  using enum Feature;
  const auto differsIn = [&](std::initializer_list<Feature> flipped) {
    for (size_t index = 0; index < features.size(); ++index)
      features[index] = index < static_cast<size_t>(firstOptional);
    for (const Feature feature : flipped) set(feature, !has(feature));
    return true;
  };
  if (mode == "objfpc") return differsIn({});
  if (mode == "fpc" || mode == "default") return differsIn({SmallIntegers, ResultVariable});
  if (mode == "tp")
    return differsIn({SmallIntegers, ResultVariable, NameIsResult, NestedComments, SmallEnumerations,
                      ImplicitCalls, ChangeableLoopVariables});
  if (mode == "delphi")
    return differsIn({LongStrings, NameIsResult, NestedComments, SmallEnumerations, ImplicitCalls,
                      ImplicitDereference, MethodsInRecords});
  if (mode == "iso" || mode == "extendedpascal")
    return differsIn({ResultVariable, NameIsResult, PairedComments, TightSigns, SignedMod, RoundHalfToEven,
                      FreePascalFiles});
  return false;
}

void Dialect::require(Feature feature, Span use, Diagnostics& diagnostics) const {
  if (has(feature)) return;
  diagnostics.report(Diag::Extension, use, descriptions[static_cast<size_t>(feature)])
      .help(Diag::AllowExtensions);
}

CheckLevel defaultCheckLevel(Standard standard) {
  return standard == Standard::Fpc ? CheckLevel::Safe : CheckLevel::All;
}

}  // namespace pasc
