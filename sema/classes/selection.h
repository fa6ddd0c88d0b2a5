// Selects a member from a value or a type, and binds a method to its `Self`.
#pragma once

#include "sema/context.h"
#include "sema/placeholders.h"

namespace pasc {

// Finds a member of `type`. If there is none in reach, it reports that and yields null. Messages call what it
// is selected from `selected`.
Symbol* memberNamed(Context& context, const Type* type, llvm::StringRef selected, const Token& name);
// Whether `name` is to be sought among members, as opposed to the fields of a plain record.
bool selectsMember(const Context& context, const Expr* value, const Token& name);
// Checks and builds `operand.name`, where the operand is a value or the name of a type.
Expr* selectNamed(Context& context, Expr* operand, const Token& name, Span span);
Expr* selectMember(Context& context, const Receiver& receiver, Symbol* member, Span span);

// The `Self` of the current method. Null if there is none.
Expr* selfHere(Context& context, Span span);
// What a method gets as its `Self`. Null if it is static, or if it needs an instance and the receiver is
// none.
Expr* selfArgument(Context& context, const Routine* method, const Receiver& receiver, Span span);
Expr* rejectWithoutInstance(Context& context, const Symbol* member, Span span);
// The name of a class as a value, or the class table of an object.
Expr* tableOf(Context& context, const OwnerType* type, Span span);

// Calls a method that the program implies but does not write, such as `Free`.
Expr* callMethod(Context& context, Expr* instance, llvm::StringRef name,
                 llvm::ArrayRef<Expr*> arguments = {});

}  // namespace pasc
