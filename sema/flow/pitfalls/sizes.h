// Data that does not fit where it is put, and bytes that are taken for elements.
#pragma once

#include "sema/context.h"

namespace pasc {

// Warns if this copies a literal into a short string that cannot hold it.
void warnAboutLongLiteral(Context& context, const ConcatExpr* copy);
// Warns about the arguments of `FillChar`, `Move` and `GetMem`, which count in bytes.
void warnAboutRawMemory(Context& context, const CallExpr* call);
// Warns if the first or last round of the loop surely indexes outside an array.
void warnAboutLoopBounds(Context& context, const ForStmt* loop);
// Warns about `a[Length(a)]` where `a` counts from 0.
void warnAboutLengthAsIndex(Context& context, const IndexExpr* element);

}  // namespace pasc
