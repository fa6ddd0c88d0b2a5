#include "lexer/dialect.h"

namespace pasc {
namespace {

enum class Initially : uint8_t { Off, On };
enum class AtMode : uint8_t { Reset, Kept };

struct FeatureRow {
  Initially initially;
  AtMode atMode;
  llvm::StringRef description;
};

constexpr FeatureRow table[] = {
#define FEATURE(id, initially, atMode, description) {Initially::initially, AtMode::atMode, description},
#include "lexer/features.def"
};

}  // namespace

Dialect::Dialect(Standard standard) {
  if (standard != Standard::Fpc) return;
  for (size_t index = 0; index < features.size(); ++index)
    features[index] = table[index].initially == Initially::On;
}

bool Dialect::setMode(llvm::StringRef mode) {
  using enum Feature;
  const bool isIso = mode == "iso" || mode == "extendedpascal";
  const bool isDelphi = mode == "delphi" || mode == "delphiunicode";
  const bool isBorland = mode == "tp" || isDelphi;
  if (mode == "objfpc")
    takeFeaturesOfMode({});
  else if (mode == "fpc" || mode == "default")
    takeFeaturesOfMode({SmallIntegers, ResultVariable});
  else if (mode == "tp")
    takeFeaturesOfMode({SmallIntegers, ResultVariable, NameIsResult, NestedComments, ImplicitCalls,
                        ChangeableLoopVariables, TurboLiberties});
  else if (isDelphi)
    takeFeaturesOfMode({LongStrings, NameIsResult, NestedComments, ImplicitCalls, ImplicitDereference,
                        MethodsInRecords, DelphiLiberties});
  else if (mode == "macpas")
    takeFeaturesOfMode({SmallIntegers, ResultVariable, NameIsResult, NestedComments, ImplicitCalls});
  else if (isIso)
    takeFeaturesOfMode({ResultVariable, NameIsResult, PairedComments, TightSigns, SignedMod, RoundHalfToEven,
                        FreePascalFiles});
  else
    return false;
  if (isIso || mode == "macpas") set(BitPacking, true);
  set(WideStrings, mode == "delphiunicode");
  if (isBorland) setPacking = 1;
  hadSmallEnumerations = isBorland;
  enumerationSize = isBorland ? 1 : (mode == "macpas" ? 2 : usualEnumerationSize);
  return true;
}

// `flipped` lists the features in which the mode differs from objfpc.
void Dialect::takeFeaturesOfMode(std::initializer_list<Feature> flipped) {
  for (size_t index = 0; index < features.size(); ++index)
    if (table[index].atMode == AtMode::Reset) features[index] = table[index].initially == Initially::On;
  for (const Feature feature : flipped) set(feature, !has(feature));
}

void Dialect::require(Feature feature, Span use, Diagnostics& diagnostics) const {
  if (has(feature)) return;
  diagnostics.report(Diag::Extension, use, table[static_cast<size_t>(feature)].description)
      .help(Diag::AllowExtensions);
}

CheckLevel defaultCheckLevel(Standard standard) {
  return standard == Standard::Fpc ? CheckLevel::Safe : CheckLevel::All;
}

}  // namespace pasc
