// The headings of methods, in their type and before their bodies.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

// `plain` is the signature without `Self`.
Routine* declareMethod(Context& context, Scope& scope, const Heading& written, const RoutineType& plain);
// Finds the method whose body follows. `plain` is null if the heading repeats nothing. After an error it
// yields a method that belongs nowhere, so that the body can still be checked.
Routine* findMethodOfBody(Context& context, Scope& scope, const Heading& written, const RoutineType* plain);
// The heading with the type that it belongs to, if it plainly lacks the name of one.
Heading withOwner(Context& context, const Scope& scope, Heading heading);

// Makes a method with the body that `body` builds, for which the program has no text.
Routine* makeMethod(Context& context, const OwnerType* owner, const Token& name, const Type* result,
                    llvm::function_ref<Stmt*()> body);

// In the order of their declarations.
llvm::SmallVector<Routine*> methodsOf(const Scope& scope);
llvm::SmallVector<Routine*> versionsIn(const Scope& scope, Name name);
// Lets a call of this method choose among the inherited ones of its name too.
void seeInheritedVersions(Routine* method);
// The method that the parser is in, perhaps by way of nested routines. May be null.
Routine* currentMethod(const Context& context);

}  // namespace pasc
