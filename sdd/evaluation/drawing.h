// Turns an input into the annotated tree that `--show` draws.
#pragma once

#include "attributes/annotated_tree.h"
#include "sdd/analysis/analysis.h"

namespace pasc::sdd {

// Nothing if the input has no tree. It reports no mistakes: a run does that.
std::optional<AnnotatedTree> annotate(const Analysis& analysis, const SourceFile& input);

}  // namespace pasc::sdd
