#include "sema/flow/pitfalls/pitfalls.h"

#include "sema/flow/pitfalls/effects.h"
#include "sema/flow/pitfalls/files.h"
#include "sema/flow/pitfalls/pointers.h"
#include "sema/flow/pitfalls/sizes.h"

namespace pasc {
namespace {

void inspect(Context& context, const Site& site) {
  if (const auto* sequence = dyn_cast<SequenceStmt>(site.statement)) {
    for (llvm::ArrayRef<Stmt*> rest = sequence->statements; !rest.empty(); rest = rest.drop_front())
      inspect(context, {rest.front(), &site, rest.drop_front()});
    return;
  }
  warnAboutPointers(context, site);
  warnAboutFiles(context, site);
  if (isa<AssignStmt>(site.statement)) return warnAboutIdleAssignment(context, site);
  if (isa<CallStmt>(site.statement)) return warnAboutDiscardedResult(context, site);
  if (const auto* loop = dyn_cast<ForStmt>(site.statement)) warnAboutLoopBounds(context, loop);
  forEachChild(site.statement, [&](const Stmt* child) { inspect(context, {child, &site, {}}); });
}

}  // namespace

void warnAboutPitfalls(Context& context) {
  warnAboutUnnamedFiles(context);
  warnAboutEndlessRecursion(context);
  inspect(context, {context.routine->block->body, nullptr, {}});
}

}  // namespace pasc
