// The declarations of types that have members, apart from their methods and properties.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

// Gives a type its name for messages, unless it has one.
void nameType(Context& context, const Scope& scope, const Token& name, const Type* type);
// Declares the type's name before its definition ends, so that its members can mention it.
void declareEarly(Context& context, OpenType& owner);
// Yields the type, unless it is a helper, or a record whose size is not yet known. That is reported.
const Type* completeType(Context& context, TypeUse type);
// Warns if a parameter, a local variable or a new field takes the name of a field or property that `owner`
// has.
void warnIfHidesMember(Context& context, const OwnerType* owner, const Symbol* symbol);
void layOutFields(Context& context, const OpenType& owner, RecordType& record);
// A class or interface that the unit System declares. Null in System itself, until it has.
const OwnerType* systemType(Context& context, llvm::StringRef name);

}  // namespace pasc
