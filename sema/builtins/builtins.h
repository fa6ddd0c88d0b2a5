// Calls of the routines that have rules of their own. symtab/builtins.def says which rule checks each.
#pragma once

#include "sema/attributes.h"
#include "sema/context.h"

namespace pasc {

struct BuiltinCall {
  const Builtin* builtin;
  llvm::ArrayRef<Argument> arguments;
  Span span;

  bool is(BuiltinId id) const { return builtin->id == id; }
  size_t size() const { return arguments.size(); }
  Expr* operator[](size_t index) const { return arguments[index].value; }
};

Expr* checkBuiltinCall(Context& context, const BuiltinCall& call);

// Reports an argument of the wrong kind. `wanted` completes the message "needs ... here", as "a pointer"
// does.
Expr* rejectArgument(Context& context, const BuiltinCall& call, const Expr* argument, llvm::StringRef wanted);

// A rule checks a call and builds its tree. The number of arguments has already been checked against the
// table.
using BuiltinRule = Expr*(Context& context, const BuiltinCall& call);

#define BUILTIN(id, spelling, scope, leastArguments, mostArguments, rule) BuiltinRule rule;
#include "symtab/builtins.def"

// The type that an argument names, or that its value has.
const Type* typeOfArgument(Context& context, Expr*& argument);

// Builds a loop that runs the statement that `step` makes, for each of 0 to count - 1.
Stmt* repeated(Context& context, Expr* count, llvm::function_ref<Stmt*(Expr*)> step);

// What `TypeInfo` yields for the type.
Expr* informationOn(Context& context, const Type* type, Span span);

}  // namespace pasc
