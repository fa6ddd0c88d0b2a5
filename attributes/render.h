// Shows an annotated tree.
#pragma once

#include <llvm/Support/Error.h>
#include <llvm/Support/raw_ostream.h>

#include "attributes/annotated_tree.h"

namespace pasc {

enum class TreeFormat : uint8_t { Text, Json, Dot, Svg };

struct RenderOptions {
  TreeFormat format = TreeFormat::Text;
  bool showsDependencies = false;  // Else only the tree and its attributes.
  bool color = false;              // For text.
};

// Fails only for SVG, which needs Graphviz.
llvm::Error render(llvm::raw_ostream& out, const AnnotatedTree& tree, const RenderOptions& options);

}  // namespace pasc
