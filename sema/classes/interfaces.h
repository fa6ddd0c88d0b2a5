// Interfaces: their GUIDs, and how a class implements them.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

// Finds the method for each method of each interface that a class lists, and reports those that it lacks.
llvm::SmallVector<Implementation> implementInterfaces(Context& context, const OpenType& owner);

// The 16 bytes of a TGuid that is written as '{...}'. Empty if the text is no such thing.
llvm::StringRef guidOf(Context& context, llvm::StringRef text);
// The name of an interface as a value: its GUID, or the string that identifies one that is not counted.
Expr* identifierOf(Context& context, const InterfaceType* type, Span span);

}  // namespace pasc
