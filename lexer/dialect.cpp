#include "lexer/dialect.h"

namespace pasc {
namespace {

constexpr llvm::StringRef descriptions[] = {
#define FEATURE(id, description) description,
#include "lexer/features.def"
};

}  // namespace

Dialect::Dialect(Standard standard) {
  if (standard == Standard::Fpc) features.set();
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
