// Selects what is shown, and hands it to a format.
#include "attributes/render.h"

#include "attributes/formats.h"

namespace pasc {

llvm::Error render(llvm::raw_ostream& out, const AnnotatedTree& tree, const RenderOptions& options) {
  const attributes::ShownTree shown(tree, options.showsDependencies);
  switch (options.format) {
    case TreeFormat::Text: writeText(out, shown, options.color); break;
    case TreeFormat::Json: writeJson(out, shown); break;
    case TreeFormat::Dot: writeDot(out, shown); break;
    case TreeFormat::Svg: return writeSvg(out, shown);
  }
  return llvm::Error::success();
}

}  // namespace pasc
